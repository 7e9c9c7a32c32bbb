package org.rustlike.syntax.tree;

import org.rustlike.source.Span;

/** A name where it was written; its span's mark is its hygiene. Lifetimes and labels include their quote. */
public record Ident(String name, Span span) {
    public boolean is(String text) {
        return name.equals(text);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Whether it stands for a name that is not typed yet. That has been reported. */
    public boolean isMissing() {
        return name.isEmpty();
    }
}
