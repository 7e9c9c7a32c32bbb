package org.rustlike.diagnostics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.source.Span;

/** Collects the diagnostics of one run, in order and without duplicates. */
public final class Diagnostics {
    /** How many errors one run reports before it stops. */
    public static final int MAX_ERRORS = 100;

    /** Ends a run that has found more errors than its limit; the last diagnostic says so. */
    private static final class TooManyErrors extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooManyErrors() {
            super("too many errors", null, false, false);
        }
    }

    private final List<Diagnostic> reported = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final int maxErrors;
    private int errorCount;
    private final boolean outlastsFatalErrors;
    private boolean silenced;

    public Diagnostics() {
        this(MAX_ERRORS);
    }

    public Diagnostics(int maxErrors) {
        this(maxErrors, false);
    }

    private Diagnostics(int maxErrors, boolean outlastsFatalErrors) {
        this.maxErrors = maxErrors;
        this.outlastsFatalErrors = outlastsFatalErrors;
    }

    /** For an editor, which wants what follows an unbalanced bracket too, and types even where errors are many. */
    public static Diagnostics tolerant() {
        return new Diagnostics(Integer.MAX_VALUE, true);
    }

    public boolean isTolerant() {
        return outlastsFatalErrors;
    }

    public void report(Diagnostic diagnostic) {
        if (silenced) {
            return;
        }
        silenced = diagnostic.isFatal() && !outlastsFatalErrors;
        Span where = diagnostic.span().userSpan();
        if (!seen.add(
                List.of(where.file(), where.start(), where.end(), diagnostic.message(), diagnostic.primaryLabel()))) {
            return;
        }
        if (diagnostic.isError() && ++errorCount > maxErrors) {
            if (errorCount == maxErrors + 1) {
                reported.add(Diagnostic.error(null, "stopping here: more than " + maxErrors + " errors", where));
            }
            throw new TooManyErrors();
        }
        reported.add(diagnostic);
    }

    /** Runs a check, and says whether it reached its end. A limit that ends it early is reported, at {@code source} for want of a better place. */
    public boolean runToLimit(Span source, Runnable check) {
        try {
            check.run();
            return true;
        } catch (TooManyErrors stopped) {
            return false;
        } catch (LimitExceeded limit) {
            errorCount++;
            reported.add(limit.diagnostic(source));
            return false;
        }
    }

    /** Starts a new run. */
    public void clear() {
        reported.clear();
        seen.clear();
        errorCount = 0;
        silenced = false;
    }

    public int errorCount() {
        return errorCount;
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    /** Everything reported so far. */
    public List<Diagnostic> all() {
        return List.copyOf(reported);
    }

    public List<Diagnostic> errors() {
        return reported.stream().filter(Diagnostic::isError).toList();
    }
}
