package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.StackRoom;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.limits.Alarm;
import org.rustlike.runtime.limits.Limits;

/**
 * Where the host enters a context's scripts on one thread, perhaps again from a callback. Here limits start and end, the
 * JVM's own failures become a script's errors, and output is flushed. A thread that a script starts enters here too, once.
 */
public final class HostEntry {
    private final RunContext context;
    private final ThreadState thread;
    private final Limits limits;
    private final ScriptThreads threads;
    private final Alarm alarm;
    /** Weak, because Truffle keeps this object for as long as anything keeps the thread. */
    private final WeakReference<Thread> owner;

    private int entries;
    /** The deepest nesting of entries at which the stack was found to have room, since the outermost one began. */
    private int entriesWithRoom;
    /** Why the outermost call has to end; null while it may go on. */
    private @Nullable AbstractTruffleException stop;

    /** The same, if the reason arose on another thread. */
    private volatile @Nullable RuntimeException ordered;

    private boolean spawned;
    private boolean recountWanted;
    private long deadline;
    private long started;
    private long checkingNanos;

    HostEntry(RunContext context, ThreadState thread, Thread owner) {
        this.owner = new WeakReference<>(owner);
        this.threads = context.threads();
        this.context = context;
        this.thread = thread;
        this.limits = context.limits();
        this.alarm = new Alarm(context.env(), context.clock(), this::timedOut);
    }

    /** That of the current thread. Compiled code must pass a node. */
    public static HostEntry get(@Nullable Node node) {
        return ThreadState.get(node).hostEntry();
    }

    public <T> T run(Supplier<T> script) {
        enter();
        try {
            return script.get();
        } catch (AbstractTruffleException | StackOverflowError | OutOfMemoryError failure) {
            throw failed(failure);
        } finally {
            leave();
        }
    }

    /** Runs the whole of a thread that a script has started, under the deadline of the call that did. */
    void runSpawned(long inheritedDeadline, Supplier<?> script) {
        spawned = true;
        deadline = inheritedDeadline;
        run(script);
    }

    /** By {@link System#nanoTime}. It means nothing unless {@code Timeout} is set. */
    long deadline() {
        return deadline;
    }

    boolean isInside() {
        return entries > 0;
    }

    /** Runs work that the host may ask for between calls too, and that must be under the limits then as well. */
    public <T> T runUnlessEntered(Supplier<T> work) {
        return entries > 0 ? work.get() : run(work);
    }

    /** Runs the check of a source. The next evaluation runs what was checked, and so has that much less time. */
    public <T> T runCheck(Supplier<T> check) {
        checkingNanos = 0;
        T result = run(check);
        checkingNanos = entries == 0 && limits.timeout().isSet() ? System.nanoTime() - started : 0;
        return result;
    }

    public boolean isOutermost() {
        return entries == 1;
    }

    public void enter() {
        requireRunning();
        if (entries > entriesWithRoom) {
            requireStack();
        } else if (entries == 0) {
            if (threads.isParallel() && !spawned) {
                enterBesideThreads();
                return;
            }
            startLimits();
        }
        entries++;
    }

    @TruffleBoundary
    private void enterBesideThreads() {
        threads.arrive(this, () -> {
            startLimits();
            entries++;
        });
        try {
            recountIfDue();
        } catch (RuntimeException | Error failure) {
            leave();
            throw failure;
        }
    }

    /** Recursion through the host must end here, where there is still room to make an error and for the host to handle it. */
    @TruffleBoundary
    private void requireStack() {
        StackRoom.require();
        entriesWithRoom = entries;
    }

    private void startLimits() {
        if (!spawned) {
            context.streams().restartOutput();
        }
        if (limits.timeout().isSet()) {
            if (!spawned) {
                started = System.nanoTime();
                deadline = started + limits.timeout().amount() - checkingNanos;
                checkingNanos = 0;
            }
            alarm.start(deadline);
        }
    }

    /** Most calls have no limit to start, and leave nothing to flush. Compiled code then has only these few tests. */
    public boolean enterIfPlain() {
        if (stop != null || entries > entriesWithRoom || limits.isPerCall() || threads.isParallel()) {
            return false;
        }
        entries++;
        return true;
    }

    public boolean leaveIfPlain() {
        if (stop != null
                || (entries == 1 && entriesWithRoom > 0)
                || limits.isPerCall()
                || threads.isParallel()
                || context.streams().isBuffering()) {
            return false;
        }
        entries--;
        return true;
    }

    /** What to throw for a failure that has reached the boundary. */
    @TruffleBoundary
    public AbstractTruffleException failed(Throwable failure) {
        if (failure instanceof Panic panic) {
            try {
                thread.panics().announce(panic);
            } catch (AbstractTruffleException | StackOverflowError | OutOfMemoryError inHook) {
                return failed(inHook);
            }
            recountWanted |= panic.payload() instanceof Panic.Payload.Boxed;
        }
        if (failure instanceof AbstractTruffleException error) {
            return isStop(error) ? stopped(error) : error;
        }
        return stopped(
                failure instanceof StackOverflowError ? thread.overflow().error() : Stop.unlocated("out of memory"));
    }

    public void leave() {
        try {
            if (entries == 1) {
                endOutermost();
            }
        } finally {
            entries--;
        }
        context.streams().flush();
    }

    private void endOutermost() {
        entriesWithRoom = 0;
        if (limits.timeout().isSet()) {
            alarm.stop();
        }
        if (!spawned && (stop != null || recountWanted || threads.isParallel())) {
            clearUp();
        }
    }

    @TruffleBoundary
    private void clearUp() {
        boolean stopped = stop != null || ordered != null;
        try {
            if (stopped) {
                threads.stopAll();
                thread.leaveAllCalls();
                recountWanted = true;
            }
        } finally {
            threads.depart();
            stop = null;
            ordered = null;
        }
        recountIfDue();
    }

    /** The count walks the statics, so it has to wait until no other thread runs. */
    private void recountIfDue() {
        recountWanted |= threads.takeLeftValues();
        if (recountWanted && !threads.anyRunning()) {
            // If the host interrupts the count, the next call makes up for it.
            context.recountHeap();
            recountWanted = false;
        }
    }

    /** Has the heap counted afresh when the outermost call ends, as values have gone without being dropped. */
    public void recountAtEnd() {
        recountWanted = true;
    }

    /**
     * Notes that the outermost call is to end, so that it does even if the host swallows the exception on the way. The first
     * reason stands, unless the host itself interrupts the context.
     */
    private AbstractTruffleException stopped(AbstractTruffleException reason) {
        if (stop == null || !(reason instanceof Stop)) {
            stop = reason;
        }
        return stop;
    }

    private RuntimeException timedOut(@Nullable Node location) {
        return thrownAt(location, stopped(limits.timeExceeded(location)));
    }

    /** Code of another language could catch a plain error and loop for ever, so there the failure is an interrupt. */
    private static RuntimeException thrownAt(@Nullable Node location, RuntimeException reason) {
        RootNode root = location == null ? null : location.getRootNode();
        LanguageInfo language = root == null ? null : root.getLanguageInfo();
        boolean foreign = language != null
                && !language.getId().equals(LanguageBase.ID)
                && !language.getId().equals("host");
        return foreign && reason instanceof Stop plain ? plain.asInterrupt() : reason;
    }

    /** Ends the outermost call at its thread's next safepoint. Any thread may call this. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the action.
    void order(RuntimeException reason) {
        Thread target = owner.get();
        if (ordered != null || target == null) {
            return;
        }
        ordered = reason;
        context.env().submitThreadLocal(new Thread[] {target}, new ThreadLocalAction(true, false) {
            @Override
            protected void perform(Access access) {
                // The call may have ended meanwhile.
                RuntimeException standing = ordered;
                if (standing != null) {
                    throw thrownAt(access.getLocation(), standing);
                }
            }
        });
    }

    public void requireRunning() {
        RuntimeException reason = stop != null ? stop : ordered;
        if (reason != null) {
            throw reason;
        }
    }

    void close() {
        alarm.close();
    }

    /** Whether an exception ends a script at once, so that it neither drops anything nor becomes an {@code Err}. */
    @TruffleBoundary
    public static boolean isStop(AbstractTruffleException failure) {
        try {
            ExceptionType type = InteropLibrary.getUncached().getExceptionType(failure);
            return failure instanceof Stop || type == ExceptionType.INTERRUPT || type == ExceptionType.EXIT;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }
}
