package org.rustlike.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.Routine;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.Struct;
import org.rustlike.runtime.TypeView;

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

    /** Works out a constant expression when it is first needed, for all contexts. Nothing may write to the result. */
    public static final class Once extends ExprNode {
        @Child
        private ExprNode expression;

        @CompilationFinal
        private volatile @Nullable OfObject result;

        public Once(ExprNode expression) {
            this.expression = expression;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            OfObject known = result;
            if (known == null) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                known = new OfObject(expression.execute(frame));
                result = known;
            }
            return known.value;
        }
    }

    /** The cell that holds this context's value of a static. */
    public static final class StaticCell extends ExprNode {
        private final int number;
        private final TypeView type;
        private final Routine initialiser;

        public StaticCell(int number, TypeView type, Routine initialiser) {
            this.number = number;
            this.type = type;
            this.initialiser = initialiser;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            RunContext context = RunContext.get(this);
            Struct cell = context.staticCell(number);
            return cell != null ? cell : initialise(context);
        }

        @TruffleBoundary
        private Struct initialise(RunContext context) {
            return context.setStatic(number, type, initialiser.target().call(this));
        }
    }
}
