package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;

/** A node whose value is of {@code Kind.LONG}. */
public abstract class LongNode extends ExprNode {
    @Override
    public abstract long executeLong(VirtualFrame frame);

    @Override
    public final Object execute(VirtualFrame frame) {
        return executeLong(frame);
    }
}
