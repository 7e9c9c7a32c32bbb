package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the host enters a context's scripts, perhaps again from a callback. Here limits start and end, the JVM's own
 * failures become a script's errors, and output is flushed.
 */
public final class Boundary {
    private final RunContext context;
    private int entries;
    private @Nullable AbstractTruffleException stop;

    Boundary(RunContext context) {
        this.context = context;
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

    public void enter() {
        requireRunning();
        if (entries++ == 0) {
            context.limits().begin();
        }
    }

    /** Most calls have no limit to start, and leave nothing to flush. Compiled code then has only these two tests. */
    public boolean enterIfPlain() {
        if (stop != null || context.limits().isPerCall()) {
            return false;
        }
        entries++;
        return true;
    }

    public boolean leaveIfPlain() {
        if (stop != null || context.limits().isPerCall() || context.streams().isBuffering()) {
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
                failure instanceof StackOverflowError ? context.overflow().error() : Stop.ofJvm("out of memory"));
    }

    public void leave() {
        if (--entries == 0) {
            context.limits().end();
            if (stop != null) {
                stop = null;
                context.recountHeap();
            }
        }
        context.streams().flush();
    }

    /** Notes that the outermost call is to end, so that it does even if the host swallows the exception on the way. */
    public AbstractTruffleException stopped(AbstractTruffleException reason) {
        stop = reason;
        return reason;
    }

    public void requireRunning() {
        if (stop != null) {
            throw stop;
        }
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
