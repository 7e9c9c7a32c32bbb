package org.rustlike.syntax.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Cfg;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.GenericArgs;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;

/** A struct or enum as a derive sees it: a list of cases. */
record DerivedType(
        Ident name,
        GenericParams generics,
        boolean isEnum,
        List<Case> cases,
        boolean isPlainCopy,
        boolean hasUnsignedTag,
        boolean isPacked) {
    /** A variant, or the struct itself. */
    record Case(Ident name, Fields.Shape shape, List<Fields.Field> fields, boolean isDefault) {}

    static DerivedType of(Item adt, Span span, Cfg cfg, Diagnostics diagnostics) {
        if (adt instanceof Item.Struct struct) {
            Case only = new Case(
                    struct.name(), struct.fields().shape(), struct.fields().list(), true);
            return new DerivedType(
                    struct.name(),
                    struct.generics(),
                    false,
                    List.of(only),
                    struct.isUnion() || isPlainCopy(adt, struct.generics()),
                    false,
                    Attribute.has(Attribute.representation(adt.attributes()), "packed"));
        }
        if (!(adt instanceof Item.Enum enumeration)) {
            throw new SyntaxError(Diagnostic.error("E0774", "`derive` applies only to structs and enums", span));
        }
        List<Case> cases = new ArrayList<>();
        for (Item.Variant variant : enumeration.variants()) {
            List<Attribute> attributes = cfg.configure(variant.attributes(), diagnostics);
            if (attributes != null) {
                cases.add(new Case(
                        variant.name(),
                        variant.fields().shape(),
                        variant.fields().list(),
                        Attribute.has(attributes, "default")));
            }
        }
        return new DerivedType(
                enumeration.name(),
                enumeration.generics(),
                true,
                cases,
                isPlainCopy(adt, enumeration.generics()),
                Attribute.representation(adt.attributes()).stream()
                        .anyMatch(hint -> hint.name().matches("u64|usize")),
                false);
    }

    /** Whether the type derives {@code Copy} without conditions, so that cloning it is copying it. */
    private static boolean isPlainCopy(Item adt, GenericParams generics) {
        for (Attribute attribute : adt.attributes()) {
            if (attribute.name().equals("derive") && Attribute.has(attribute.arguments(), "Copy")) {
                return generics.params().isEmpty();
            }
        }
        return false;
    }

    TypeExpr selfType() {
        List<GenericArgs.Arg> args = new ArrayList<>();
        for (GenericParams.Param param : generics.params()) {
            args.add(
                    param instanceof GenericParams.LifetimeParam
                            ? new GenericArgs.LifetimeArg(param.name())
                            : new GenericArgs.TypeArg(new TypeExpr.Named(Path.of(param.name()))));
        }
        Path.Segment segment =
                new Path.Segment(name, args.isEmpty() ? null : new GenericArgs(args, List.of(), false, name.span()));
        return new TypeExpr.Named(new Path(null, false, List.of(segment), name.span()));
    }

    /** The type's generics without defaults, and with {@code trait} asked of each type parameter and of its projections in fields. */
    GenericParams genericsBoundedBy(@Nullable Path trait) {
        List<TypeBound> added =
                trait == null ? List.of() : List.of(new TypeBound.Trait(List.of(), false, trait, trait.span()));
        List<GenericParams.Param> params = new ArrayList<>();
        for (GenericParams.Param param : generics.params()) {
            params.add(
                    switch (param) {
                        case GenericParams.LifetimeParam lifetime -> lifetime;
                        case GenericParams.ConstParam constant ->
                            new GenericParams.ConstParam(constant.name(), constant.type(), null);
                        case GenericParams.TypeParam type -> {
                            List<TypeBound> bounds = new ArrayList<>(type.bounds());
                            bounds.addAll(added);
                            yield new GenericParams.TypeParam(type.name(), bounds, null);
                        }
                    });
        }
        List<GenericParams.Where> where = new ArrayList<>(generics.where());
        if (!params.isEmpty() && trait != null) {
            for (Case each : cases) {
                for (Fields.Field field : each.fields) {
                    forEachProjection(
                            field.type(),
                            type -> where.add(new GenericParams.WhereType(List.of(), type, added, trait.span())));
                }
            }
        }
        return new GenericParams(params, where);
    }

    private void forEachProjection(TypeExpr type, Consumer<TypeExpr> action) {
        switch (type) {
            case TypeExpr.Named(Path path)
            when path.segments().size() > 1
                    && isParam(path.segments().getFirst().name()) -> action.accept(type);
            case TypeExpr.Named(Path path)
            when path.last().args() != null -> {
                for (GenericArgs.Arg arg :
                        Objects.requireNonNull(path.last().args()).args()) {
                    if (arg instanceof GenericArgs.TypeArg(TypeExpr inner)) {
                        forEachProjection(inner, action);
                    }
                }
            }
            case TypeExpr.Ref reference -> forEachProjection(reference.target(), action);
            case TypeExpr.Array array -> forEachProjection(array.element(), action);
            case TypeExpr.Slice slice -> forEachProjection(slice.element(), action);
            case TypeExpr.Tuple tuple -> tuple.elements().forEach(element -> forEachProjection(element, action));
            default -> {}
        }
    }

    private boolean isParam(String candidate) {
        return generics.params().stream().anyMatch(param -> param.name().is(candidate));
    }
}
