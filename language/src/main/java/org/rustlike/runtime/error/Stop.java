package org.rustlike.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.NameList;

/** Ends an evaluation at once: nothing is dropped, and a script cannot catch it. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial") // Truffle's exceptions refuse to be serialised.
public final class Stop extends AbstractTruffleException {
    /** The exit status of a process that SIGABRT ended. */
    public static final int ABORTED = 134;
    /** The exit status of a process that SIGPIPE ended. */
    public static final int PIPE_CLOSED = 141;

    /** How the message of {@link #unsupported} starts. */
    public static final String UNSUPPORTED = "unsupported: ";

    private static final int TRACE_LIMIT = 200;
    private static final String LIMIT_MEMBER = "limit";

    private final ExceptionType type;
    private final int status;
    private final @Nullable String limit;
    private final @Nullable Site site;

    private Stop(
            String message,
            ExceptionType type,
            int status,
            @Nullable String limit,
            @Nullable Node node,
            @Nullable Site site) {
        super(message, null, TRACE_LIMIT, node);
        this.type = type;
        this.status = status;
        this.limit = limit;
        this.site = site;
    }

    @TruffleBoundary
    public static Stop exit(int status) {
        return new Stop("exit with status " + status, ExceptionType.EXIT, status, null, null, null);
    }

    /** The script asked for more than the JVM could ever give. */
    @TruffleBoundary
    public static Stop exhausted(String message, @Nullable Node node) {
        return new Stop(message, ExceptionType.RUNTIME_ERROR, 0, null, node, Site.running(node));
    }

    /** The script reached the limit of an option, whose short name the host finds in the member {@code limit}. */
    @TruffleBoundary
    public static Stop atLimit(String option, String message, @Nullable Node node) {
        return new Stop(message, ExceptionType.RUNTIME_ERROR, 0, option, node, Site.running(node));
    }

    /** Unsafe code did what Rust does not allow. */
    @TruffleBoundary
    public static Stop undefined(String what, @Nullable Node node) {
        return exhausted("undefined behavior: " + what, node);
    }

    /** Unsafe code did what Rust may allow, but our values cannot mirror. */
    @TruffleBoundary
    public static Stop unsupported(String what, @Nullable Node node) {
        return exhausted(UNSUPPORTED + what, node);
    }

    /** A failure without a place: the JVM's stack or memory ran out and has been unwound, or lowering gave up. */
    @TruffleBoundary
    public static Stop unlocated(String message) {
        return new Stop(message, ExceptionType.RUNTIME_ERROR, 0, null, null, null);
    }

    /** The same failure in the form that the {@code catch} of another language must let pass. */
    @TruffleBoundary
    public Stop asInterrupt() {
        return new Stop(String.valueOf(getMessage()), ExceptionType.INTERRUPT, 0, limit, null, site);
    }

    public boolean isTimeout() {
        return "Timeout".equals(limit);
    }

    /** Whether this is an exit that a process would clean up for, and not its death by a signal. */
    public boolean isOrderlyExit() {
        return isExit() && status != ABORTED && status != PIPE_CLOSED;
    }

    public boolean isExit() {
        return type == ExceptionType.EXIT;
    }

    @Override
    public @Nullable SourceSection getEncapsulatingSourceSection() {
        return site == null ? null : site.section();
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return type;
    }

    @ExportMessage
    int getExceptionExitStatus() throws UnsupportedMessageException {
        if (!isExit()) {
            throw UnsupportedMessageException.create();
        }
        return status;
    }

    @ExportMessage
    boolean hasMembers() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMembers(boolean includeInternal) {
        return new NameList(limit == null ? List.of() : List.of(LIMIT_MEMBER));
    }

    @ExportMessage
    boolean isMemberReadable(String name) {
        return limit != null && LIMIT_MEMBER.equals(name);
    }

    @ExportMessage
    Object readMember(String name) throws UnknownIdentifierException {
        if (limit == null || !LIMIT_MEMBER.equals(name)) {
            throw UnknownIdentifierException.create(name);
        }
        return limit;
    }
}
