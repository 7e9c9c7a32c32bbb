package org.rustlike.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.CompilerDirectives.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The bits of an {@code i128} or {@code u128}. Operations wrap; those that depend on the sign are told it. */
@ValueType
public record Int128(long high, long low) {
    public static final Int128 ZERO = new Int128(0, 0);

    public static Int128 of(long value, boolean signed) {
        return new Int128(signed ? value >> 63 : 0, value);
    }

    @TruffleBoundary
    public static Int128 of(BigInteger value) {
        return new Int128(value.shiftRight(64).longValue(), value.longValue());
    }

    public static Int128 min(boolean signed) {
        return signed ? new Int128(Long.MIN_VALUE, 0) : ZERO;
    }

    public static Int128 max(boolean signed) {
        return new Int128(signed ? Long.MAX_VALUE : -1, -1);
    }

    /** What {@code as} makes of a float. */
    @TruffleBoundary
    public static Int128 saturate(double value, boolean signed) {
        if (value >= (signed ? 0x1p127 : 0x1p128)) {
            return max(signed);
        }
        if (value <= (signed ? -0x1p127 : 0)) {
            return min(signed);
        }
        return Double.isNaN(value) ? ZERO : of(new BigDecimal(value).toBigInteger());
    }

    @TruffleBoundary
    public BigInteger toBigInteger(boolean signed) {
        return (signed ? BigInteger.valueOf(high) : unsigned(high))
                .shiftLeft(64)
                .or(unsigned(low));
    }

    @TruffleBoundary
    public static BigInteger unsigned(long bits) {
        return bits >= 0
                ? BigInteger.valueOf(bits)
                : BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(63);
    }

    @TruffleBoundary
    public double toFloat(boolean signed, boolean single) {
        return single ? toBigInteger(signed).floatValue() : toBigInteger(signed).doubleValue();
    }

    public boolean isZero() {
        return (high | low) == 0;
    }

    public int compare(Int128 other, boolean signed) {
        if (high == other.high) {
            return Long.compareUnsigned(low, other.low);
        }
        return signed ? Long.compare(high, other.high) : Long.compareUnsigned(high, other.high);
    }

    public Int128 add(Int128 other) {
        long sum = low + other.low;
        return new Int128(high + other.high + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0), sum);
    }

    public Int128 subtract(Int128 other) {
        return new Int128(high - other.high - (Long.compareUnsigned(low, other.low) < 0 ? 1 : 0), low - other.low);
    }

    public Int128 multiply(Int128 other) {
        return new Int128(
                Math.unsignedMultiplyHigh(low, other.low) + high * other.low + low * other.high, low * other.low);
    }

    public boolean addOverflows(Int128 other, boolean signed) {
        Int128 sum = add(other);
        return signed ? ((high ^ sum.high) & (other.high ^ sum.high)) < 0 : sum.compare(this, false) < 0;
    }

    public boolean subOverflows(Int128 other, boolean signed) {
        return signed ? ((high ^ other.high) & (high ^ subtract(other).high)) < 0 : compare(other, false) < 0;
    }

    public boolean mulOverflows(Int128 other, boolean signed) {
        return !(fitsWord(signed) && other.fitsWord(signed))
                && wideProductOverflows(high, low, other.high, other.low, signed);
    }

    private boolean fitsWord(boolean signed) {
        return high == (signed ? low >> 63 : 0);
    }

    @TruffleBoundary
    private static boolean wideProductOverflows(long high, long low, long otherHigh, long otherLow, boolean signed) {
        BigInteger product = new Int128(high, low)
                .toBigInteger(signed)
                .multiply(new Int128(otherHigh, otherLow).toBigInteger(signed));
        return product.bitLength() > (signed ? 127 : 128);
    }

    /** The divisor must not be zero. */
    public Int128 divide(Int128 divisor, boolean signed) {
        boolean negative = signed && (high ^ divisor.high) < 0;
        Int128 quotient = magnitude(signed).divideUnsigned(divisor.magnitude(signed));
        return negative ? ZERO.subtract(quotient) : quotient;
    }

    public Int128 remainder(Int128 divisor, boolean signed) {
        return subtract(divide(divisor, signed).multiply(divisor));
    }

    private Int128 magnitude(boolean signed) {
        return signed && high < 0 ? ZERO.subtract(this) : this;
    }

    private Int128 divideUnsigned(Int128 divisor) {
        if (divisor.high != 0) {
            return new Int128(0, divideByWide(high, low, divisor.high, divisor.low));
        }
        if (high == 0) {
            return new Int128(0, Long.divideUnsigned(low, divisor.low));
        }
        long upper = Long.divideUnsigned(high, divisor.low);
        return new Int128(upper, divideByWord(high - upper * divisor.low, low, divisor.low));
    }

    @TruffleBoundary
    private static long divideByWide(long high, long low, long divisorHigh, long divisorLow) {
        return new Int128(high, low)
                .toBigInteger(false)
                .divide(new Int128(divisorHigh, divisorLow).toBigInteger(false))
                .longValue();
    }

    /** Long division in two digits of 32 bits; {@code high} is less than the divisor, so the quotient fits a word. */
    private static long divideByWord(long high, long low, long divisor) {
        int shift = Long.numberOfLeadingZeros(divisor);
        long scaled = divisor << shift;
        long rest = shift == 0 ? high : high << shift | low >>> (64 - shift);
        long digits = low << shift;
        long first = quotientDigit(rest, digits >>> 32, scaled);
        rest = (rest << 32 | digits >>> 32) - first * scaled;
        return first << 32 | quotientDigit(rest, digits & 0xFFFF_FFFFL, scaled);
    }

    /** The estimate from the divisor's upper half is at most two too large, as that half has its top bit set. */
    private static long quotientDigit(long rest, long next, long divisor) {
        long estimate = Long.divideUnsigned(rest, divisor >>> 32);
        long high = rest >>> 32;
        long low = rest << 32 | next;
        estimate -= exceeds(estimate, divisor, high, low) ? 1 : 0;
        return exceeds(estimate, divisor, high, low) ? estimate - 1 : estimate;
    }

    /** Whether the product of two words is greater than a number of two words. */
    private static boolean exceeds(long a, long b, long high, long low) {
        long upper = Math.unsignedMultiplyHigh(a, b);
        return upper == high ? Long.compareUnsigned(a * b, low) > 0 : Long.compareUnsigned(upper, high) > 0;
    }

    public Int128 and(Int128 other) {
        return new Int128(high & other.high, low & other.low);
    }

    public Int128 or(Int128 other) {
        return new Int128(high | other.high, low | other.low);
    }

    public Int128 xor(Int128 other) {
        return new Int128(high ^ other.high, low ^ other.low);
    }

    /** The distance is below 128. */
    public Int128 shiftLeft(int distance) {
        if (distance >= 64) {
            return new Int128(low << (distance - 64), 0);
        }
        return new Int128(high << distance | low >>> 1 >>> (63 - distance), low << distance);
    }

    public Int128 shiftRight(int distance, boolean signed) {
        if (distance >= 64) {
            return signed ? new Int128(high >> 63, high >> (distance - 64)) : new Int128(0, high >>> (distance - 64));
        }
        return new Int128(
                signed ? high >> distance : high >>> distance, low >>> distance | high << 1 << (63 - distance));
    }

    public Int128 rotateLeft(int distance) {
        return shiftLeft(distance & 127).or(shiftRight(-distance & 127, false));
    }

    public int leadingZeros() {
        return high != 0 ? Long.numberOfLeadingZeros(high) : 64 + Long.numberOfLeadingZeros(low);
    }

    public int trailingZeros() {
        return low != 0 ? Long.numberOfTrailingZeros(low) : 64 + Long.numberOfTrailingZeros(high);
    }
}
