package org.rustlike.runtime.number;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** The functions on floats that Java lacks, defines otherwise than Rust, or has no machine code for. */
public final class FloatMath {
    private static final double LOG2_E = 1.4426950408889634;

    private static final long DOUBLE_EXPONENT = 0x7FF0_0000_0000_0000L;
    private static final int FLOAT_EXPONENT = 0x7F80_0000;
    private static final int FLOAT_FRACTION = 0x007F_FFFF;
    private static final int EXTRA_FRACTION_BITS = 29;

    private FloatMath() {}

    public static double trunc(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    /** Halves go away from zero. */
    public static double round(double x) {
        double whole = trunc(x);
        return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
    }

    /** Exact for powers of two, which dividing two logarithms is not. */
    public static double log2(double x) {
        if (!(x > 0) || Double.isInfinite(x)) {
            return Math.log(x);
        }
        if (x < Double.MIN_NORMAL) {
            return log2(x * 0x1p54) - 54;
        }
        int exponent = Math.getExponent(x * Math.sqrt(0.5)) + 1;
        return Math.fma(Math.log(Math.scalb(x, -exponent)), LOG2_E, exponent);
    }

    /** In C and Rust, 1 to any power is 1, and so is -1 to an infinite one. */
    public static double pow(double x, double y) {
        return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
    }

    @TruffleBoundary
    public static double atan2(double y, double x) {
        return Math.atan2(y, x);
    }

    @TruffleBoundary
    public static double hypot(double x, double y) {
        return Math.hypot(x, y);
    }

    /** An {@code f32} as the double that holds it. A cast would make a signalling NaN a quiet one. */
    public static double widen(float value) {
        if (CompilerDirectives.injectBranchProbability(CompilerDirectives.FASTPATH_PROBABILITY, !Float.isNaN(value))) {
            return value;
        }
        long bits = Float.floatToRawIntBits(value);
        return Double.longBitsToDouble(
                (bits & Long.MIN_VALUE) | DOUBLE_EXPONENT | (bits & FLOAT_FRACTION) << EXTRA_FRACTION_BITS);
    }

    /** Undoes {@link #widen}. */
    public static float narrow(double value) {
        if (CompilerDirectives.injectBranchProbability(CompilerDirectives.FASTPATH_PROBABILITY, !Double.isNaN(value))) {
            return (float) value;
        }
        long bits = Double.doubleToRawLongBits(value);
        return Float.intBitsToFloat(((int) (bits >> Integer.SIZE) & Integer.MIN_VALUE)
                | FLOAT_EXPONENT
                | ((int) (bits >> EXTRA_FRACTION_BITS) & FLOAT_FRACTION));
    }
}
