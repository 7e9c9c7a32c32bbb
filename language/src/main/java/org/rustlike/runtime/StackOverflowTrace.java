package org.rustlike.runtime;

import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Watches a stack overflow unwind, and notes the innermost functions. Leaving millions of compiled frames takes the JVM
 * minutes, so a process that is about to end anyway can ask to be told as soon as there is room to say so.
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
    Stop error() {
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
