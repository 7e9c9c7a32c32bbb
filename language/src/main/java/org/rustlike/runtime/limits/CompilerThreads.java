package org.rustlike.runtime.limits;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.rustlike.runtime.error.StackRoom;

/**
 * Runs checking and lowering on threads with large stacks. Both recurse as deep as a source nests, and change what the
 * contexts of an engine share: a host's small stack must not overflow halfway through that.
 *
 * <p>A task must give up with a {@link CancellationException} when its thread is interrupted.
 */
public final class CompilerThreads {
    private static final long STACK_BYTES = 256L << 20;

    /** A task that is running, for which the thread that started it can wait. */
    public static final class Job<T> extends FutureTask<T> {
        private final Thread caller = Thread.currentThread();

        private Job(Supplier<T> task) {
            super(task::get);
        }

        @Override
        protected void done() {
            LockSupport.unpark(caller);
        }

        /** Gives the result, or throws what the task threw. If a limit or the host ends the wait, the task is cancelled. */
        public T await() {
            try {
                Waiting.until(null, this::isDone, Long.MAX_VALUE);
            } finally {
                cancel(true);
            }
            if (state() == State.SUCCESS) {
                return resultNow();
            }
            if (exceptionNow() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) exceptionNow();
        }
    }

    /** A thread ends when it has been idle for a second, so there is nothing to shut down. */
    private final Executor workers =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> {
                Thread worker = new Thread(null, task, "rustlike-compiler", STACK_BYTES, false);
                worker.setDaemon(true);
                return worker;
            });

    public <T> Job<T> start(Supplier<T> task) {
        Job<T> job = new Job<>(task);
        workers.execute(job);
        return job;
    }

    /** Runs a task, and waits for it until a limit or the host stops the caller. */
    public <T> T run(Supplier<T> task) {
        StackRoom.require();
        return start(task).await();
    }

    /**
     * Runs a task on this thread, which has a large stack and no {@code Timeout}. {@code Context.interrupt} and {@code
     * close(true)} interrupt the thread, and then throw at the safepoint. After any other interrupt the task starts again.
     */
    public static <T> T runHere(Supplier<T> task) {
        StackRoom.require();
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                TruffleSafepoint.poll(null);
                try {
                    return task.get();
                } catch (CancellationException cancelled) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
