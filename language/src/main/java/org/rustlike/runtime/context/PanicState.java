package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.value.Slice;

/** How one thread stands with panics: whether it is unwinding, whether one would be caught, and which it is handling. */
public final class PanicState {
    private final RunContext context;
    private final ThreadState thread;
    private int unwinding;
    private int catching;
    private boolean inHook;
    private @Nullable Panic current;

    PanicState(RunContext context, ThreadState thread) {
        this.context = context;
        this.thread = thread;
    }

    /** Whether drops or the hook are running because of a panic. */
    public boolean isPanicking() {
        return unwinding > 0;
    }

    public void enterUnwinding() {
        unwinding++;
    }

    public void leaveUnwinding() {
        unwinding--;
    }

    public void enterCatching() {
        catching++;
    }

    public void leaveCatching() {
        catching--;
    }

    /**
     * Runs the hook, once for each panic. Rust does so where the panic starts. Here it is wherever the exception first
     * lands, which no script can tell apart, as none of its code runs in between. Without a hook, a panic that nothing
     * will catch is left for the host or the launcher to report.
     */
    @TruffleBoundary
    public void announce(Panic panic) {
        if (panic.isAnnounced()) {
            return;
        }
        if (inHook) {
            throw abort(panic, "thread panicked while processing panic. aborting.");
        }
        Routine hook = context.panicHook();
        if (hook != null) {
            panic.markAnnounced();
            runHook(hook, panic);
        } else if (catching > 0) {
            String report = FailureReports.report(panic, thread.identity().name(), context);
            panic.markAnnounced();
            context.streams().write(Slice.ofText(report), true);
        }
        if (context.env().getOptions().get(Settings.ABORT_ON_PANIC)) {
            report(panic);
            throw Stop.exit(Stop.ABORTED);
        }
    }

    private void runHook(Routine hook, Panic panic) {
        current = panic;
        inHook = true;
        unwinding++;
        try {
            hook.target().call();
        } catch (Panic second) {
            announce(second);
        } finally {
            unwinding--;
            inHook = false;
        }
    }

    /** Reports a panic that cannot unwind, and gives what ends the script. */
    @TruffleBoundary
    public Stop abort(Panic panic, String why) {
        report(panic);
        context.streams().printErr(why + "\n");
        return Stop.exit(Stop.ABORTED);
    }

    /** Prints a panic's message, unless that has been seen to. */
    @TruffleBoundary
    public void report(Panic panic) {
        if (!panic.isAnnounced()) {
            panic.markAnnounced();
            context.streams().printErr(panic.report(thread.identity().name()));
        }
    }

    /** Ends a panic's unwinding, and leaves it for the library to look at. */
    public void caught(Panic panic) {
        announce(panic);
        current = panic;
    }

    /** The panic that has just been caught, or that the hook is called for. */
    public Panic current() {
        return Objects.requireNonNull(current);
    }

    /** As {@link #current}, for the last time. */
    public Panic takeCurrent() {
        Panic panic = current();
        current = null;
        return panic;
    }

    void reset() {
        unwinding = 0;
        catching = 0;
        inHook = false;
        current = null;
    }
}
