package org.rustlike.lowering.layout;

import org.rustlike.diagnostics.Cancellation;
import org.rustlike.runtime.error.Stop;

/** Keeps lowering polynomial in the length of the source, and lets it be cancelled. docs/limits.md lists the limits. */
public final class LoweringLimits {
    static final int MAX_TYPES = 100_000;
    static final int MAX_TYPE_PARTS = 10_000;
    public static final int MAX_ALTERNATIVES = 10_000;

    /** Some expressions are lowered twice, and inlining adds the library's. Nesting could make that exponential. */
    private static final int STEPS_PER_EXPRESSION = 16;

    private static final int FREE_STEPS = 200_000;

    private long stepsLeft;

    /** Starts the count for a function whose typed tree has {@code size} nodes. */
    public LoweringLimits(int size) {
        stepsLeft = FREE_STEPS + (long) STEPS_PER_EXPRESSION * size;
    }

    /** Counts the lowering of one expression. */
    public void step() {
        Cancellation.check();
        if (--stepsLeft < 0) {
            throw exceeded("a function's code is over " + STEPS_PER_EXPRESSION + " times as large as its source");
        }
    }

    public static Stop exceeded(String problem) {
        return Stop.unlocated("the program is too complex to run: " + problem);
    }
}
