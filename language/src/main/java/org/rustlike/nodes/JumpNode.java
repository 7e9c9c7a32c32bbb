package org.rustlike.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;

/** Leaves for a {@link LabelNode} around it. */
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
