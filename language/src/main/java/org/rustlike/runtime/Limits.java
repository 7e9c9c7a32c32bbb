package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;

/** The bounds that a context's options put on time, nesting and output. {@link Heap} has the one on memory. */
public final class Limits {
    private final Env env;
    private final Bound timeout;
    private final Bound maxOutput;
    private final Bound maxCallDepth;
    private int depth;
    private long printed;
    private long checkingNanos;
    private long started;
    private @Nullable CompletableFuture<Boolean> alarm;

    Limits(Env env) {
        this.env = env;
        OptionValues options = env.getOptions();
        timeout = options.get(Settings.TIMEOUT);
        maxOutput = options.get(Settings.MAX_OUTPUT);
        maxCallDepth = options.get(Settings.MAX_CALL_DEPTH);
    }

    public boolean hasTimeout() {
        return timeout.isSet();
    }

    /** Starts an evaluation or a call from the host. */
    void begin() {
        printed = 0;
        if (timeout.isSet()) {
            setAlarm();
        }
    }

    void end() {
        if (alarm != null) {
            cancelAlarm(alarm);
        }
    }

    /** Takes the time since the latest start from the next evaluation's, as that one runs what was checked meanwhile. */
    public void chargeCheckingToNext() {
        checkingNanos = timeout.isSet() ? System.nanoTime() - started : 0;
    }

    public void forgetChecking() {
        checkingNanos = 0;
    }

    /** The JDK's shared timer rings, so a context costs no thread. The script stops at its next safepoint. */
    @TruffleBoundary
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the alarm or for the action.
    private void setAlarm() {
        CompletableFuture<Boolean> set = new CompletableFuture<>();
        Thread[] thread = {Thread.currentThread()};
        alarm = set;
        started = System.nanoTime();
        set.thenAccept(rang -> {
            if (rang) {
                env.submitThreadLocal(thread, new Expiry(set));
            }
        });
        set.completeOnTimeout(true, timeout.amount() - checkingNanos, TimeUnit.NANOSECONDS);
        checkingNanos = 0;
    }

    @TruffleBoundary
    private void cancelAlarm(CompletableFuture<Boolean> set) {
        alarm = null;
        set.complete(false);
    }

    private final class Expiry extends ThreadLocalAction {
        private final CompletableFuture<Boolean> source;

        Expiry(CompletableFuture<Boolean> source) {
            super(true, false);
            this.source = source;
        }

        @Override
        protected void perform(Access access) {
            // The call that set this alarm may have ended while it rang.
            if (source == alarm) {
                throw RunContext.get(null)
                        .boundary()
                        .stopped(timeout.exceeded("Timeout", "the script ran too long", access.getLocation()));
            }
        }
    }

    public void enterCall(Node node) {
        if (depth >= maxCallDepth.amount()) {
            CompilerDirectives.transferToInterpreter();
            throw maxCallDepth.exceeded("MaxCallDepth", "calls are nested too deeply", node);
        }
        depth++;
    }

    public void leaveCall() {
        depth--;
    }

    /** How many of {@code length} bytes may still be printed. They count as printed. */
    int allowOutput(int length) {
        int allowed = (int) Math.min(length, maxOutput.amount() - printed);
        printed += allowed;
        return allowed;
    }

    Stop outputExceeded() {
        return maxOutput.exceeded("MaxOutput", "the script printed too much", null);
    }
}
