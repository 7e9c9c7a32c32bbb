package org.rustlike.runtime.error;

import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Notes the innermost functions while a stack overflow unwinds, for its message. Unwinding millions of compiled frames
 * takes the JVM minutes, so {@code rlk} can ask to be called back as soon as there is enough stack to report the error
 * and exit.
 */
public final class StackOverflowTrace {
    private static final int FRAMES_FOR_ROOM = 5000;

    private final RootNode[] innermost = new RootNode[6];
    private @Nullable Consumer<Stop> ending;
    private int framesLeft;
    private int noted;

    /** Sets what reports the overflow and ends the process. */
    public void endWith(Consumer<Stop> action) {
        ending = action;
    }

    /** Ends in the way that the trace of another thread does. */
    public void endAs(StackOverflowTrace other) {
        ending = other.ending;
    }

    /** Runs with hardly any stack, so it calls and allocates next to nothing. */
    public void leave(RootNode function) {
        if (noted < innermost.length && !function.isInternal()) {
            innermost[noted++] = function;
        }
        if (ending != null && ++framesLeft == FRAMES_FOR_ROOM) {
            ending.accept(error());
        }
    }

    /** The error for the overflow that has unwound. */
    public Stop error() {
        StringBuilder message = new StringBuilder("stack overflow: calls are nested too deeply");
        for (int i = 0; i < noted; i++) {
            SourceSection place = innermost[i].getSourceSection();
            message.append("\n  in ")
                    .append(innermost[i].getName())
                    .append(" at ")
                    .append(place.getSource().getName())
                    .append(':')
                    .append(place.getStartLine());
        }
        message.append(noted == innermost.length ? "\n  ..." : "");
        Stop error = Stop.unlocated(message.toString());
        noted = 0;
        framesLeft = 0;
        return error;
    }
}
