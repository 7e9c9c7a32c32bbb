package org.rustlike.runtime.sync;

import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The lock of a standard stream, which its holder may take again. A thread is known by its number. This is not left to
 * the library, because a stopped thread drops no guard, and the stream must still be of use afterwards.
 */
public final class StreamLock {
    private static final long NOBODY = 0;

    private final WaitQueues queues;
    private final AtomicLong holder = new AtomicLong(NOBODY);
    private int depth;

    public StreamLock(WaitQueues queues) {
        this.queues = queues;
    }

    /** Takes the lock, unless another thread keeps it through a wait of {@code nanos}. */
    public void acquire(@Nullable Node node, long thread, long nanos) {
        while (holder.get() != thread && !holder.compareAndSet(NOBODY, thread)) {
            if (!queues.await(node, this, () -> holder.get() != NOBODY, nanos)) {
                return;
            }
        }
        depth++;
    }

    public void release(long thread) {
        if (holder.get() == thread && --depth == 0) {
            holder.set(NOBODY);
            queues.wakeOne(this);
        }
    }

    /** Frees the lock of a thread that has ended. That thread may have been woken in place of another, so all are. */
    public void abandon(long thread) {
        if (holder.get() == thread) {
            depth = 0;
            holder.set(NOBODY);
        }
        queues.wakeAll(this);
    }
}
