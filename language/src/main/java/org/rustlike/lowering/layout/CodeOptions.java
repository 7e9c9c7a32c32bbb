package org.rustlike.lowering.layout;

import java.util.function.Supplier;
import org.graalvm.options.OptionValues;
import org.rustlike.runtime.limits.CompilerThreads;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.source.Edition;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;

/**
 * The options that change the code, which contexts must agree on to share it. A limit that is unset leaves no trace there.
 *
 * @param standalone whether the launcher runs the program, on a thread with a stack large enough to check and lower it
 */
public record CodeOptions(
        Origin origin,
        String libraries,
        boolean traceHeap,
        boolean countHeap,
        boolean countDepth,
        boolean test,
        boolean colour,
        boolean standalone,
        boolean standaloneWithTimeout) {
    public static CodeOptions of(OptionValues options) {
        boolean standalone = options.get(Settings.STANDALONE);
        Origin origin = Origin.of(Edition.ofYear(options.get(Settings.EDITION)));
        return new CodeOptions(
                options.get(Settings.ALLOW_UNSAFE) ? origin.with(Privilege.UNSAFE) : origin,
                options.get(Settings.LIBRARIES),
                options.get(Settings.TRACE_HEAP),
                options.get(Settings.MAX_HEAP).isSet(),
                options.get(Settings.MAX_CALL_DEPTH).isSet(),
                options.get(Settings.TEST),
                options.get(Settings.COLOUR),
                standalone,
                standalone && options.get(Settings.TIMEOUT).isSet());
    }

    /** Whether allocations and releases are reported, which gives drop code to every type that owns memory. */
    boolean accounts() {
        return traceHeap || countHeap;
    }

    /** Runs checking or lowering where it has enough stack and can be stopped. Without a hand-over, {@code rlk} starts sooner. */
    public <T> T compile(CompilerThreads threads, Supplier<T> task) {
        return standalone && !standaloneWithTimeout ? CompilerThreads.runHere(task) : threads.run(task);
    }
}
