package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.sync.WaitQueues;
import org.rustlike.runtime.value.Struct;

/**
 * The threads that a context's scripts have started, and the one of the host's that may be with them. What stops one of
 * them stops all, as it would end a process. Only {@code Timeout} spares those whose deadline is still to come.
 */
public final class ScriptThreads {
    /** Linux's {@code EPERM} and {@code EAGAIN}. */
    private static final int NOT_ALLOWED = 1;

    private static final int TOO_MANY = 11;

    /** What the JVM's heap spends on one thread. */
    private static final int THREAD_BYTES = 16 << 10;

    /** A thread that is in the host's own code cannot be hurried, so only closing the context waits longer than this. */
    private static final long PATIENCE_NANOS = 2_000_000_000;

    /**
     * What a new thread is to do.
     *
     * @param stackBytes the stack that Rust would give it
     * @param counts structs whose first word is lowered by one, and woken, when the thread has ended
     */
    public record Launch(
            Routine body, Object argument, long number, String name, long stackBytes, List<Struct> counts) {}

    private final class Worker implements Runnable {
        private final Launch launch;
        private final ScriptThread identity;
        private final ThreadState parent;
        private final long deadline;
        private final @Nullable ByteArrayOutputStream capture =
                context.streams().captured();
        private @Nullable HostEntry entry;
        private boolean stopped;

        Worker(Launch launch, ThreadState parent) {
            this.launch = launch;
            this.identity = new ScriptThread(launch.number, launch.name, new Statics(context.heap()), true);
            this.parent = parent;
            this.deadline = parent.hostEntry().deadline();
        }

        @Override
        public void run() {
            try {
                ThreadState state = ThreadState.get(null);
                state.become(identity);
                state.overflow().endAs(parent.overflow());
                context.streams().capture(capture);
                if (admit(this, state.hostEntry())) {
                    state.hostEntry()
                            .runSpawned(
                                    deadline,
                                    () -> state.runToEnd(
                                            () -> launch.body.target().call(launch.argument)));
                }
            } catch (RuntimeException | AssertionError | LinkageError failure) {
                failed(this, failure);
            } finally {
                ended(this);
            }
        }
    }

    private final RunContext context;
    private final LanguageBase language;
    private final ScriptThread main;
    private final WaitQueues queues;
    private final AtomicLong lastNumber = new AtomicLong(1);
    /** It is its own lock, since Truffle adds to it under a lock that stopping a thread needs too. */
    private final Set<HostEntry> entries = Collections.newSetFromMap(new WeakHashMap<>(2));

    private final Set<Worker> running = new HashSet<>();
    /** The JVM's threads, which live a little longer than their work. */
    private final List<Thread> alive = new ArrayList<>();

    private volatile int runningCount;
    /** Whether a stopped thread has left values undropped, which the heap still counts. */
    private volatile boolean leftValues;
    /** The host's call that is under way. It is followed only once the context is parallel. */
    private volatile @Nullable HostEntry visitor;

    private boolean parallel;

    ScriptThreads(RunContext context, LanguageBase language, WaitQueues queues) {
        this.context = context;
        this.language = language;
        this.queues = queues;
        this.main = new ScriptThread(1, "main", context.statics(), isStandalone());
    }

    private boolean isStandalone() {
        return context.env().getOptions().get(Settings.STANDALONE);
    }

    ScriptThread main() {
        return main;
    }

    public long newNumber() {
        return lastNumber.incrementAndGet();
    }

    /** Whether two threads have ever been in the context at once. The first of them sets this, so it needs no lock. */
    public boolean isParallel() {
        return parallel;
    }

    public boolean anyRunning() {
        return runningCount > 0;
    }

    /** Gives 0, or an error number negated. */
    @TruffleBoundary
    public synchronized long start(ThreadState parent, Launch launch) {
        parent.hostEntry().requireRunning();
        if (!context.env().isCreateThreadAllowed()) {
            return -NOT_ALLOWED;
        }
        if (running.size() >= context.limits().maxThreads()) {
            return -TOO_MANY;
        }
        language.allowParallelContexts();
        becomeParallel();
        Worker worker = new Worker(launch, parent);
        Thread thread;
        try {
            thread = context.env()
                    .newTruffleThreadBuilder(worker)
                    .stackSize(stackBytes(launch.stackBytes))
                    .build();
        } catch (IllegalStateException anotherLanguageAllowsOnlyOne) {
            return -NOT_ALLOWED;
        }
        thread.setName(launch.name + " (RustLike thread " + launch.number + ")");
        thread.setDaemon(true);
        // Truffle may still refuse to let the thread in, as when the context is closing.
        thread.setUncaughtExceptionHandler((refused, failure) -> {
            failed(worker, Stop.unlocated("a thread could not run: " + failure.getMessage()));
            ended(worker);
        });
        context.heap().reserve(THREAD_BYTES, null);
        try {
            thread.start();
        } catch (OutOfMemoryError refusedBySystem) {
            context.heap().changeReserve(-THREAD_BYTES);
            return -TOO_MANY;
        }
        running.add(worker);
        runningCount = running.size();
        if (alive.size() > 2 * running.size()) {
            alive.removeIf(old -> !old.isAlive());
        }
        alive.add(thread);
        return 0;
    }

    /** The interpreter's frames are much larger than Rust's. In a host no limit counts a stack, so a script has no say. */
    private long stackBytes(long inRust) {
        return isStandalone() ? 32 * Math.clamp(inRust, 2L << 20, 32L << 20) : 4L << 20;
    }

    private synchronized boolean admit(Worker worker, HostEntry entry) {
        worker.entry = entry;
        return !worker.stopped;
    }

    private void failed(Worker worker, Throwable failure) {
        RuntimeException reason = reasonFor(worker, failure);
        synchronized (this) {
            leftValues = true;
            if (worker.stopped) {
                return;
            }
            LongPredicate affected = affectedBy(reason);
            stopWorkers(affected);
            HostEntry host = visitor;
            if (host != null && affected.test(host.deadline())) {
                host.order(reason);
                return;
            }
        }
        if (!(reason instanceof AbstractTruffleException error) || (error instanceof Stop stop && !stop.isExit())) {
            context.streams().printErr("error in thread '" + worker.launch.name + "': " + reason.getMessage() + "\n");
        }
    }

    /** A host's exception must reach the other threads as a stop, since their drops could wait for ever on a stopped one. */
    private static RuntimeException reasonFor(Worker worker, Throwable failure) {
        if (failure instanceof AbstractTruffleException error) {
            return HostEntry.isStop(error)
                    ? error
                    : Stop.unlocated("thread '" + worker.launch.name + "' failed: " + error.getMessage());
        }
        return new IllegalStateException(failure);
    }

    /** Tells by its deadline whether a thread is to stop too. */
    private static LongPredicate affectedBy(RuntimeException reason) {
        long now = System.nanoTime();
        return reason instanceof Stop stop && stop.isTimeout() ? deadline -> deadline - now <= 0 : deadline -> true;
    }

    private synchronized void stopWorkers(LongPredicate affected) {
        for (Worker worker : running) {
            if (!worker.stopped && affected.test(worker.deadline)) {
                worker.stopped = true;
                leftValues = true;
                if (worker.entry != null) {
                    worker.entry.order(Stop.unlocated("the script has been stopped"));
                }
            }
        }
    }

    private synchronized void ended(Worker worker) {
        if (!running.remove(worker)) {
            return;
        }
        forget(worker.identity);
        context.heap().changeReserve(-THREAD_BYTES);
        runningCount = running.size();
        notifyAll();
        for (Struct count : worker.launch.counts) {
            count.getAndAdd(0, -1);
            queues.wakeAll(count);
        }
    }

    /** A thread for a test, which {@link #forget} must follow. */
    ScriptThread standIn(String name) {
        return new ScriptThread(newNumber(), name, new Statics(context.heap()), true);
    }

    void forget(ScriptThread ended) {
        ended.locals().close();
        context.streams().abandonLocks(ended.number());
    }

    /** Stops every thread that scripts have started, and waits a while for them to end. */
    @TruffleBoundary
    public synchronized void stopAll() {
        stopWorkers(deadline -> true);
        long start = System.nanoTime();
        boolean interrupted = false;
        while (!running.isEmpty() && System.nanoTime() - start < PATIENCE_NANOS) {
            try {
                wait(PATIENCE_NANOS / 10_000_000);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Stops every thread, and waits until the JVM has none of them left. */
    void close() {
        List<Thread> threads;
        synchronized (this) {
            stopWorkers(deadline -> true);
            threads = List.copyOf(alive);
            alive.clear();
        }
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether the heap should be counted afresh, and can be. It says so once. */
    boolean takeLeftValues() {
        boolean due = leftValues && !anyRunning();
        if (due) {
            leftValues = false;
        }
        return due;
    }

    void register(HostEntry entry) {
        synchronized (entries) {
            entries.add(entry);
        }
    }

    void becomeParallel() {
        synchronized (entries) {
            if (!parallel) {
                visitor = entries.stream().filter(HostEntry::isInside).findAny().orElse(null);
                context.share();
                parallel = true;
            }
        }
    }

    /** Truffle no longer keeps a second thread of the host's out of a parallel context, so this does. */
    @TruffleBoundary
    synchronized void arrive(HostEntry entry, Runnable enter) {
        HostEntry other = visitor;
        if (other != null && other.isInside()) {
            throw new BorderError("another of the host's threads is running a script in this context");
        }
        enter.run();
        visitor = entry;
    }

    /** After this, no thread's failure is passed to the host's call. */
    @TruffleBoundary
    synchronized void depart() {
        visitor = null;
    }
}
