package org.rustlike.resolve.graph;

import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.source.Expansion;
import org.rustlike.source.Span;

/** The limits that hold for a whole crate, as opposed to one item. Only the thread that holds the crate's lock counts. */
public final class Budget {
    /** The levels that it takes to work out one definition for another, which needs far more stack than an expression. */
    public static final int DEFINITION = 20;

    private static final int DEFAULT_RECURSION_LIMIT = 128;
    private static final int MAX_RECURSION_LIMIT = 4096;
    private static final int MAX_EXPANSIONS = 500_000;
    private static final int MAX_TOKENS = 32_000_000;
    private static final int MAX_TEXT = 64 << 20;
    private static final int MAX_INCLUSIONS = 2000;

    /** Chosen so that checking and lowering fit the stacks that they run on. */
    private static final int MAX_LEVELS = 100_000;

    private int expansions;
    private int inclusions;
    private long tokens;
    private long text;
    private int levels;
    private int recursionLimit = DEFAULT_RECURSION_LIMIT;

    /** How deep macro calls may nest, and how often a value is dereferenced unasked. */
    public int recursionLimit() {
        return recursionLimit;
    }

    public void setRecursionLimit(int asked) {
        recursionLimit = Math.min(asked, MAX_RECURSION_LIMIT);
    }

    public void startExpansion(Expansion expansion) {
        Cancellation.check();
        if (expansion.depth() > recursionLimit) {
            throw tooMuch(expansion, recursionLimit + " nested expansions");
        }
        if (++expansions > MAX_EXPANSIONS) {
            throw tooMuch(expansion, MAX_EXPANSIONS + " expansions in all");
        }
    }

    public void finishExpansion(Expansion expansion) {
        tokens += expansion.tokens();
        if (tokens > MAX_TOKENS) {
            throw tooMuch(expansion, MAX_TOKENS + " tokens from all expansions");
        }
    }

    private static LimitExceeded tooMuch(Expansion expansion, String limit) {
        return new LimitExceeded(
                        null, "recursion limit reached while expanding `" + expansion.macroName() + "!`", limit)
                .at(expansion.callSite().outermostCall());
    }

    /** Counts a string that a built-in macro has made. */
    public void countText(String made, Span call) {
        text += made.length();
        if (text > MAX_TEXT) {
            throw new LimitExceeded(null, "the macros of this program build too much text", "64 MiB in all")
                    .at(call.outermostCall());
        }
    }

    /** Counts a file that {@code include!} has read. Its tokens show no trace of the call, so one that includes itself is found only so. */
    public void countInclusion(String included, Span call) {
        countText(included, call);
        if (++inclusions > MAX_INCLUSIONS) {
            throw new LimitExceeded(
                            null,
                            "too many files are included; one may include itself",
                            MAX_INCLUSIONS + " calls of `include!`")
                    .at(call.outermostCall());
        }
    }

    /** Goes deeper in a recursion that no bracket bounds, such as a chain of operators or of aliases. Pair it with {@link #ascend}. */
    public void descend(int by, Span span) {
        Cancellation.check();
        if (levels + by > MAX_LEVELS) {
            throw new LimitExceeded(
                            null,
                            "this depends on too long a chain of other code",
                            MAX_LEVELS + " nested expressions, or " + MAX_LEVELS / DEFINITION
                                    + " definitions that each need the next")
                    .at(span);
        }
        levels += by;
    }

    public void ascend(int by) {
        levels -= by;
    }

    /** Starts the totals again: each input of an interactive session may use as much as a program. */
    public void renew() {
        expansions = 0;
        tokens = 0;
        text = 0;
        inclusions = 0;
    }
}
