package org.rustlike.nodes.arithmetic;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Values;

/** Rust's operators on integers of up to 64 bits. StackOverflowTrace panics; {@code hint} is added to that message. */
public final class IntegerNodes {
    private IntegerNodes() {}

    private abstract static class Binary extends LongNode {
        final IntType type;
        private final String hint;

        @Child
        ExprNode left;

        @Child
        ExprNode right;

        Binary(IntType type, String hint, ExprNode left, ExprNode right) {
            this.type = type;
            this.hint = hint;
            this.left = left;
            this.right = right;
        }

        final Panic overflow(String action) {
            CompilerDirectives.transferToInterpreter();
            return Panic.at(this, "attempt to " + action + " with overflow" + hint);
        }

        @Override
        public final String detail() {
            return type.name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code +}. The exact methods of {@link Math} compile to a test of the overflow flag. */
    public static final class Add extends Binary {
        public Add(IntType type, String hint, ExprNode left, ExprNode right) {
            super(type, hint, left, right);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long a = longOf(left, frame);
            long b = longOf(right, frame);
            if (type == IntType.I64 || type == IntType.I32) {
                try {
                    return type == IntType.I64 ? Math.addExact(a, b) : Math.addExact((int) a, (int) b);
                } catch (ArithmeticException e) {
                    throw overflow("add");
                }
            }
            if (type.addOverflows(a, b)) {
                throw overflow("add");
            }
            return a + b;
        }
    }

    /** {@code -}. */
    public static final class Subtract extends Binary {
        public Subtract(IntType type, String hint, ExprNode left, ExprNode right) {
            super(type, hint, left, right);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long a = longOf(left, frame);
            long b = longOf(right, frame);
            if (type == IntType.I64 || type == IntType.I32) {
                try {
                    return type == IntType.I64 ? Math.subtractExact(a, b) : Math.subtractExact((int) a, (int) b);
                } catch (ArithmeticException e) {
                    throw overflow("subtract");
                }
            }
            if (type.subOverflows(a, b)) {
                throw overflow("subtract");
            }
            return a - b;
        }
    }

    /** {@code *}. */
    public static final class Multiply extends Binary {

        public Multiply(IntType type, String hint, ExprNode left, ExprNode right) {
            super(type, hint, left, right);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long a = longOf(left, frame);
            long b = longOf(right, frame);
            if (type == IntType.I64 || type == IntType.I32) {
                try {
                    return type == IntType.I64 ? Math.multiplyExact(a, b) : Math.multiplyExact((int) a, (int) b);
                } catch (ArithmeticException e) {
                    throw overflow("multiply");
                }
            }
            if (type == IntType.U64 ? unsignedOverflows(a, b) : type.mulOverflows(a, b)) {
                throw overflow("multiply");
            }
            return a * b;
        }

        /** The high half of a product is slow to get, and a constant factor or two small ones settle it without. */
        private boolean unsignedOverflows(long a, long b) {
            if (CompilerDirectives.inCompiledCode() && right instanceof ConstantNodes.OfLong) {
                return b != 0 && Long.compareUnsigned(Long.divideUnsigned(-1, b), a) < 0;
            }
            if (CompilerDirectives.inCompiledCode() && left instanceof ConstantNodes.OfLong) {
                return a != 0 && Long.compareUnsigned(Long.divideUnsigned(-1, a), b) < 0;
            }
            return (a | b) >>> Integer.SIZE != 0 && IntType.U64.mulOverflows(a, b);
        }
    }

    /** {@code /} or {@code %}. */
    public static final class Divide extends Binary {
        private final boolean remainder;

        @Child
        private @Nullable UnsignedDivisionNode unsigned;

        public Divide(IntType type, boolean remainder, ExprNode left, ExprNode right) {
            super(type, "", left, right);
            this.remainder = remainder;
            this.unsigned = type == IntType.U64 ? UnsignedDivisionNodeGen.create(remainder) : null;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long a = longOf(left, frame);
            long b = longOf(right, frame);
            if (b == 0) {
                throw Panic.at(
                        this,
                        remainder
                                ? "attempt to calculate the remainder with a divisor of zero"
                                : "attempt to divide by zero");
            }
            if (type.isSigned() && b == -1 && a == type.min()) {
                throw overflow(remainder ? "calculate the remainder" : "divide");
            }
            if (unsigned != null) {
                return unsigned.execute(a, b);
            }
            if (type.bits() < 32 || type == IntType.I32) {
                return remainder ? (int) a % (int) b : (int) a / (int) b;
            }
            return remainder ? a % b : a / b;
        }
    }

    /** {@code <<} or {@code >>}. */
    public static final class Shift extends Binary {
        private final boolean toLeft;

        public Shift(IntType type, boolean toLeft, String hint, ExprNode left, ExprNode right) {
            super(type, hint, left, right);
            this.toLeft = toLeft;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long value = longOf(left, frame);
            long distance = longOf(right, frame);
            if (Long.compareUnsigned(distance, type.bits()) >= 0) {
                throw overflow(toLeft ? "shift left" : "shift right");
            }
            return toLeft ? type.shiftLeft(value, (int) distance) : type.shiftRight(value, (int) distance);
        }
    }

    /** The operations that are defined for all operands, and so never panic. */
    public enum Total {
        AND,
        OR,
        XOR,
        WRAPPING_ADD,
        WRAPPING_SUB,
        WRAPPING_MUL,
        WRAPPING_SHL,
        WRAPPING_SHR,
        ROTATE_LEFT,
        ADD_OVERFLOWS,
        SUB_OVERFLOWS,
        MUL_OVERFLOWS;

        long apply(IntType type, long a, long b) {
            return switch (this) {
                case AND -> a & b;
                case OR -> a | b;
                case XOR -> a ^ b;
                case WRAPPING_ADD -> type.wrap(a + b);
                case WRAPPING_SUB -> type.wrap(a - b);
                case WRAPPING_MUL -> type.wrap(a * b);
                case WRAPPING_SHL -> type.shiftLeft(a, (int) b & (type.bits() - 1));
                case WRAPPING_SHR -> type.shiftRight(a, (int) b & (type.bits() - 1));
                case ROTATE_LEFT -> type.rotateLeft(a, (int) b);
                case ADD_OVERFLOWS -> type.addOverflows(a, b) ? 1 : 0;
                case SUB_OVERFLOWS -> type.subOverflows(a, b) ? 1 : 0;
                case MUL_OVERFLOWS -> type.mulOverflows(a, b) ? 1 : 0;
            };
        }

        /** The same on 128 bits. {@code b} is a {@code long} if it is a distance. */
        public Object applyWide(boolean signed, Int128 a, Object b) {
            return switch (this) {
                case AND -> a.and((Int128) b);
                case OR -> a.or((Int128) b);
                case XOR -> a.xor((Int128) b);
                case WRAPPING_ADD -> a.add((Int128) b);
                case WRAPPING_SUB -> a.subtract((Int128) b);
                case WRAPPING_MUL -> a.multiply((Int128) b);
                case WRAPPING_SHL -> a.shiftLeft((int) (long) b & 127);
                case WRAPPING_SHR -> a.shiftRight((int) (long) b & 127, signed);
                case ROTATE_LEFT -> a.rotateLeft((int) (long) b);
                case ADD_OVERFLOWS -> Values.of(a.addOverflows((Int128) b, signed));
                case SUB_OVERFLOWS -> Values.of(a.subOverflows((Int128) b, signed));
                case MUL_OVERFLOWS -> Values.of(a.mulOverflows((Int128) b, signed));
            };
        }
    }

    /** Applies a {@link Total} operation. */
    public static final class Apply extends LongNode {
        private final Total operation;
        private final IntType type;

        @Child
        private ExprNode left;

        @Child
        private ExprNode right;

        public Apply(Total operation, IntType type, ExprNode left, ExprNode right) {
            this.operation = operation;
            this.type = type;
            this.left = left;
            this.right = right;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return operation.apply(type, longOf(left, frame), longOf(right, frame));
        }

        @Override
        public String detail() {
            return (operation + " " + type).toLowerCase(Locale.ROOT);
        }
    }

    /** Unary minus. */
    public static final class Negate extends LongNode {
        private final IntType type;

        @Child
        private ExprNode operand;

        public Negate(IntType type, ExprNode operand) {
            this.type = type;
            this.operand = operand;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            long value = longOf(operand, frame);
            // Generic library code can negate an unsigned number, of which only zero has a negation.
            if (type.isSigned() ? value == type.min() : value != 0) {
                throw Panic.at(this, "attempt to negate with overflow");
            }
            return -value;
        }
    }

    /** {@code as} to an integer type that may not hold the value. */
    public static final class Wrap extends LongNode {
        private final IntType type;

        @Child
        private ExprNode operand;

        public Wrap(IntType type, ExprNode operand) {
            this.type = type;
            this.operand = operand;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return type.wrap(longOf(operand, frame));
        }

        @Override
        public String detail() {
            return type.name().toLowerCase(Locale.ROOT);
        }
    }
}
