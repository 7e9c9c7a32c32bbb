package org.rustlike.runtime.limits;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Stops a thread that outlasts its deadline, at its next safepoint.
 *
 * <p>Setting a timer costs far more than a short call does. So a call only notes its deadline, and the timer stays set:
 * when it rings, it looks at the call that is running then.
 */
public final class Alarm {
    /** How soon a call that has been stopped, and has still not ended, is stopped again. */
    private static final long REPEAT_NANOS = 20_000_000;

    private record Call(Thread thread, long deadline) {}

    private record Timer(ScheduledFuture<?> ring, long time) {}

    private final Env env;
    private final ScheduledExecutorService clock;
    private final Function<@Nullable Node, RuntimeException> failure;
    private volatile @Nullable Call running;
    private volatile @Nullable Timer timer;

    /** {@code failure} runs on the late thread, and makes what to throw at the node where that is. */
    public Alarm(Env env, ScheduledExecutorService clock, Function<@Nullable Node, RuntimeException> failure) {
        this.env = env;
        this.clock = clock;
        this.failure = failure;
    }

    /**
     * The timer thread for the alarms of one engine. The JDK's shared one will not do, as the host may keep that busy. The
     * thread ends when no timer is set, so there is nothing to shut down.
     */
    public static ScheduledExecutorService newClock() {
        ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(null, task, "rustlike-timeout", 0, false);
            thread.setDaemon(true);
            return thread;
        });
        clock.setKeepAliveTime(1, TimeUnit.SECONDS);
        clock.allowCoreThreadTimeOut(true);
        clock.setRemoveOnCancelPolicy(true);
        return clock;
    }

    /** {@code deadline} is by {@link System#nanoTime}. */
    @TruffleBoundary
    public void start(long deadline) {
        running = new Call(Thread.currentThread(), deadline);
        Timer set = timer;
        if (set == null || set.time - deadline > 0) {
            setTimer(deadline);
        }
    }

    public void stop() {
        running = null;
    }

    /** Lets go of the context, which a timer that is still set would keep alive. */
    public synchronized void close() {
        Timer set = timer;
        timer = null;
        if (set != null) {
            set.ring.cancel(false);
        }
    }

    private synchronized void setTimer(long time) {
        close();
        timer = new Timer(clock.schedule(this::ring, time - System.nanoTime(), TimeUnit.NANOSECONDS), time);
    }

    /** A call that starts meanwhile is either seen here, or sees that no timer is set. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
    private void ring() {
        Call call;
        synchronized (this) {
            close();
            call = running;
            if (call == null) {
                return;
            }
            if (call.deadline - System.nanoTime() > 0) {
                setTimer(call.deadline);
                return;
            }
        }
        env.submitThreadLocal(new Thread[] {call.thread}, new Expiry(call));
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
                // A callback in the middle may catch the exception and go on.
                setTimer(System.nanoTime() + REPEAT_NANOS);
                throw failure.apply(access.getLocation());
            }
        }
    }
}
