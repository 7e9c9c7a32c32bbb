package org.rustlike.syntax.tree;

import java.util.List;
import org.rustlike.source.Span;

/** One term of a {@code +} list of bounds. */
public sealed interface TypeBound {
    Span span();

    /** {@code for<'a> Trait}, or {@code ?Sized} where {@code maybe} is set. */
    record Trait(List<Ident> forLifetimes, boolean maybe, Path path, Span span) implements TypeBound {}

    /** {@code 'a}. */
    record Lifetime(Ident name) implements TypeBound {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code use<'a, T>}: all that an {@code impl Trait} may capture. */
    record Use(List<Ident> captures, Span span) implements TypeBound {}
}
