package org.rustlike.nodes.arithmetic;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Locale;
import org.rustlike.nodes.core.DoubleNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.runtime.number.IntType;

/**
 * Operators on floats. An {@code f32} is worked out as a double and then rounded, which for these operations gives the
 * same result.
 */
public final class FloatNodes {
    private FloatNodes() {}

    /** The five arithmetic operators. */
    public enum Arithmetic {
        ADD,
        SUB,
        MUL,
        DIV,
        REM;

        double apply(double a, double b) {
            return switch (this) {
                case ADD -> a + b;
                case SUB -> a - b;
                case MUL -> a * b;
                case DIV -> a / b;
                case REM -> a % b;
            };
        }
    }

    /** Applies an operator. */
    public static final class Apply extends DoubleNode {
        private final Arithmetic operator;
        private final boolean single;

        @Child
        private ExprNode left;

        @Child
        private ExprNode right;

        public Apply(Arithmetic operator, boolean single, ExprNode left, ExprNode right) {
            this.operator = operator;
            this.single = single;
            this.left = left;
            this.right = right;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            double result = operator.apply(doubleOf(left, frame), doubleOf(right, frame));
            return single ? (float) result : result;
        }

        @Override
        public String detail() {
            return operator.name().toLowerCase(Locale.ROOT) + (single ? " f32" : " f64");
        }
    }

    /** {@code as} from an integer. */
    public static final class FromInteger extends DoubleNode {
        private final IntType from;
        private final boolean single;

        @Child
        private ExprNode operand;

        public FromInteger(IntType from, boolean single, ExprNode operand) {
            this.from = from;
            this.single = single;
            this.operand = operand;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return from.toFloat(longOf(operand, frame), single);
        }
    }

    /** {@code as} to an integer. */
    public static final class ToInteger extends LongNode {
        private final IntType to;

        @Child
        private ExprNode operand;

        public ToInteger(IntType to, ExprNode operand) {
            this.to = to;
            this.operand = operand;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return to.saturate(doubleOf(operand, frame));
        }
    }
}
