package org.rustlike.runtime.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;

/** A host's value does not fit the type that was declared for it. */
@SuppressWarnings("serial") // Caught before it leaves the call.
final class Mismatch extends ControlFlowException {
    private final String problem;
    private String path = "";

    Mismatch(String problem) {
        this.problem = problem;
    }

    /** Adds the step that led to the value, such as {@code .price} or {@code [2]}, in front of those further in. */
    Mismatch within(String step) {
        path = step + path;
        return this;
    }

    @TruffleBoundary
    String describe() {
        return "`" + path + "`: " + problem;
    }
}
