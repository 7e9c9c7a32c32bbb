package org.rustlike.nodes.arithmetic;

import com.oracle.truffle.api.CompilerDirectives;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.number.Int128;

/** Rust's operators on {@code i128} and {@code u128}. */
public final class WideIntegerNodes {
    private WideIntegerNodes() {}

    /** An operation that cannot fail. */
    public static final class Apply extends BinaryNode {
        private final IntegerNodes.Total operation;
        private final boolean signed;

        public Apply(IntegerNodes.Total operation, boolean signed) {
            this.operation = operation;
            this.signed = signed;
        }

        @Override
        protected Object apply(Object a, Object b) {
            return operation.applyWide(signed, (Int128) a, b);
        }
    }

    /** {@code +}, {@code -} or {@code *}, which panics where {@code overflows} says so. */
    public static final class Checked extends BinaryNode {
        private final IntegerNodes.Total wrapping;
        private final IntegerNodes.Total overflows;
        private final String action;
        private final boolean signed;

        public Checked(IntegerNodes.Total wrapping, IntegerNodes.Total overflows, String action, boolean signed) {
            this.wrapping = wrapping;
            this.overflows = overflows;
            this.action = action;
            this.signed = signed;
        }

        @Override
        protected Object apply(Object a, Object b) {
            if ((long) overflows.applyWide(signed, (Int128) a, b) != 0) {
                CompilerDirectives.transferToInterpreter();
                throw Panic.at(this, "attempt to " + action + " with overflow");
            }
            return wrapping.applyWide(signed, (Int128) a, b);
        }
    }

    /** {@code /} or {@code %}. */
    public static final class Divide extends BinaryNode {
        private final boolean remainder;
        private final boolean signed;

        public Divide(boolean remainder, boolean signed) {
            this.remainder = remainder;
            this.signed = signed;
        }

        @Override
        protected Object apply(Object dividend, Object divisor) {
            Int128 a = (Int128) dividend;
            Int128 b = (Int128) divisor;
            if (b.isZero()) {
                throw Panic.at(
                        this,
                        remainder
                                ? "attempt to calculate the remainder with a divisor of zero"
                                : "attempt to divide by zero");
            }
            if (signed && (b.high() & b.low()) == -1 && a.compare(Int128.min(true), true) == 0) {
                throw Panic.at(
                        this,
                        remainder
                                ? "attempt to calculate the remainder with overflow"
                                : "attempt to divide with overflow");
            }
            return remainder ? a.remainder(b, signed) : a.divide(b, signed);
        }
    }

    /** {@code <<} or {@code >>}. */
    public static final class Shift extends BinaryNode {
        private final boolean toLeft;
        private final boolean signed;

        public Shift(boolean toLeft, boolean signed) {
            this.toLeft = toLeft;
            this.signed = signed;
        }

        @Override
        protected Object apply(Object value, Object by) {
            long distance = (long) by;
            if (distance < 0 || distance >= 128) {
                throw Panic.at(
                        this, toLeft ? "attempt to shift left with overflow" : "attempt to shift right with overflow");
            }
            return toLeft
                    ? ((Int128) value).shiftLeft((int) distance)
                    : ((Int128) value).shiftRight((int) distance, signed);
        }
    }
}
