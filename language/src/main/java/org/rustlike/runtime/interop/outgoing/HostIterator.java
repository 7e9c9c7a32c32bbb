package org.rustlike.runtime.interop.outgoing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.type.HostSignature;

/** An iterator for the host, over a collection or through a script's own iterator. */
@ExportLibrary(InteropLibrary.class)
final class HostIterator implements TruffleObject {
    /** Gives the next element, or null at the end. */
    private interface Source {
        @Nullable
        Object next();
    }

    private final Source source;
    private @Nullable Object waiting;
    private boolean ended;

    private HostIterator(Source source) {
        this.source = source;
    }

    static HostIterator over(HeldElements contents) {
        long[] index = {0};
        return new HostIterator(() -> index[0] < contents.size() ? contents.element(index[0]++) : null);
    }

    /** Each step is a call of its own, within the context's limits. */
    static HostIterator draining(HostValue iterator, HostSignature next) {
        return new HostIterator(() -> {
            try {
                return next.entry().call(iterator);
            } catch (ErrValue end) {
                return null;
            }
        });
    }

    @ExportMessage
    boolean isIterator() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasIteratorNextElement() {
        if (waiting == null && !ended) {
            waiting = source.next();
            ended = waiting == null;
        }
        return !ended;
    }

    @ExportMessage
    @TruffleBoundary
    Object getIteratorNextElement() throws StopIterationException {
        Object element = hasIteratorNextElement() ? waiting : null;
        if (element == null) {
            throw StopIterationException.create();
        }
        waiting = null;
        return element;
    }
}
