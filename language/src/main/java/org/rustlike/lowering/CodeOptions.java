package org.rustlike.lowering;

import org.graalvm.options.OptionValues;
import org.rustlike.runtime.Settings;

/**
 * The options that change the code, which contexts must agree on to share it. A limit that is unset leaves no trace there.
 *
 * @param ownStack whether the thread that runs the program has a stack large enough to check and lower it
 */
public record CodeOptions(
        boolean traceHeap, boolean countHeap, boolean countDepth, boolean test, boolean colour, boolean ownStack) {
    public static CodeOptions of(OptionValues options) {
        return new CodeOptions(
                options.get(Settings.TRACE_HEAP),
                options.get(Settings.MAX_HEAP).isSet(),
                options.get(Settings.MAX_CALL_DEPTH).isSet(),
                options.get(Settings.TEST),
                options.get(Settings.COLOUR),
                options.get(Settings.STANDALONE));
    }

    /** Whether allocations and releases are reported, which gives drop code to every type that owns memory. */
    boolean accounts() {
        return traceHeap || countHeap;
    }
}
