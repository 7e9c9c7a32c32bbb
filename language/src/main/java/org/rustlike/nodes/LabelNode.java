package org.rustlike.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** Where a jump ends: after the body. */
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
