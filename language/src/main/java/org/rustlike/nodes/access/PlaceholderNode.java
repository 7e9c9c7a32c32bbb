package org.rustlike.nodes.access;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.StatementNode;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/**
 * In compiled code, fills a slot that nothing will read with an empty {@link Slice} or {@link Ref}. Where the paths that
 * give {@code None} and {@code Some} meet, the compiler can merge two such objects without allocating either, but not one
 * of them and null.
 */
public final class PlaceholderNode extends StatementNode {
    private final int slot;
    private final boolean ref;

    public PlaceholderNode(int slot, boolean ref) {
        this.slot = slot;
        this.ref = ref;
    }

    @Override
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode()) {
            frame.setObjectStatic(slot, ref ? new Ref(Values.UNIT, 0) : new Slice(Values.UNIT, 0, 0));
        }
        return null;
    }
}
