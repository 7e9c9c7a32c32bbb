package org.rustlike.runtime.limits;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.Node;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Stop;

/** The limits that a context's options put on time, nesting, threads and output. {@link Heap} has the one on memory. */
public final class Limits {
    private static final int THREADS_IN_HOST = 256;
    private static final int THREADS_IN_PROCESS = 10_000;

    private final long maxThreads;
    private final Limit timeout;
    private final Limit maxOutput;
    private final Limit maxCallDepth;
    private final boolean perCall;
    private long printed;

    public Limits(OptionValues options) {
        timeout = options.get(Settings.TIMEOUT);
        maxOutput = options.get(Settings.MAX_OUTPUT);
        maxCallDepth = options.get(Settings.MAX_CALL_DEPTH);
        Limit threads = options.get(Settings.MAX_THREADS);
        maxThreads = threads.isSet()
                ? threads.amount()
                : options.get(Settings.STANDALONE) ? THREADS_IN_PROCESS : THREADS_IN_HOST;
        perCall = timeout.isSet() || maxOutput.isSet();
    }

    /** Whether a limit starts again with each evaluation or call from the host. */
    public boolean isPerCall() {
        return perCall;
    }

    /** In nanoseconds. */
    public Limit timeout() {
        return timeout;
    }

    public Stop timeExceeded(@Nullable Node node) {
        return timeout.exceeded("Timeout", "the script ran too long", node);
    }

    /** Refuses one more call on a thread that has {@code depth} of them open. */
    public void requireDepth(int depth, Node node) {
        if (depth >= maxCallDepth.amount()) {
            CompilerDirectives.transferToInterpreter();
            throw maxCallDepth.exceeded("MaxCallDepth", "calls are nested too deeply", node);
        }
    }

    /** How many threads that scripts have started may run at once. */
    public long maxThreads() {
        return maxThreads;
    }

    public void restartOutput() {
        printed = 0;
    }

    /** How many of {@code length} bytes may still be printed. They count as printed. */
    public int allowOutput(int length) {
        int allowed = (int) Math.min(length, maxOutput.amount() - printed);
        printed += allowed;
        return allowed;
    }

    public Stop outputExceeded() {
        return maxOutput.exceeded("MaxOutput", "the script printed too much", null);
    }
}
