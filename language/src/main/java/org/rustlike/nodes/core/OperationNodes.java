package org.rustlike.nodes.core;

import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Nodes that apply a Java function, for the small steps that lowering makes up itself, such as a coercion. */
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

    /** A function that runs behind a {@code TruffleBoundary}, and so may use any of the JDK. */
    @FunctionalInterface
    public interface Opaque {
        @Nullable
        Object apply(OutOfLineNode.Arguments arguments);
    }

    /** Applies a function that is small enough to compile into the caller. */
    public static final class Unary extends UnaryNode {
        private final String name;
        private final OfOne function;

        public Unary(String name, ExprNode operand, OfOne function) {
            this.name = name;
            this.function = function;
            on(operand);
        }

        @Override
        protected @Nullable Object apply(Object value) {
            return function.apply(this, value);
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** As {@link Unary}, with two operands. */
    public static final class Binary extends BinaryNode {
        private final String name;
        private final OfTwo function;

        public Binary(String name, ExprNode left, ExprNode right, OfTwo function) {
            this.name = name;
            this.function = function;
            on(left, right);
        }

        @Override
        protected @Nullable Object apply(Object first, Object second) {
            return function.apply(this, first, second);
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** Calls an {@link Opaque} function. */
    public static final class OutOfLine extends OutOfLineNode {
        private final String name;
        private final Opaque function;

        public OutOfLine(String name, ExprNode[] operands, Opaque function) {
            this.name = name;
            this.function = function;
            on(operands);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return function.apply(arguments);
        }

        @Override
        public String detail() {
            return name;
        }
    }
}
