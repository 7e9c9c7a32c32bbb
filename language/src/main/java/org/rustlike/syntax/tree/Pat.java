package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** A pattern as written. Parentheses leave no node. */
@SuppressWarnings("JavaLangClash") // The cases have Rust's names, and are always written with this type's in front.
public sealed interface Pat {
    Span span();

    /** {@code _}. */
    record Wild(Span span) implements Pat {}

    /** {@code ..} among the elements of a tuple or slice; in a slice it may also be a binding's subpattern. */
    record Rest(Span span) implements Pat {}

    /** {@code ref mut name @ sub}; a bare name may turn out to be a constant or a unit variant. */
    record Binding(
            boolean byRef,
            boolean mutable,
            Ident name,
            @Nullable Pat sub,
            Span span) implements Pat {}

    /** An {@link Expr.Lit}, or the negation of one. */
    record Lit(Expr value) implements Pat {
        @Override
        public Span span() {
            return value.span();
        }
    }

    /** A range; each end is a literal, a negated literal or a path. */
    record Range(@Nullable Expr from, @Nullable Expr to, boolean inclusive, Span span) implements Pat {}

    /** {@code &pat} or {@code &mut pat}. */
    record Ref(boolean mutable, Pat target, Span span) implements Pat {}

    /** A path that is more than one bare name. */
    record Named(Path path) implements Pat {
        @Override
        public Span span() {
            return path.span();
        }
    }

    /** {@code Path(a, b)}. */
    record TupleStruct(Path path, List<Pat> elements, Span span) implements Pat {}

    /** {@code Path { a, b: c, .. }}. */
    record Struct(Path path, List<Field> fields, boolean hasRest, Span span) implements Pat {}

    /** One field of a struct pattern; a tuple field's name is its number. */
    record Field(Ident name, Pat pat, boolean shorthand, Span span) {}

    /** {@code (a, b)}. */
    record Tuple(List<Pat> elements, Span span) implements Pat {}

    /** {@code [a, b]}. */
    record Slice(List<Pat> elements, Span span) implements Pat {}

    /** {@code a | b}. */
    record Or(List<Pat> alternatives, Span span) implements Pat {}

    /** A macro in pattern position. */
    record Macro(MacroCall call) implements Pat {
        @Override
        public Span span() {
            return call.span();
        }
    }

    /** Stands for a pattern whose error has been reported. */
    record Error(Span span) implements Pat {}
}
