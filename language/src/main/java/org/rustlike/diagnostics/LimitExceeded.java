package org.rustlike.diagnostics;

import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** Ends the check of a source that has passed one of the limits in docs/limits.md. */
public class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String code;
    private final String limit;
    private transient @Nullable Span span;

    /** {@code limit} completes "the limit is ...". */
    public LimitExceeded(@Nullable String code, String message, String limit) {
        super(message, null, false, false);
        this.code = code;
        this.limit = limit;
    }

    /** Blames {@code where}, unless code closer to the cause has named a place. */
    public LimitExceeded at(Span where) {
        if (span == null && !where.userSpan().file().isInternal()) {
            span = where;
        }
        return this;
    }

    /** The error to report; it points at {@code fallback} if no better place is known. */
    public Diagnostic diagnostic(Span fallback) {
        return Diagnostic.error(code, String.valueOf(getMessage()), span == null ? fallback : span)
                .note("the limit is " + limit);
    }
}
