package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** An operation on one boxed value, which is small enough to compile into its caller. */
public abstract class UnaryNode extends ExprNode {
    @SuppressWarnings("NullAway.Init") // Set by on(), which spares each of the many subclasses a constructor.
    @Child
    private ExprNode operand;

    /** Gives the node its operand. */
    public final ExprNode on(ExprNode value) {
        operand = value;
        return this;
    }

    protected abstract @Nullable Object apply(Object value);

    @Override
    public final @Nullable Object execute(VirtualFrame frame) {
        return apply(objectOf(operand, frame));
    }
}
