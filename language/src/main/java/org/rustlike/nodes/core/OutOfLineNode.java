package org.rustlike.nodes.core;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.StackRoom;
import org.rustlike.runtime.value.Slice;

/** An operation that is never compiled into its caller, and so may use any of the JDK. */
public abstract class OutOfLineNode extends ExprNode {
    /** The values of the operands, by position. */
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

    @Children
    private ExprNode[] operands = {};
    /** The first run may initialise classes of the JDK; see {@link StackRoom}. */
    private boolean hasRun;

    /** Gives the node its operands, which are evaluated in this order. */
    public final ExprNode on(ExprNode... values) {
        operands = values;
        return this;
    }

    protected abstract @Nullable Object run(Arguments arguments);

    @Override
    public final @Nullable Object execute(VirtualFrame frame) {
        return call(evaluate(frame, operands, 0));
    }

    @TruffleBoundary
    private @Nullable Object call(Object[] values) {
        if (!hasRun) {
            StackRoom.require();
            hasRun = true;
        }
        return run(new Arguments(this, values));
    }
}
