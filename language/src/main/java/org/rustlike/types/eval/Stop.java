package org.rustlike.types.eval;

import org.rustlike.diagnostics.Span;

/** Ends a constant evaluation without a value. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why there is no value. */
    enum Reason {
        /** The program panics; the message is the panic's. */
        PANIC,
        /** The evaluation passed one of its limits. */
        LIMIT,
        /** It needs something that only the run time can do. */
        UNKNOWN,
        /** It needs code whose error is already reported. */
        REPORTED
    }

    final Reason reason;
    final transient Span span;

    Stop(Reason reason, String message, Span span) {
        super(message, null, false, false);
        this.reason = reason;
        this.span = span;
    }

    static Stop panic(String message, Span span) {
        return new Stop(Reason.PANIC, message, span);
    }

    static Stop unknown(String what, Span span) {
        return new Stop(Reason.UNKNOWN, what, span);
    }
}
