package org.rustlike.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;

/** A host's value does not fit the type that was declared for it. */
@SuppressWarnings("serial") // Caught before it leaves the call.
public final class ValueMismatch extends ControlFlowException {
    private final String problem;
    private String path = "";

    public ValueMismatch(String problem) {
        this.problem = problem;
    }

    /** Adds the step that led to the value, such as {@code .price} or {@code [2]}, in front of those further in. */
    public ValueMismatch within(String step) {
        path = step + path;
        return this;
    }

    @TruffleBoundary
    public String describe() {
        return "`" + path + "`: " + problem;
    }
}
