package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/**
 * The arguments of a path segment. {@code Fn(A, B) -> R} arrives {@code parenthesized}, as {@code Fn<(A, B), Output =
 * R>}; the binding is always there, with {@code ()} if no result was written.
 */
public record GenericArgs(List<Arg> args, List<Constraint> constraints, boolean parenthesized, Span span) {
    /** A positional argument. */
    public sealed interface Arg {
        Span span();
    }

    /** A lifetime argument. */
    public record LifetimeArg(Ident name) implements Arg {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** A type, or a lone name that resolution may find to be a constant. */
    public record TypeArg(TypeExpr type) implements Arg {
        @Override
        public Span span() {
            return type.span();
        }
    }

    /** A literal, a negated literal or a block. */
    public record ConstArg(Expr value) implements Arg {
        @Override
        public Span span() {
            return value.span();
        }
    }

    /** {@code Item = type}, or {@code Item: bounds} where {@code type} is null. */
    public record Constraint(
            Ident name,
            @Nullable GenericArgs args,
            @Nullable TypeExpr type,
            List<TypeBound> bounds,
            Span span) {}
}
