package org.rustlike.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.Slots;
import org.rustlike.nodes.core.StatementNode;

/** Jumps to the end of the enclosing {@link LabelNode} that has the same {@link Jump}. */
public final class JumpNode extends StatementNode {
    private final Jump jump;
    private final Slots dead;

    /** {@code dead} are the slots whose scopes it leaves. */
    public JumpNode(Jump jump, Slots dead) {
        this.jump = jump;
        this.dead = dead;
    }

    @Override
    public Jump executeStatement(VirtualFrame frame) {
        if (CompilerDirectives.inInterpreter()) {
            return jump;
        }
        dead.clear(frame);
        throw jump;
    }
}
