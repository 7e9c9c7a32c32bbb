package org.rustlike.runtime.limits;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Blocks a script's thread in a way that {@code Timeout}, {@code Context.interrupt} and {@code close(true)} can end.
 *
 * <p>Truffle's own way wakes the thread by interrupting it, and so would swallow an interrupt that the host had sent.
 * Here Truffle unparks the thread, and the host's interrupt flag is set again afterwards.
 */
public final class Waiting implements TruffleSafepoint.Interrupter {
    private volatile boolean safepointWanted;
    private boolean interruptedByHost;

    private Waiting() {}

    /** Waits until {@code done} holds or the time is over. Whoever makes it hold must unpark this thread. */
    @TruffleBoundary
    public static void until(@Nullable Node node, BooleanSupplier done, long nanos) {
        Waiting waiting = new Waiting();
        long start = System.nanoTime();
        try {
            TruffleSafepoint.getCurrent()
                    .setBlocked(node, waiting, condition -> waiting.park(condition, start, nanos), done, null, null);
        } finally {
            if (waiting.interruptedByHost) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void park(BooleanSupplier done, long start, long nanos) throws InterruptedException {
        while (!done.getAsBoolean() && System.nanoTime() - start < nanos) {
            if (safepointWanted) {
                safepointWanted = false;
                throw new InterruptedException();
            }
            interruptedByHost |= Thread.interrupted();
            LockSupport.parkNanos(nanos - (System.nanoTime() - start));
        }
    }

    @Override
    public void interrupt(Thread thread) {
        safepointWanted = true;
        LockSupport.unpark(thread);
    }

    @Override
    public void resetInterrupted() {
        safepointWanted = false;
    }
}
