package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import org.graalvm.options.OptionValues;

/** The bounds that a context's options put on time, nesting and output. {@link Heap} has the one on memory. */
public final class Limits {

    private final Bound timeout;
    private final Bound maxOutput;
    private final Bound maxCallDepth;
    private final Alarm alarm;
    private final boolean perCall;
    private int depth;
    private long printed;
    private long checkingNanos;
    private long started;

    Limits(Env env) {

        OptionValues options = env.getOptions();
        timeout = options.get(Settings.TIMEOUT);
        maxOutput = options.get(Settings.MAX_OUTPUT);
        maxCallDepth = options.get(Settings.MAX_CALL_DEPTH);
        alarm = new Alarm(env, timeout);
        perCall = timeout.isSet() || maxOutput.isSet();
    }

    /** Whether a limit starts again with each evaluation or call. */
    boolean isPerCall() {
        return perCall;
    }

    public boolean hasTimeout() {
        return timeout.isSet();
    }

    /** Starts an evaluation or a call from the host. */
    void begin() {
        printed = 0;
        if (timeout.isSet()) {
            started = System.nanoTime();
            alarm.start(started + timeout.amount() - checkingNanos);
            checkingNanos = 0;
        }
    }

    void end() {
        if (timeout.isSet()) {
            alarm.stop();
        }
    }

    void close() {
        alarm.close();
    }

    /** Takes the time since the latest start from the next evaluation's, as that one runs what was checked meanwhile. */
    public void chargeCheckingToNext() {
        checkingNanos = timeout.isSet() ? System.nanoTime() - started : 0;
    }

    public void forgetChecking() {
        checkingNanos = 0;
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
