package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.TokenGroup;

/** An item of a module, block, trait or impl. Inner attributes follow the outer ones in {@link #attributes}. */
@SuppressWarnings("JavaLangClash") // The cases have Rust's names, and are always written with this type's in front.
public sealed interface Item {
    List<Attribute> attributes();

    /** From the visibility or first keyword to the end, without the attributes. */
    Span span();

    default Visibility visibility() {
        return Visibility.PRIVATE;
    }

    /** A function; {@code params} leaves out {@code self}, and {@code headSpan} ends after the result type. */
    record Fn(
            List<Attribute> attributes,
            Visibility visibility,
            boolean isConst,
            boolean isUnsafe,
            Ident name,
            GenericParams generics,
            @Nullable SelfParam self,
            List<Param> params,
            @Nullable TypeExpr result,
            @Nullable LazyBlock body,
            Span headSpan,
            Span span)
            implements Item {}

    /** A receiver. Its type is always spelled out: {@code &'a self} has {@code &'a Self}. {@code mutable} is {@code mut self}. */
    record SelfParam(boolean mutable, Ident name, TypeExpr type, Span span) {}

    /** A function's parameter. */
    record Param(List<Attribute> attributes, Pat pat, TypeExpr type, Span span) {}

    /** A struct or a union. */
    record Struct(
            List<Attribute> attributes,
            Visibility visibility,
            boolean isUnion,
            Ident name,
            GenericParams generics,
            Fields fields,
            Span span)
            implements Item {}

    /** An enum. */
    record Enum(
            List<Attribute> attributes,
            Visibility visibility,
            Ident name,
            GenericParams generics,
            List<Variant> variants,
            Span span)
            implements Item {}

    /** One variant of an enum. */
    record Variant(
            List<Attribute> attributes,
            Ident name,
            Fields fields,
            @Nullable Expr discriminant,
            Span span) {}

    /** A trait; its items are {@link Fn}, {@link Const}, {@link TypeAlias} and {@link Macro}. */
    record Trait(
            List<Attribute> attributes,
            Visibility visibility,
            boolean isUnsafe,
            Ident name,
            GenericParams generics,
            List<TypeBound> supertraits,
            List<Item> items,
            Span span)
            implements Item {}

    /** An impl, inherent where {@code trait} is null. Only the library writes {@code negative} ones. */
    record Impl(
            List<Attribute> attributes,
            boolean isUnsafe,
            GenericParams generics,
            boolean negative,
            @Nullable Path trait,
            TypeExpr selfType,
            List<Item> items,
            Span headSpan,
            Span span)
            implements Item {}

    /** An alias or associated type; only a trait's has bounds or lacks a type. */
    record TypeAlias(
            List<Attribute> attributes,
            Visibility visibility,
            Ident name,
            GenericParams generics,
            List<TypeBound> bounds,
            @Nullable TypeExpr type,
            Span span)
            implements Item {}

    /** A constant, whose name may be {@code _}; only a trait's lacks a value. */
    record Const(
            List<Attribute> attributes,
            Visibility visibility,
            Ident name,
            TypeExpr type,
            @Nullable Expr value,
            Span span)
            implements Item {}

    /** A static; only one in an {@link ExternBlock} lacks a value. */
    record Static(
            List<Attribute> attributes,
            Visibility visibility,
            boolean mutable,
            Ident name,
            TypeExpr type,
            @Nullable Expr value,
            Span span)
            implements Item {}

    /** A module; {@code items} is null for {@code mod name;}. */
    record Mod(
            List<Attribute> attributes,
            Visibility visibility,
            Ident name,
            @Nullable List<Item> items,
            Span span) implements Item {}

    /** A {@code use} declaration. */
    record Use(List<Attribute> attributes, Visibility visibility, UseTree tree, Span span) implements Item {}

    /** {@code extern crate name as binding;}. Without {@code as}, the binding is the name. */
    record ExternCrate(List<Attribute> attributes, Visibility visibility, Ident name, Ident binding, Span span)
            implements Item {}

    /** {@code extern "host" { .. }}, holding {@link Fn}s and {@link Static}s. */
    record ExternBlock(List<Attribute> attributes, String abi, List<Item> items, Span span) implements Item {}

    /** {@code macro_rules! name { .. }}. */
    record MacroRules(List<Attribute> attributes, Ident name, TokenGroup rules, Span span) implements Item {}

    /** A macro in item position. */
    record Macro(List<Attribute> attributes, MacroCall call, Span span) implements Item {}

    /** Stands for an item whose error has been reported. {@code name} is what it seems to declare. */
    record Error(List<Attribute> attributes, @Nullable Ident name, Span span) implements Item {}
}
