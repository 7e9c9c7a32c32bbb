package org.rustlike.source;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** One call of a macro. Compared by identity. */
public final class Expansion {
    private final String macroName;
    private final Span callSite;
    private final int depth;
    private final Object definitionScope;
    private final Mark rootMark;
    private long tokens;
    private final IdentityHashMap<Mark, Mark> nestedMarks = new IdentityHashMap<>(2);

    /**
     * Records a call at {@code callSite}, itself {@code depth} expansions deep. {@code definitionScope} is the
     * resolver's own record of where the macro was defined.
     */
    public Expansion(String macroName, Span callSite, int depth, Object definitionScope) {
        this.macroName = macroName;
        this.callSite = callSite;
        this.depth = depth;
        this.definitionScope = definitionScope;
        this.rootMark = new Mark(this, null);
    }

    public String macroName() {
        return macroName;
    }

    public Span callSite() {
        return callSite;
    }

    public int depth() {
        return depth;
    }

    public Object definitionScope() {
        return definitionScope;
    }

    /** How many tokens the expansion has written, those inside its arguments included. */
    public long tokens() {
        return tokens;
    }

    public void countTokens(long written) {
        tokens += written;
    }

    /** The mark for a token of the macro's body that carried {@code parent} there. */
    public Mark mark(@Nullable Mark parent) {
        if (parent == null) {
            return rootMark;
        }
        synchronized (nestedMarks) {
            return nestedMarks.computeIfAbsent(parent, outer -> new Mark(this, outer));
        }
    }
}
