package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Values;

/** A node that runs for its effect, and whose value is {@code ()}. */
public abstract class StatementNode extends ExprNode {
    @Override
    public abstract @Nullable Jump executeStatement(VirtualFrame frame);

    @Override
    public final Object execute(VirtualFrame frame) {
        Jump.throwIfAny(executeStatement(frame));
        return Values.UNIT;
    }
}
