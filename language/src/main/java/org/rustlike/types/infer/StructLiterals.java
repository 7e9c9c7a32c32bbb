package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.NearNames;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Checks {@code Path { field: value, ..base }}. */
record StructLiterals(Inference inference) {
    TExpr check(Expr.Struct struct, @Nullable Ty hint) {
        ValuePaths.Variant target = inference.paths.struct(struct.path());
        if (target == null) {
            return inference.abandon(
                    struct.fields().stream().map(Expr.FieldInit::value).toList(), struct.span());
        }
        VariantDef variant = target.def();
        Ty.Adt ty = target.ty();
        if (variant.isNonExhaustiveFrom(inference.context.crate())) {
            inference.fail(Diagnostic.error(
                            "E0639",
                            "`" + variant + "` is `#[non_exhaustive]`, so only its own crate can build it",
                            struct.span())
                    .help("use one of its constructors"));
        }
        List<Ty> types = variant.fields().stream()
                .map(field -> inference.normalize(inference.items.fieldType(field, ty.args()), struct.span()))
                .toList();
        List<Ty> hints = inference.calls.expectedInputs(ty, hint, types);
        List<TExpr.FieldValue> values = new ArrayList<>();
        Set<FieldDef> missing = new LinkedHashSet<>(variant.fields());
        boolean misnamed = false;
        for (Expr.FieldInit init : struct.fields()) {
            FieldDef field = variant.field(init.name().name());
            if (field != null && missing.remove(field)) {
                inference.noteMeaning(init.name(), field);
                requireVisible(field, init.name().span());
                values.add(new TExpr.FieldValue(
                        field.index(),
                        inference.calls.argument(init.value(), types.get(field.index()), hints.get(field.index()))));
                continue;
            }
            misnamed = true;
            inference.report(
                    field != null
                            ? Diagnostic.error(
                                    "E0062",
                                    "the field `" + field + "` is given twice",
                                    init.name().span())
                            : noSuchField(variant.adt().isEnum() ? "E0559" : "E0560", variant, init.name()));
            inference.abandon(List.of(init.value()), init.span());
        }
        if (variant.adt().isUnion()) {
            if (struct.fields().size() != 1 || struct.base() != null) {
                inference.fail(
                        "E0784",
                        "a union is built from exactly one of its fields",
                        struct.path().span());
            }
        } else if (struct.base() instanceof Expr.Underscore bare
                && bare.span().text().equals("..")) {
            inference.fail("E0797", "`..` needs a value to take the other fields from", bare.span());
        } else if (struct.base() != null) {
            takeFromBase(struct.base(), target, missing, types, values);
        } else if (!missing.isEmpty() && !misnamed) {
            boolean hidden = missing.stream().anyMatch(field -> !field.isVisibleFrom(inference.scope.module()));
            inference.report(
                    hidden
                            ? Diagnostic.error(
                                    null,
                                    "cannot build `" + variant + "` here, since it has private fields",
                                    struct.path().span())
                            : Diagnostic.error(
                                            "E0063",
                                            "missing " + names(missing) + " in this `" + variant + "`",
                                            struct.path().span())
                                    .label("every field needs a value"));
        }
        return new TExpr.Construct(ty, struct.span(), variant, values);
    }

    private void takeFromBase(
            Expr base,
            ValuePaths.Variant target,
            Set<FieldDef> missing,
            List<Ty> types,
            List<TExpr.FieldValue> values) {
        if (target.ty().def().isEnum()) {
            inference.fail("E0436", "`..base` needs a struct, not a variant", base.span());
            return;
        }
        TExpr source = inference.checkAs(base, target.ty());
        Place place = Inference.asPlace(source);
        if (missing.isEmpty() && !values.isEmpty() && !(source instanceof Place)) {
            // Nothing is taken from the base, yet it is evaluated, after the last field.
            TExpr.FieldValue last = values.removeLast();
            Place pair = Inference.asPlace(new TExpr.Aggregate(
                    new Ty.Tuple(List.of(last.value().ty(), source.ty())), base.span(), List.of(last.value(), source)));
            values.add(new TExpr.FieldValue(
                    last.index(), new Place.Field(last.value().ty(), base.span(), pair, 0)));
        }
        for (FieldDef field : missing) {
            requireVisible(field, base.span());
            values.add(new TExpr.FieldValue(
                    field.index(), new Place.Field(types.get(field.index()), base.span(), place, field.index())));
            if (place instanceof Place.Temporary temporary) {
                place = Inference.variable(temporary.local(), base.span());
            }
        }
    }

    void requireVisible(FieldDef field, Span span) {
        if (!field.isVisibleFrom(inference.scope.module())) {
            inference.report(
                    Diagnostic.error("E0451", "the field `" + field + "` of `" + field.parent() + "` is private", span)
                            .label("private field"));
        }
    }

    static Diagnostic noSuchField(String code, VariantDef variant, Ident name) {
        Diagnostic error = Diagnostic.error(code, "`" + variant + "` has no field `" + name + "`", name.span())
                .label("unknown field");
        String near = NearNames.closest(
                name.name(), variant.fields().stream().map(Def::name).toList());
        return near != null
                ? error.help("did you mean `" + near + "`?")
                : variant.fields().isEmpty() || variant.isInternal()
                        ? error
                        : error.note("it has " + names(variant.fields()));
    }

    static String names(Collection<FieldDef> fields) {
        return (fields.size() == 1 ? "field " : "fields ")
                + fields.stream().map(field -> "`" + field + "`").collect(Collectors.joining(", "));
    }
}
