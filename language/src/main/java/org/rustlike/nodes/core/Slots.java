package org.rustlike.nodes.core;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.rustlike.runtime.value.Kind;

/** A set of frame slots that compiled code clears or copies together. A slot keeps one kind for the whole function. */
public final class Slots {
    public static final Slots NONE = new Slots(new int[0], new Kind[0]);

    @CompilationFinal(dimensions = 1)
    private final int[] indexes;

    @CompilationFinal(dimensions = 1)
    private final Kind[] kinds;

    public int size() {
        return indexes.length;
    }

    public int index(int at) {
        return indexes[at];
    }

    public Slots(int[] indexes, Kind[] kinds) {
        this.indexes = indexes;
        this.kinds = kinds;
    }

    /**
     * Forgets the values. Compiled code must do so when slots fall out of use: a value that stays in one where two paths
     * meet has to be allocated, or takes up a register.
     */
    @ExplodeLoop
    public void clear(VirtualFrame frame) {
        for (int i = 0; i < indexes.length; i++) {
            if (kinds[i] == Kind.OBJECT) {
                frame.setObjectStatic(indexes[i], null);
            } else if (kinds[i] == Kind.DOUBLE) {
                frame.setDoubleStatic(indexes[i], 0);
            } else {
                frame.setLongStatic(indexes[i], 0);
            }
        }
    }

    @ExplodeLoop
    public void copy(VirtualFrame from, VirtualFrame to) {
        for (int i = 0; i < indexes.length; i++) {
            int slot = indexes[i];
            if (kinds[i] == Kind.OBJECT) {
                to.setObjectStatic(slot, from.getObjectStatic(slot));
            } else if (kinds[i] == Kind.DOUBLE) {
                to.setDoubleStatic(slot, from.getDoubleStatic(slot));
            } else {
                to.setLongStatic(slot, from.getLongStatic(slot));
            }
        }
    }
}
