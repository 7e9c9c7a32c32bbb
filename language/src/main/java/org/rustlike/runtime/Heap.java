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
    private long live;

    Heap(Bound limit) {
        this.limit = limit;
    }

    public boolean isLimited() {
        return limit.isSet();
    }

    public long live() {
        return live;
    }

    public void setLive(long bytes) {
        live = bytes;
    }

    /** Refuses {@code count} things of {@code size} bytes if there is no room for them, and gives their bytes. */
    public long require(long count, long size, @Nullable Node node) {
        long bytes = count * size;
        if (Math.multiplyHigh(count, size) != 0 || bytes < 0 || bytes > limit.amount() - live) {
            CompilerDirectives.transferToInterpreter();
            throw limit.exceeded("MaxHeap", "the script needs too much memory", node);
        }
        return bytes;
    }

    public void charge(long count, long size, @Nullable Node node) {
        if (limit.isSet()) {
            live += require(count, size, node);
        }
    }

    public void release(long bytes) {
        if (limit.isSet()) {
            live -= bytes;
        }
    }
}
