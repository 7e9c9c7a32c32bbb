package org.rustlike.syntax.token;

import java.util.function.Function;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Span;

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

    public static SyntaxError tooDeep(Span span) {
        return new SyntaxError("nesting is too deep: the limit is 1,000 levels", span);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** Runs a step on code that RustLike itself supplies, where a syntax error is a bug in RustLike. */
    public static <T> T trusted(Function<Diagnostics, T> step) {
        Diagnostics diagnostics = new Diagnostics();
        T result;
        try {
            result = step.apply(diagnostics);
        } catch (SyntaxError error) {
            throw new IllegalStateException("syntax error in the library: " + error.diagnostic(), error);
        }
        if (diagnostics.hasErrors()) {
            throw new IllegalStateException("syntax errors in the library: " + diagnostics.errors());
        }
        return result;
    }
}
