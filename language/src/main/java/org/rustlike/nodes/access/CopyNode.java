package org.rustlike.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.value.Copier;

/** Copies an object of a {@code Copy} type. */
public final class CopyNode extends ExprNode {
    private final Copier copier;

    @Child
    private ExprNode original;

    public CopyNode(Copier copier, ExprNode original) {
        this.copier = copier;
        this.original = original;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        return copier.copy(objectOf(original, frame));
    }
}
