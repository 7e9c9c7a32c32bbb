package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Stops a call that outlasts its time, at the script's next safepoint.
 *
 * <p>Setting a timer costs far more than a short call does. So a call only notes its deadline, and the one timer stays
 * set: when it rings, it looks at the call that is running then. It is the JDK's shared one, so a context costs no thread.
 */
final class Alarm {
    private record Call(Thread thread, long deadline) {}

    private record Timer(CompletableFuture<Boolean> ring, long time) {}

    private final Env env;
    private final Bound timeout;
    private volatile @Nullable Call running;
    private volatile @Nullable Timer timer;

    Alarm(Env env, Bound timeout) {
        this.env = env;
        this.timeout = timeout;
    }

    /** {@code deadline} is by {@link System#nanoTime}. */
    @TruffleBoundary
    void start(long deadline) {
        running = new Call(Thread.currentThread(), deadline);
        Timer set = timer;
        if (set == null || set.time - deadline > 0) {
            setTimer(deadline);
        }
    }

    void stop() {
        running = null;
    }

    /** Lets go of the context, which a timer that is still set would keep alive. */
    synchronized void close() {
        Timer set = timer;
        timer = null;
        if (set != null) {
            set.ring.complete(false);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the timer.
    private synchronized void setTimer(long time) {
        close();
        CompletableFuture<Boolean> ring = new CompletableFuture<>();
        timer = new Timer(ring, time);
        ring.thenAccept(rang -> {
            if (rang) {
                look(ring);
            }
        });
        ring.completeOnTimeout(true, time - System.nanoTime(), TimeUnit.NANOSECONDS);
    }

    /** A call that starts meanwhile is either seen here, or sees that no timer is set. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
    private synchronized void look(CompletableFuture<Boolean> ring) {
        Timer set = timer;
        if (set == null || set.ring != ring) {
            return;
        }
        timer = null;
        Call call = running;
        if (call != null && call.deadline - System.nanoTime() > 0) {
            setTimer(call.deadline);
        } else if (call != null) {
            env.submitThreadLocal(new Thread[] {call.thread}, new Expiry(call));
        }
    }

    private final class Expiry extends ThreadLocalAction {
        private final Call late;

        Expiry(Call late) {
            super(true, false);
            this.late = late;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // The late call may have ended meanwhile, and another begun.
        protected void perform(Access access) {
            if (late == running) {
                throw RunContext.get(null)
                        .boundary()
                        .stopped(timeout.exceeded("Timeout", "the script ran too long", access.getLocation()));
            }
        }
    }
}
