package org.rustlike.syntax.tree;

import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** Who may name an item; {@code path} is set for {@code pub(in path)} alone, and {@code span} unless nothing is written. */
public record Visibility(
        Kind kind, @Nullable Path path, @Nullable Span span) {
    public static final Visibility PRIVATE = new Visibility(Kind.PRIVATE, null, null);

    /** {@code pub(self)} is {@code PRIVATE}. */
    public enum Kind {
        PRIVATE,
        PUBLIC,
        CRATE,
        SUPER,
        IN
    }
}
