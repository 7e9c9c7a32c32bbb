package org.rustlike.syntax;

import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Span;

/** Abandons the construct being lexed or parsed; whoever recovers reports the diagnostic. */
public final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public SyntaxError(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public SyntaxError(String message, Span span) {
        this(Diagnostic.error(null, message, span));
    }

    static SyntaxError unsupported(String feature, Span span) {
        return new SyntaxError(Diagnostic.unsupported(feature, span));
    }

    static SyntaxError tooDeep(Span span) {
        return new SyntaxError("nesting is too deep: the limit is 1,000 levels", span);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
