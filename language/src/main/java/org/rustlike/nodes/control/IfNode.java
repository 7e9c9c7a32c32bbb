package org.rustlike.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.OutOfLineNode;

/** {@code if}, and a {@code match} of few arms. */
public final class IfNode extends ExprNode {
    private static final int SHORT_SIDE = 16;
    private static final int WARM = 1000;

    private final CountingConditionProfile profile = CountingConditionProfile.create();
    private int runsUntilWarm = WARM;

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

    /**
     * Tells the profile that each short side has been taken. Compiling such a side, like the way out of a loop, costs less than
     * discarding the code when it is first taken.
     */
    private void keepShortSides() {
        if (isShort(then)) {
            profile.profile(true);
        }
        if (isShort(otherwise)) {
            profile.profile(false);
        }
    }

    private static boolean isShort(ExprNode side) {
        int[] nodes = {0};
        boolean[] plain = {true};
        side.accept(node -> {
            plain[0] &= ++nodes[0] <= SHORT_SIDE
                    && node instanceof ExprNode
                    && !(node instanceof IfNode || node instanceof OutOfLineNode);
            return plain[0];
        });
        return plain[0];
    }

    private boolean holds(VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter() && runsUntilWarm > 0 && --runsUntilWarm == 0) {
            keepShortSides();
        }
        return profile.profile(condition.executeBoolean(frame));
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
