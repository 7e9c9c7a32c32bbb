package org.rustlike.nodes.intrinsics;

import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.algorithm.NumberText;
import org.rustlike.runtime.number.FloatMath;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** The intrinsics on numbers that are no plain operator. {@code single} says that a float is an {@code f32}. */
public final class NumberNodes {
    private NumberNodes() {}

    private static double rounded(double value, boolean single) {
        return single ? (float) value : value;
    }

    /** {@code int_digits} of at most 64 bits. */
    public static final class Digits extends BinaryNode {
        private final IntType type;

        public Digits(IntType type) {
            this.type = type;
        }

        @Override
        protected Object apply(Object value, Object radix) {
            return NumberText.digits(type, (long) value, (int) (long) radix);
        }
    }

    /** {@code int_digits} of 128 bits. */
    public static final class WideDigits extends BinaryNode {
        private final boolean signed;

        public WideDigits(boolean signed) {
            this.signed = signed;
        }

        @Override
        protected Object apply(Object value, Object radix) {
            return NumberText.digits((Int128) value, signed, (int) (long) radix);
        }
    }

    /** {@code float_to_bits}. */
    public static final class ToBits extends UnaryNode {
        private final boolean single;

        public ToBits(boolean single) {
            this.single = single;
        }

        @Override
        protected Object apply(Object value) {
            return single
                    ? Float.floatToRawIntBits(FloatMath.narrow((double) value)) & 0xFFFF_FFFFL
                    : Double.doubleToRawLongBits((double) value);
        }
    }

    /** {@code float_from_bits}. */
    public static final class FromBits extends UnaryNode {
        private final boolean single;

        public FromBits(boolean single) {
            this.single = single;
        }

        @Override
        protected Object apply(Object bits) {
            return single
                    ? FloatMath.widen(Float.intBitsToFloat((int) (long) bits))
                    : Double.longBitsToDouble((long) bits);
        }
    }

    /** {@code atan2}. */
    public static final class Atan2 extends BinaryNode {
        private final boolean single;

        public Atan2(boolean single) {
            this.single = single;
        }

        @Override
        protected Object apply(Object y, Object x) {
            return rounded(FloatMath.atan2((double) y, (double) x), single);
        }
    }

    /** {@code hypot}. */
    public static final class Hypot extends BinaryNode {
        private final boolean single;

        public Hypot(boolean single) {
            this.single = single;
        }

        @Override
        protected Object apply(Object x, Object y) {
            return rounded(FloatMath.hypot((double) x, (double) y), single);
        }
    }

    /** {@code powf}. */
    public static final class Power extends BinaryNode {
        private final boolean single;

        public Power(boolean single) {
            this.single = single;
        }

        @Override
        protected Object apply(Object base, Object exponent) {
            return rounded(FloatMath.pow((double) base, (double) exponent), single);
        }
    }

    /** {@code mul_add}. */
    public static final class MultiplyAdd extends OutOfLineNode {
        private final boolean single;

        public MultiplyAdd(boolean single) {
            this.single = single;
        }

        @Override
        protected Object run(Arguments arguments) {
            return single
                    ? (double) Math.fma(
                            (float) arguments.number(0), (float) arguments.number(1), (float) arguments.number(2))
                    : Math.fma(arguments.number(0), arguments.number(1), arguments.number(2));
        }
    }

    /** {@code float_decimal}. */
    public static final class Decimal extends OutOfLineNode {
        private final boolean single;

        public Decimal(boolean single) {
            this.single = single;
        }

        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(NumberText.decimal(arguments.number(0), single, (int) arguments.integer(1)));
        }
    }

    /** {@code float_scientific}. */
    public static final class Scientific extends OutOfLineNode {
        private final boolean single;

        public Scientific(boolean single) {
            this.single = single;
        }

        @Override
        protected Object run(Arguments arguments) {
            return Slice.ofText(NumberText.scientific(arguments.number(0), single, (int) arguments.integer(1)));
        }
    }

    /** {@code float_parse}. */
    public static final class ParseFloat extends OutOfLineNode {
        private final boolean single;

        public ParseFloat(boolean single) {
            this.single = single;
        }

        @Override
        protected Object run(Arguments arguments) {
            return NumberText.parseFloat(arguments.text(0), single);
        }
    }

    /** {@code is_float_text}. */
    public static final class IsFloatText extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(NumberText.isFloat(arguments.text(0)));
        }
    }
}
