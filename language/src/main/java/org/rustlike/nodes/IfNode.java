package org.rustlike.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code if}, and a {@code match} of few arms. */
public final class IfNode extends BranchingNode {
    private static final int SHORT_SIDE = 16;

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

    /** A short side, such as the way out of a loop, costs less to compile than compiling again would. */
    @Override
    boolean isWorthKeeping(boolean side) {
        List<Node> nodes = NodeUtil.findAllNodeInstances(side ? then : otherwise, Node.class);
        return nodes.size() <= SHORT_SIDE
                && nodes.stream()
                        .allMatch(node -> node instanceof ExprNode
                                && !(node instanceof BranchingNode || node instanceof OperationNodes.OutOfLine));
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
