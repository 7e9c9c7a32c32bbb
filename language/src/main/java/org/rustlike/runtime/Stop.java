package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** Ends an evaluation at once: nothing is dropped, and a script cannot catch it. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class Stop extends AbstractTruffleException {
    /** The statuses of a process that SIGABRT or SIGPIPE ended. */
    public static final int ABORTED = 134;

    public static final int PIPE_CLOSED = 141;

    private static final int TRACE_LIMIT = 200;

    private final boolean exit;
    private final int status;
    private final @Nullable Site site;

    private Stop(String message, boolean exit, int status, @Nullable Node node, @Nullable Site site) {
        super(message, null, TRACE_LIMIT, node);
        this.exit = exit;
        this.status = status;
        this.site = site;
    }

    @TruffleBoundary
    public static Stop exit(int status) {
        return new Stop("exit with status " + status, true, status, null, null);
    }

    /** Something ran out: the stack, memory, or what an option allows. */
    @TruffleBoundary
    public static Stop exhausted(String message, @Nullable Node node) {
        return new Stop(message, false, 0, node, Site.running(node));
    }

    /** The JVM ran out of stack or memory. The place where it did has been unwound by now. */
    @TruffleBoundary
    static Stop ofJvm(String message) {
        return new Stop(message, false, 0, null, null);
    }

    public boolean isExit() {
        return exit;
    }

    @Override
    public @Nullable SourceSection getEncapsulatingSourceSection() {
        return site == null ? null : site.section();
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return exit ? ExceptionType.EXIT : ExceptionType.RUNTIME_ERROR;
    }

    @ExportMessage
    int getExceptionExitStatus() throws UnsupportedMessageException {
        if (!exit) {
            throw UnsupportedMessageException.create();
        }
        return status;
    }
}
