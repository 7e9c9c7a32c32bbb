package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;

/** A node whose value is a float. */
public abstract class DoubleNode extends ExprNode {
    @Override
    public abstract double executeDouble(VirtualFrame frame);

    @Override
    public final Object execute(VirtualFrame frame) {
        return executeDouble(frame);
    }
}
