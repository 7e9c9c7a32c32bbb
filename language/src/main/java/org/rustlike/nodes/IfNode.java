package org.rustlike.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** {@code if}, and a {@code match} of few arms. */
public final class IfNode extends BranchingNode {
    @Child
    private ExprNode condition;

    @Child
    private ExprNode then;

    @Child
    private ExprNode otherwise;

    public IfNode(ExprNode condition, ExprNode then, ExprNode otherwise) {
        this.condition = condition;
        this.then = then;
        this.otherwise = otherwise;
    }

    private boolean holds(VirtualFrame frame) {
        return profile(condition.executeBoolean(frame));
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        return holds(frame) ? then.execute(frame) : otherwise.execute(frame);
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        return holds(frame) ? longOf(then, frame) : longOf(otherwise, frame);
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        return holds(frame) ? then.executeDouble(frame) : otherwise.executeDouble(frame);
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        return holds(frame) ? then.executeBoolean(frame) : otherwise.executeBoolean(frame);
    }

    @Override
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        if (holds(frame)) {
            return then.executeStatement(frame);
        }
        return otherwise instanceof ConstantNodes.OfLong ? null : otherwise.executeStatement(frame);
    }
}
