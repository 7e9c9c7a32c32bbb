package org.rustlike.source;

import org.jspecify.annotations.Nullable;

/**
 * The hygiene context of a token that a macro's body wrote. Marks are interned by {@link Expansion#mark}, so two
 * locals or labels are the same name only if their marks are the same object.
 */
public final class Mark {
    private final Expansion expansion;
    private final @Nullable Mark parent;

    Mark(Expansion expansion, @Nullable Mark parent) {
        this.expansion = expansion;
        this.parent = parent;
    }

    public Expansion expansion() {
        return expansion;
    }

    /** The mark that the token had in the macro's definition. */
    public @Nullable Mark parent() {
        return parent;
    }
}
