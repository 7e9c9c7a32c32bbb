package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** A type as written. Parentheses leave no node. */
@SuppressWarnings("JavaLangClash") // The cases have Rust's names, and are always written with this type's in front.
public sealed interface TypeExpr {
    Span span();

    /** A named type, {@code Self} included. */
    record Named(Path path) implements TypeExpr {
        @Override
        public Span span() {
            return path.span();
        }
    }

    /** {@code &'a mut T}. */
    record Ref(@Nullable Ident lifetime, boolean mutable, TypeExpr target, Span span) implements TypeExpr {}

    /** {@code *const T} or {@code *mut T}. */
    record Pointer(boolean mutable, TypeExpr target, Span span) implements TypeExpr {}

    /** A tuple; {@code ()} has no elements. */
    record Tuple(List<TypeExpr> elements, Span span) implements TypeExpr {}

    /** {@code [T; N]}. */
    record Array(TypeExpr element, Expr length, Span span) implements TypeExpr {}

    /** {@code [T]}. */
    record Slice(TypeExpr element, Span span) implements TypeExpr {}

    /** {@code for<'a> fn(A) -> R}. */
    record FnPointer(
            List<Ident> forLifetimes,
            boolean isUnsafe,
            List<TypeExpr> params,
            @Nullable TypeExpr result,
            Span span) implements TypeExpr {}

    /** {@code impl Bounds}. */
    record Impl(List<TypeBound> bounds, Span span) implements TypeExpr {}

    /** {@code dyn Bounds}. */
    record Dyn(List<TypeBound> bounds, Span span) implements TypeExpr {}

    /** {@code !}. */
    record Never(Span span) implements TypeExpr {}

    /** {@code _}. */
    record Infer(Span span) implements TypeExpr {}

    /** A macro in type position. */
    record Macro(MacroCall call) implements TypeExpr {
        @Override
        public Span span() {
            return call.span();
        }
    }

    /** Stands for a type whose error has been reported. */
    record Error(Span span) implements TypeExpr {}
}
