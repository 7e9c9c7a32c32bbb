package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/**
 * Counts a context's live heap bytes, at the sizes that Rust gives its types, against {@code MaxHeap}. Only code that was
 * lowered for that option reports here.
 */
public final class Heap {
    private final Bound limit;
    private final boolean limited;
    private long room;

    Heap(Bound limit) {
        this.limit = limit;
        this.limited = limit.isSet();
        this.room = limit.amount();
    }

    public boolean isLimited() {
        return limited;
    }

    /** The bytes that may still be allocated. */
    public long room() {
        return room;
    }

    public void setRoom(long bytes) {
        room = bytes;
    }

    public void setLive(long bytes) {
        room = limit.amount() - bytes;
    }

    /** Refuses {@code count} things of {@code size} bytes if there is no room for them, and gives their bytes. */
    public long require(long count, long size, @Nullable Node node) {
        // The size is a constant in compiled code, and so is this quotient.
        if (size > 0 && (count < 0 || count > Long.MAX_VALUE / size || count * size > room)) {
            CompilerDirectives.transferToInterpreter();
            throw limit.exceeded("MaxHeap", "the script needs too much memory", node);
        }
        return count * size;
    }

    public void charge(long count, long size, @Nullable Node node) {
        if (limited) {
            room -= require(count, size, node);
        }
    }

    public void release(long bytes) {
        if (limited) {
            room += bytes;
        }
    }
}
