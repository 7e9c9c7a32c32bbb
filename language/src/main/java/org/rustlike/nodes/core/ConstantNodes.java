package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Slice;

/** Values that do not change. */
public final class ConstantNodes {
    private ConstantNodes() {}

    /** The node for a boxed value. */
    public static ExprNode of(@Nullable Object value) {
        if (value instanceof Long number) {
            return new OfLong(number);
        }
        return value instanceof Double number ? new OfDouble(number) : new OfObject(value);
    }

    public static ExprNode of(boolean value) {
        return new OfLong(value ? 1 : 0);
    }

    public static ExprNode unit() {
        return new OfLong(0);
    }

    /** A node whose value lowering can ask for. */
    public interface Known {
        @Nullable
        Object constant();
    }

    /** An integer, {@code bool}, {@code char}, tag or {@code ()}. */
    public static final class OfLong extends ExprNode implements Known {
        private final long value;
        private final Long boxed;

        public OfLong(long value) {
            this.value = value;
            this.boxed = value;
        }

        public long value() {
            return value;
        }

        @Override
        public Object constant() {
            return boxed;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return boxed;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return value;
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return value != 0;
        }

        @Override
        public String detail() {
            return Long.toString(value);
        }
    }

    /** A float. */
    public static final class OfDouble extends DoubleNode implements Known {
        private final double value;

        OfDouble(double value) {
            this.value = value;
        }

        @Override
        public Object constant() {
            return value;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return value;
        }

        @Override
        public String detail() {
            return Double.toString(value);
        }
    }

    /** An object that nothing writes to, or null. */
    public static final class OfObject extends ExprNode implements Known {
        private final @Nullable Object value;

        OfObject(@Nullable Object value) {
            this.value = value;
        }

        @Override
        public @Nullable Object constant() {
            return value;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return value;
        }

        @Override
        public String detail() {
            if (value instanceof Slice slice && slice.array() instanceof byte[]) {
                return '"' + slice.text().replace("\n", "\\n") + '"';
            }
            return value == null ? "null" : value.getClass().getSimpleName();
        }
    }
}
