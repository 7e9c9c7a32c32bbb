package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** An item's generic parameters and its {@code where} clauses. */
public record GenericParams(List<Param> params, List<Where> where) {
    public static final GenericParams NONE = new GenericParams(List.of(), List.of());

    /** A declared parameter. */
    public sealed interface Param {
        Ident name();

        default Span span() {
            return name().span();
        }
    }

    /** {@code 'a: 'b + 'c}. */
    public record LifetimeParam(Ident name, List<Ident> outlives) implements Param {}

    /** {@code T: Bound = Default}. */
    public record TypeParam(
            Ident name, List<TypeBound> bounds, @Nullable TypeExpr defaultType) implements Param {}

    /** {@code const N: usize = 1}. */
    public record ConstParam(
            Ident name, TypeExpr type, @Nullable Expr defaultValue) implements Param {}

    /** One clause after {@code where}. */
    public sealed interface Where {
        Span span();
    }

    /** {@code for<'a> type: bounds}. */
    public record WhereType(List<Ident> forLifetimes, TypeExpr type, List<TypeBound> bounds, Span span)
            implements Where {}

    /** {@code 'a: 'b + 'c}. */
    public record WhereLifetime(Ident lifetime, List<Ident> outlives, Span span) implements Where {}
}
