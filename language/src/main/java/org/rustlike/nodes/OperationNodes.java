package org.rustlike.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.StackRoom;

/** Nodes that apply a Java function, for the many operations that need no class of their own. */
public final class OperationNodes {
    private OperationNodes() {}

    /** A function of one boxed value. The node is for panics and for finding the context. */
    @FunctionalInterface
    public interface OfOne {
        @Nullable
        Object apply(Node node, Object value);
    }

    /** A function of two boxed values. */
    @FunctionalInterface
    public interface OfTwo {
        @Nullable
        Object apply(Node node, Object first, Object second);
    }

    /** A function that is never compiled into its caller, and so may use any of the JDK. */
    @FunctionalInterface
    public interface Opaque {
        @Nullable
        Object apply(Arguments arguments);
    }

    /** What an {@link Opaque} function is called with. */
    public static final class Arguments {
        private final Node node;
        private final Object[] values;

        Arguments(Node node, Object[] values) {
            this.node = node;
            this.values = values;
        }

        public Node node() {
            return node;
        }

        public RunContext context() {
            return RunContext.get(node);
        }

        public Object object(int index) {
            return values[index];
        }

        public long integer(int index) {
            return (long) values[index];
        }

        public double number(int index) {
            return (double) values[index];
        }

        public Slice slice(int index) {
            return (Slice) values[index];
        }

        public String text(int index) {
            return slice(index).text();
        }
    }

    /** Applies a function that is small enough to compile into the caller. */
    public static final class Unary extends ExprNode {
        private final String name;
        private final OfOne function;

        @Child
        private ExprNode operand;

        public Unary(String name, ExprNode operand, OfOne function) {
            this.name = name;
            this.function = function;
            this.operand = operand;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return function.apply(this, objectOf(operand, frame));
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** As {@link Unary}, with two operands. */
    public static final class Binary extends ExprNode {
        private final String name;
        private final OfTwo function;

        @Child
        private ExprNode left;

        @Child
        private ExprNode right;

        public Binary(String name, ExprNode left, ExprNode right, OfTwo function) {
            this.name = name;
            this.function = function;
            this.left = left;
            this.right = right;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return function.apply(this, objectOf(left, frame), objectOf(right, frame));
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** As {@link Unary}, from integer to integer. */
    public static final class OnLong extends LongNode {
        private final String name;
        private final LongUnaryOperator function;

        @Child
        private ExprNode operand;

        public OnLong(String name, ExprNode operand, LongUnaryOperator function) {
            this.name = name;
            this.function = function;
            this.operand = operand;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return function.applyAsLong(longOf(operand, frame));
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** As {@link Unary}, from float to float; the result is rounded to an {@code f32} if {@code single}. */
    public static final class OnDouble extends DoubleNode {
        private final String name;
        private final boolean single;
        private final DoubleUnaryOperator function;

        @Child
        private ExprNode operand;

        public OnDouble(String name, boolean single, ExprNode operand, DoubleUnaryOperator function) {
            this.name = name;
            this.single = single;
            this.function = function;
            this.operand = operand;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            double result = function.applyAsDouble(doubleOf(operand, frame));
            return single ? (float) result : result;
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** Calls an {@link Opaque} function. */
    public static final class OutOfLine extends ExprNode {
        private final String name;
        private final Opaque function;

        @Children
        private final ExprNode[] operands;

        private boolean stackChecked;

        public OutOfLine(String name, ExprNode[] operands, Opaque function) {
            this.name = name;
            this.function = function;
            this.operands = operands;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return call(CallNodes.evaluate(frame, operands, 0));
        }

        @TruffleBoundary
        private @Nullable Object call(Object[] values) {
            if (!stackChecked) {
                StackRoom.require();
                stackChecked = true;
            }
            return function.apply(new Arguments(this, values));
        }

        @Override
        public String detail() {
            return name;
        }
    }
}
