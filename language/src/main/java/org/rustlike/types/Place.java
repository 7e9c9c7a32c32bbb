package org.rustlike.types;

import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.source.Span;

/** Somewhere a value lives: it can be read, borrowed, assigned or matched. */
public sealed interface Place extends TExpr {
    record Variable(Ty ty, Span span, Local local) implements Place {}

    /**
     * Evaluates {@code value} into {@code local}, which an enclosing scope lists and drops. The same local may be named
     * again by a later {@link Variable}, though never if it holds a reference.
     */
    record Temporary(Ty ty, Span span, Local local, TExpr value) implements Place {}

    record Static(Ty ty, Span span, StaticDef def) implements Place {}

    /** A field of a struct or tuple, or a capture of a closure. */
    record Field(Ty ty, Span span, Place base, int index) implements Place {}

    /** What a {@code &}, {@code &mut} or {@code Box} points at. A value may be moved out of a {@code Box}. */
    record Deref(Ty ty, Span span, Place base) implements Place {}

    /** An element of an array or slice, by a {@code usize}, with its bounds check. */
    record Index(Ty ty, Span span, Place base, TExpr index) implements Place {}

    /**
     * {@code *base} through {@code Deref}, or {@code base[index]} through {@code Index}, until its use shows whether
     * it must be mutable. Gone from a finished tree.
     */
    record Overloaded(
            Ty ty, Span span, Place base, @Nullable TExpr index) implements Place {}
}
