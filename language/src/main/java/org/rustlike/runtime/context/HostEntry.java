package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.StackRoom;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.limits.Alarm;
import org.rustlike.runtime.limits.Limits;

/**
 * Where the host enters a context's scripts on one thread, perhaps again from a callback. Here limits start and end, the
 * JVM's own failures become a script's errors, and output is flushed.
 */
public final class HostEntry {
    private final RunContext context;
    private final ThreadState thread;
    private final Limits limits;
    private final Alarm alarm;
    private int entries;
    /** The deepest nesting of entries at which the stack was found to have room, since the outermost one began. */
    private int entriesWithRoom;
    /** Why the outermost call has to end; null while it may go on. */
    private @Nullable AbstractTruffleException stop;

    private boolean recountWanted;
    private long started;
    private long checkingNanos;

    HostEntry(RunContext context, ThreadState thread) {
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
            startLimits();
        }
        entries++;
    }

    /** Recursion through the host must end here, where there is still room to make an error and for the host to handle it. */
    @TruffleBoundary
    private void requireStack() {
        StackRoom.require();
        entriesWithRoom = entries;
    }

    private void startLimits() {
        limits.restartOutput();
        if (limits.timeout().isSet()) {
            started = System.nanoTime();
            alarm.start(started + limits.timeout().amount() - checkingNanos);
            checkingNanos = 0;
        }
    }

    /** Most calls have no limit to start, and leave nothing to flush. Compiled code then has only these two tests. */
    public boolean enterIfPlain() {
        if (stop != null || entries > entriesWithRoom || limits.isPerCall()) {
            return false;
        }
        entries++;
        return true;
    }

    public boolean leaveIfPlain() {
        if (stop != null
                || (entries == 1 && entriesWithRoom > 0)
                || limits.isPerCall()
                || context.streams().isBuffering()) {
            return false;
        }
        entries--;
        return true;
    }

    /** What to throw for a failure that has reached the boundary. */
    @TruffleBoundary
    public AbstractTruffleException failed(Throwable failure) {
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
        if (stop != null || recountWanted) {
            stop = null;
            thread.leaveAllCalls();
            // If the host interrupts the count, the next call makes up for it.
            recountWanted = true;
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

    /** Code of another language could catch a plain error and loop for ever, so there the failure is an interrupt. */
    private RuntimeException timedOut(@Nullable Node location) {
        Stop timeout = limits.timeExceeded(location);
        AbstractTruffleException reason = stopped(timeout);
        RootNode root = location == null ? null : location.getRootNode();
        LanguageInfo language = root == null ? null : root.getLanguageInfo();
        boolean foreign = language != null
                && !language.getId().equals(LanguageBase.ID)
                && !language.getId().equals("host");
        return foreign ? timeout.asInterrupt() : reason;
    }

    public void requireRunning() {
        if (stop != null) {
            throw stop;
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
