package org.rustlike.runtime.sync;

import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.limits.Waiting;

/** The threads of one context that are asleep, by the object that each waits on. It does the work of Linux's futexes. */
public final class WaitQueues {
    private static final class Sleeper {
        private final Thread thread = Thread.currentThread();
        private volatile boolean woken;
    }

    private final IdentityHashMap<Object, Deque<Sleeper>> queues = new IdentityHashMap<>(4);

    /**
     * Sleeps until {@code key} is woken, unless {@code blocked} is false already. Whoever makes it false and then wakes
     * the key is never missed. Gives false if the time ran out.
     */
    public boolean await(@Nullable Node node, Object key, BooleanSupplier blocked, long nanos) {
        Sleeper sleeper = new Sleeper();
        synchronized (this) {
            if (!blocked.getAsBoolean()) {
                return true;
            }
            queues.computeIfAbsent(key, unused -> new ArrayDeque<>(2)).add(sleeper);
        }
        try {
            Waiting.until(node, () -> sleeper.woken, nanos);
        } finally {
            if (!sleeper.woken) {
                withdraw(key, sleeper);
            }
        }
        return sleeper.woken;
    }

    private synchronized void withdraw(Object key, Sleeper sleeper) {
        Deque<Sleeper> queue = queues.get(key);
        if (queue != null && queue.remove(sleeper) && queue.isEmpty()) {
            queues.remove(key);
        }
    }

    /** Wakes the thread that has waited longest. */
    public void wakeOne(Object key) {
        Sleeper first;
        synchronized (this) {
            Deque<Sleeper> queue = queues.get(key);
            if (queue == null) {
                return;
            }
            first = queue.remove();
            first.woken = true;
            if (queue.isEmpty()) {
                queues.remove(key);
            }
        }
        LockSupport.unpark(first.thread);
    }

    public void wakeAll(Object key) {
        Deque<Sleeper> queue;
        synchronized (this) {
            queue = queues.remove(key);
            if (queue == null) {
                return;
            }
            queue.forEach(sleeper -> sleeper.woken = true);
        }
        queue.forEach(sleeper -> LockSupport.unpark(sleeper.thread));
    }
}
