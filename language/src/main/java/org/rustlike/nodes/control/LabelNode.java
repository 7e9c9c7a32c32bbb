package org.rustlike.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.StatementNode;

/** The target of a jump: it runs its body, and ends normally if the body leaves by this jump. */
public final class LabelNode extends StatementNode {
    private final Jump target;

    @Child
    private ExprNode body;

    public LabelNode(Jump target, ExprNode body) {
        this.target = target;
        this.body = body;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A jump is its identity.
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        try {
            Jump jump = body.executeStatement(frame);
            return jump == target ? null : jump;
        } catch (Jump jump) {
            if (jump != target) {
                throw jump;
            }
            return null;
        }
    }
}
