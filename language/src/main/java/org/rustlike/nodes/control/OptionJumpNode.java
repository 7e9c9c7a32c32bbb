package org.rustlike.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.StatementNode;

/** A test of an {@code Option} that is never built: the code that would give {@code None} jumps to its arm instead. */
public final class OptionJumpNode extends StatementNode {
    private final Jump failure;

    @Child
    private ExprNode attempt;

    @Child
    private ExprNode success;

    @Child
    private ExprNode otherwise;

    public OptionJumpNode(Jump failure, ExprNode attempt, ExprNode success, ExprNode otherwise) {
        this.failure = failure;
        this.attempt = attempt;
        this.success = success;
        this.otherwise = otherwise;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A jump is its identity.
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        Jump jump;
        try {
            jump = attempt.executeStatement(frame);
        } catch (Jump thrown) {
            if (thrown != failure) {
                throw thrown;
            }
            return otherwise.executeStatement(frame);
        }
        if (jump == null) {
            return success.executeStatement(frame);
        }
        return jump == failure ? otherwise.executeStatement(frame) : jump;
    }
}
