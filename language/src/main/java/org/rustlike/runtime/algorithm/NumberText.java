package org.rustlike.runtime.algorithm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Slice;

/** Numbers as Rust prints and reads them. Signs are the library's business. */
public final class NumberText {
    private static final int MAX_EXACT_POWER_OF_TEN = 22;

    /** The digits of 00, 01 and so on to 99. */
    private static final byte[] DIGIT_PAIRS = digitPairs();

    private NumberText() {}

    private static byte[] digitPairs() {
        byte[] pairs = new byte[200];
        for (int number = 0; number < 100; number++) {
            pairs[2 * number] = (byte) ('0' + number / 10);
            pairs[2 * number + 1] = (byte) ('0' + number % 10);
        }
        return pairs;
    }

    /** Kept apart so that printing a number does not compile the pattern. */
    private static final class Syntax {
        static final Pattern FLOAT = Pattern.compile(
                "[+-]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[+-]?\\d++)?|inf|infinity|nan)", Pattern.CASE_INSENSITIVE);
    }

    /** Radix 10 gives the digits of the magnitude, any other those of the type's bits. */
    public static Slice digits(IntType type, long value, int radix) {
        long bits = radix == 10 && type.isSigned() ? Math.abs(value) : value & type.mask();
        if (radix != 10 || bits < 0) {
            return unsignedDigits(bits, radix);
        }
        // Compiled into the caller, which turns these divisions into multiplications.
        byte[] digits = new byte[20];
        int at = digits.length;
        do {
            long rest = bits / 100;
            int pair = 2 * (int) (bits - rest * 100);
            digits[--at] = DIGIT_PAIRS[pair + 1];
            digits[--at] = DIGIT_PAIRS[pair];
            bits = rest;
        } while (bits != 0);
        at += digits[at] == '0' ? 1 : 0;
        return new Slice(digits, at, digits.length - at);
    }

    @TruffleBoundary
    private static Slice unsignedDigits(long bits, int radix) {
        return Slice.ofText(Long.toUnsignedString(bits, radix));
    }

    @TruffleBoundary
    public static Slice digits(Int128 value, boolean signed, int radix) {
        return Slice.ofText(value.toBigInteger(signed && radix == 10).abs().toString(radix));
    }

    /** With {@code precision} digits after the point, or if that is negative the fewest that read back the same. */
    public static String decimal(double value, boolean single, int precision) {
        double magnitude = Math.abs(value);
        if (precision < 0 && magnitude >= 1e-3 && magnitude < 1e7) {
            // In this range Java prints no exponent either, but always a fraction.
            String text = single ? Float.toString((float) magnitude) : Double.toString(magnitude);
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        if (precision < 0) {
            return shortest(magnitude, single).toPlainString();
        }
        long scaled = scaled(magnitude, precision);
        if (scaled >= 0) {
            return BigDecimal.valueOf(scaled, precision).toPlainString();
        }
        return new BigDecimal(Math.abs(value))
                .setScale(precision, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** {@code magnitude} times ten to {@code precision}, rounded half to even; -1 if doubles cannot tell. */
    private static long scaled(double magnitude, int precision) {
        if (precision > MAX_EXACT_POWER_OF_TEN) {
            return -1;
        }
        double product = magnitude * Math.pow(10, precision);
        double nearest = Math.rint(product);
        // Rounding the product cannot carry it across a half, which is itself a double, but it can land on one.
        return product < 0x1p51 && Math.abs(product - nearest) != 0.5 ? (long) nearest : -1;
    }

    public static String scientific(double value, boolean single, int precision) {
        BigDecimal number = precision < 0
                ? shortest(Math.abs(value), single)
                : new BigDecimal(Math.abs(value)).round(new MathContext(precision + 1, RoundingMode.HALF_EVEN));
        String digits = number.unscaledValue().toString();
        int exponent = digits.length() - 1 - number.scale();
        String fraction = digits.substring(1) + "0".repeat(Math.max(0, precision + 1 - digits.length()));
        return digits.charAt(0) + (fraction.isEmpty() ? "" : "." + fraction) + "e" + exponent;
    }

    private static BigDecimal shortest(double value, boolean single) {
        BigDecimal number =
                new BigDecimal(single ? Float.toString((float) value) : Double.toString(value)).stripTrailingZeros();
        if (number.precision() == 2) {
            // Java prints two digits at least, and picks the nearest such number where one digit would do.
            BigDecimal shorter = number.round(new MathContext(1));
            if ((single ? shorter.floatValue() : shorter.doubleValue()) == value) {
                return shorter.stripTrailingZeros();
            }
        }
        return number;
    }

    public static boolean isFloat(String text) {
        return Syntax.FLOAT.matcher(text).matches();
    }

    /** The text must pass {@link #isFloat}. */
    public static double parseFloat(String text, boolean single) {
        char last = Character.toLowerCase(text.charAt(text.length() - 1));
        if (last == 'n') {
            return Double.NaN;
        }
        if (last == 'f' || last == 'y') {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return single ? Float.parseFloat(text) : Double.parseDouble(text);
    }
}
