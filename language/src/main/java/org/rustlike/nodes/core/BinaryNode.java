package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** An operation on two boxed values, which is small enough to compile into its caller. */
public abstract class BinaryNode extends ExprNode {
    @SuppressWarnings("NullAway.Init") // Set by on(), which spares each of the many subclasses a constructor.
    @Child
    private ExprNode left;

    @SuppressWarnings("NullAway.Init") // Set by on(), which spares each of the many subclasses a constructor.
    @Child
    private ExprNode right;

    /** Gives the node its operands, which are evaluated in this order. */
    public final ExprNode on(ExprNode first, ExprNode second) {
        left = first;
        right = second;
        return this;
    }

    protected abstract @Nullable Object apply(Object first, Object second);

    @Override
    public final @Nullable Object execute(VirtualFrame frame) {
        return apply(objectOf(left, frame), objectOf(right, frame));
    }
}
