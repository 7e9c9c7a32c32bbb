package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;

/** A node whose value is a {@code bool}, which is stored as 0 or 1. */
public abstract class BooleanNode extends LongNode {
    @Override
    public abstract boolean executeBoolean(VirtualFrame frame);

    @Override
    public final long executeLong(VirtualFrame frame) {
        return executeBoolean(frame) ? 1 : 0;
    }
}
