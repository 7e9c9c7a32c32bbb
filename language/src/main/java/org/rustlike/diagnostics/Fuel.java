package org.rustlike.diagnostics;

/** Bounds one search that a few lines of source could make exponential, such as one through fields or supertraits. */
public final class Fuel {
    private static final int MAX_STEPS = 1_000_000;

    private final String activity;
    private int steps;

    /** {@code activity} starts the message: "searching these supertraits". */
    public Fuel(String activity) {
        this.activity = activity;
    }

    public void spend() {
        Cancellation.check();
        if (++steps > MAX_STEPS) {
            throw new LimitExceeded(null, activity + " takes too long", MAX_STEPS + " steps");
        }
    }
}
