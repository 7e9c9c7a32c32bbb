package org.rustlike.nodes.arithmetic;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Locale;
import org.rustlike.nodes.core.BooleanNode;
import org.rustlike.nodes.core.ExprNode;

/** Nodes that give a {@code bool}. */
public final class LogicNodes {
    private LogicNodes() {}

    /** Compares integers; {@code unsigned} is for the 64-bit types alone, as the others are extended to fit. */
    public static final class Compare extends BooleanNode {
        private final Comparison comparison;
        private final boolean unsigned;

        @Child
        private ExprNode left;

        @Child
        private ExprNode right;

        public Compare(Comparison comparison, boolean unsigned, ExprNode left, ExprNode right) {
            this.comparison = comparison;
            this.unsigned = unsigned;
            this.left = left;
            this.right = right;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            long a = longOf(left, frame);
            long b = longOf(right, frame);
            return unsigned ? comparison.holdsUnsigned(a, b) : comparison.holds(a, b);
        }

        @Override
        public String detail() {
            return comparison.name().toLowerCase(Locale.ROOT);
        }
    }

    /** Compares floats. */
    public static final class CompareFloats extends BooleanNode {
        private final Comparison comparison;

        @Child
        private ExprNode left;

        @Child
        private ExprNode right;

        public CompareFloats(Comparison comparison, ExprNode left, ExprNode right) {
            this.comparison = comparison;
            this.left = left;
            this.right = right;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return comparison.holdsForFloats(doubleOf(left, frame), doubleOf(right, frame));
        }

        @Override
        public String detail() {
            return comparison.name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code !} on a {@code bool}. */
    public static final class Not extends BooleanNode {
        @Child
        private ExprNode operand;

        public Not(ExprNode operand) {
            this.operand = operand;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return !operand.executeBoolean(frame);
        }
    }

    /** Whether an object is there: not moved, and not {@code None}. */
    public static final class IsPresent extends BooleanNode {
        @Child
        private ExprNode operand;

        public IsPresent(ExprNode operand) {
            this.operand = operand;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return operand.execute(frame) != null;
        }
    }

    /** {@code &&} between the tests of a pattern, which are too small to be worth a profile. */
    public static final class Both extends BooleanNode {
        @Child
        private ExprNode left;

        @Child
        private ExprNode right;

        public Both(ExprNode left, ExprNode right) {
            this.left = left;
            this.right = right;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return left.executeBoolean(frame) && right.executeBoolean(frame);
        }
    }

    /** {@code ||} between the tests of a pattern. */
    public static final class Any extends BooleanNode {
        @Children
        private final ExprNode[] alternatives;

        public Any(ExprNode[] alternatives) {
            this.alternatives = alternatives;
        }

        @Override
        @ExplodeLoop
        public boolean executeBoolean(VirtualFrame frame) {
            for (ExprNode alternative : alternatives) {
                if (alternative.executeBoolean(frame)) {
                    return true;
                }
            }
            return false;
        }
    }
}
