package org.rustlike.types.eval;

import org.rustlike.source.Span;

/** Ends a constant evaluation without a value. */
final class EvalFailure extends RuntimeException {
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

    EvalFailure(Reason reason, String message, Span span) {
        super(message, null, false, false);
        this.reason = reason;
        this.span = span;
    }

    static EvalFailure panic(String message, Span span) {
        return new EvalFailure(Reason.PANIC, message, span);
    }

    static EvalFailure unknown(String what, Span span) {
        return new EvalFailure(Reason.UNKNOWN, what, span);
    }
}
