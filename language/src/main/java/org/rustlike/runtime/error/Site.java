package org.rustlike.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/**
 * A range of the user's source, attached to nodes. Library code has none, so that a panic or a limit names the user's
 * line that led to it.
 */
public record Site(Source source, int start, int end) {
    /** A node that may stand for some of the user's code. */
    public interface Holder {
        @Nullable
        Site site();
    }

    /** The root of a function that may be marked {@code #[track_caller]}. */
    public interface Function {
        boolean tracksCaller();
    }

    /** The place that a panic at {@code node} names: as {@link #running}, but past the functions that track their callers. */
    @TruffleBoundary
    public static @Nullable Site blamed(Node node) {
        Site site = unlessTracking(node);
        if (site == null) {
            site = Truffle.getRuntime().iterateFrames(frame -> unlessTracking(frame.getCallNode()));
        }
        return site != null ? site : running(node);
    }

    private static @Nullable Site unlessTracking(@Nullable Node node) {
        return node != null && node.getRootNode() instanceof Function function && function.tracksCaller()
                ? null
                : around(node);
    }

    /** The innermost place in the user's code that led to {@code node}, which is running. */
    @TruffleBoundary
    public static @Nullable Site running(@Nullable Node node) {
        Site site = around(node);
        return site != null ? site : Truffle.getRuntime().iterateFrames(frame -> around(frame.getCallNode()));
    }

    /** The innermost place in the user's code that holds {@code node}, within its function. */
    public static @Nullable Site around(@Nullable Node node) {
        for (Node at = node; at != null; at = at.getParent()) {
            if (at instanceof Holder holder && holder.site() != null) {
                return holder.site();
            }
        }
        return null;
    }

    public SourceSection section() {
        return source.createSection(start, end - start);
    }

    public String fileAndLine() {
        return source.getName() + ":" + line();
    }

    public int line() {
        return source.getLineNumber(start);
    }

    /** In characters, from 1. */
    public int column() {
        int lineStart = source.getLineStartOffset(line());
        if (lineStart == 0 && start > 0 && source.getCharacters().charAt(0) == '\uFEFF') {
            // A byte-order mark takes no column.
            lineStart = 1;
        }
        return Character.codePointCount(source.getCharacters(), lineStart, start) + 1;
    }

    @Override
    public String toString() {
        return fileAndLine() + ":" + column();
    }
}
