package org.rustlike;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs checking and lowering on threads with large stacks. Both recurse as deep as a source nests, and share the library
 * with every context of the engine: a host's small stack must not overflow halfway through changing it.
 */
public final class DeepStack {
    private static final long STACK_BYTES = 256L << 20;

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "rustlike-compiler", STACK_BYTES, false);
            setDaemon(true);
        }
    }

    /** A thread ends when it has been idle for a second, so there is nothing to shut down. */
    private final ExecutorService workers =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

    /** Runs a short task, and waits for it whatever happens. */
    public <T> T run(Supplier<T> task) {
        if (Thread.currentThread() instanceof Worker) {
            return task.get();
        }
        return finish(start(task));
    }

    <T> Future<T> start(Supplier<T> task) {
        return workers.submit(task::get);
    }

    static <T> T finish(Future<T> result) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return await(result);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Runs a task that gives up when its thread is interrupted, as it is if a limit or the host stops the caller. */
    <T> T runStoppable(Supplier<T> task) {
        Future<T> result = start(task);
        try {
            return TruffleSafepoint.setBlockedThreadInterruptibleFunction((Node) null, DeepStack::await, result);
        } finally {
            result.cancel(true);
        }
    }

    private static <T> T await(Future<T> result) throws InterruptedException {
        try {
            return result.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
