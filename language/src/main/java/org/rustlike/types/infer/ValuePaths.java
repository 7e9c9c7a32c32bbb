package org.rustlike.types.infer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.resolve.names.RustNames;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.GenericArgs;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.types.Clause;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.items.BoundLowering;
import org.rustlike.types.items.EarlyLifetimes;
import org.rustlike.types.items.PathLowering;
import org.rustlike.types.traits.Unifier;

/** Checks paths that name variables, functions, constants and constructors. */
final class ValuePaths {
    /** A struct or variant, with its type. */
    record Variant(VariantDef def, Ty.Adt ty) {}

    private final Inference inference;

    ValuePaths(Inference inference) {
        this.inference = inference;
    }

    TExpr value(Path path, Resolver.Wanted wanted) {
        TExpr value = unchecked(path, wanted);
        if (value instanceof TExpr.FnRef function) {
            inference.requireClauses(function.ty().def(), function.ty().args(), clause -> path.span());
        }
        return value;
    }

    /** As {@link #value}, but the bounds of a function are left for its call to require. */
    TExpr unchecked(Path path, Resolver.Wanted wanted) {
        Span span = path.span();
        Ident name = path.asIdent();
        if (name != null && wanted != Resolver.Wanted.TUPLE_PATTERN) {
            Local local = inference.variables.find(name, inference.scope);
            if (local != null) {
                inference.used.add(local);
                inference.observer.variable(name.span(), local);
                return Inference.variable(local, span);
            }
            TExpr outer = outerVariable(name);
            if (outer != null) {
                return outer;
            }
        }
        Path.Segment last = path.last();
        PathLowering lowering = new PathLowering(inference.lowering());
        int length = path.segments().size();
        if (path.qualifier() != null) {
            if (length > 1 || path.qualifier().trait() == null) {
                return associated(inference.adopt(lowering.qualified(path, length - 1), span), last, span);
            }
            Clause.Implements bound = new BoundLowering(inference.lowering())
                    .traitRef(
                            path.qualifier().trait(),
                            inference.lower(path.qualifier().type()));
            return bound == null ? inference.invalid(span) : ofTrait(bound.trait(), bound.args(), last, span);
        }
        Resolver.Resolution resolution = Resolver.resolve(path, inference.scope, wanted, inference.variables::names);
        if (resolution == null) {
            return inference.invalid(span);
        }
        Def def = resolution.def();
        if (def instanceof TraitDef trait && resolution.consumed() == length - 1) {
            return ofTrait(
                    trait,
                    lowering.arguments(
                            trait, List.of(Unifier.fresh(span)), path.segments().get(length - 2), true),
                    last,
                    span);
        }
        if (resolution.consumed() < length) {
            return associated(inference.adopt(lowering.prefix(path, resolution, length - 1, true), span), last, span);
        }
        return switch (def) {
            case FnDef function -> item(function, List.of(), last, span);
            case ConstDef constant -> item(constant, List.of(), last, span);
            case StaticDef variable ->
                new Place.Static(inference.normalize(inference.items.type(variable), span), span, variable);
            case ParamDef param -> new TExpr.ConstParam(inference.items.type(param), span, new Ty.Param(param));
            case VariantDef variant -> constructor(variant(variant, path), span);
            default ->
                inference.normalize(inference.items.type(def), span) instanceof Ty.Adt self
                                && !self.def().isEnum()
                        ? constructor(new Variant(self.def().variants().getFirst(), self), span)
                        : inference.fail(
                                null,
                                "`Self` is a value only for a tuple or unit struct",
                                span,
                                inference.items.type(def));
        };
    }

    /** The error for a variable of an enclosing body, which a function or constant cannot see; null if it is none. */
    private @Nullable TExpr outerVariable(Ident name) {
        for (Inference outer = inference.enclosing; outer != null; outer = outer.enclosing) {
            if (outer.variables.find(name, inference.scope) == null) {
                continue;
            }
            if (inference.frame.result == null) {
                return inference.fail(
                        Diagnostic.error("E0435", "a constant cannot use the variable `" + name + "`", name.span())
                                .label("not a constant")
                                .help("make it a `const`, or use a `Vec` for a length known only at run time"));
            }
            if (inference.context.crate().isScript()) {
                throw new ScriptRules.Captures();
            }
            return inference.fail(Diagnostic.error(
                            "E0434",
                            "a `fn` cannot use the variable `" + name + "` of the function around it",
                            name.span())
                    .help("pass it as a parameter, or use a closure"));
        }
        return null;
    }

    private TExpr ofTrait(TraitDef trait, List<Ty> args, Path.Segment segment, Span span) {
        Def member = trait.members().value(segment.name());
        if (member != null) {
            return item(member, Types.mapAll(args, arg -> inference.normalize(arg, span)), segment, span);
        }
        Diagnostic error = Diagnostic.error(
                "E0576",
                "the trait `" + trait + "` has no function or constant `" + segment.name() + "`",
                segment.span());
        return inference.fail(Objects.requireNonNullElse(RustNames.refusal(trait, segment.ident()), error));
    }

    private TExpr associated(Ty owner, Path.Segment segment, Span span) {
        Ty ty = inference.current(owner);
        if (ty == Prim.ERROR || segment.ident().isMissing()) {
            return inference.invalid(span);
        }
        VariantDef variant = ty instanceof Ty.Adt adt ? adt.def().variant(segment.name()) : null;
        if (variant != null) {
            inference.noteMeaning(segment.ident(), variant);
            return constructor(new Variant(variant, (Ty.Adt) ty), span);
        }
        Ty.FnItem found = new MethodLookup(inference, segment.ident()).onType(ty);
        return found == null ? inference.invalid(span) : item(found.def(), found.args(), segment, span);
    }

    /** A function or constant, given the arguments of its impl or trait. */
    TExpr item(Def def, List<Ty> inherited, Path.Segment segment, Span span) {
        inference.noteMeaning(segment.ident(), def);
        List<Ty> written = new PathLowering(inference.lowering()).arguments(def, inherited, segment, true);
        List<Ty> args = Types.mapAll(written, arg -> inference.normalize(arg, span));
        if (def instanceof FnDef function
                && segment.args() != null
                && segment.args().args().stream().anyMatch(GenericArgs.LifetimeArg.class::isInstance)) {
            checkLifetimeArguments(function, segment, written, span);
        }
        if (def instanceof ConstDef constant) {
            inference.requireClauses(def, args, clause -> span);
            return new TExpr.ConstRef(
                    inference.normalize(Types.substitute(inference.items.type(def), args), span), span, constant, args);
        }
        if (LangItem.DROP.is(def.parent()) && !inference.context.crate().mayUseIntrinsics()) {
            inference.fail(Diagnostic.error("E0040", "a destructor cannot be called by name", segment.span())
                    .help("write `drop(value)`"));
        }
        inference.bodies.noteUse((FnDef) def, span);
        return new TExpr.FnRef(new Ty.FnItem(def, args), span);
    }

    private void checkLifetimeArguments(FnDef function, Path.Segment segment, List<Ty> written, Span span) {
        long given = Objects.requireNonNull(segment.args()).args().stream()
                .filter(GenericArgs.LifetimeArg.class::isInstance)
                .count();
        long declared =
                function.ownGenerics().stream().filter(ParamDef::isLifetime).count();
        long early = EarlyLifetimes.count(function, inference.items);
        if (early < declared && given != early && !function.hasSelf()) {
            inference.fail(
                    "E0794",
                    "each call of `" + function + "` chooses its own lifetimes, so they cannot be written here",
                    segment.span());
        } else if (early == declared && given < declared) {
            inference.fail(
                    "E0107",
                    "`" + function + "` takes " + declared + " lifetime arguments",
                    segment.ident().span());
        }
        inference.bodies.noteWrittenArguments(span, written);
    }

    private Variant variant(VariantDef variant, Path path) {
        int length = path.segments().size();
        Path.Segment segment =
                variant.adt().isEnum() && length > 1 && path.last().args() == null
                        ? path.segments().get(length - 2)
                        : path.last();
        Ty.Adt declared = new Ty.Adt(
                variant.adt(),
                new PathLowering(inference.lowering()).arguments(variant.adt(), List.of(), segment, true));

        return new Variant(variant, (Ty.Adt) inference.normalize(declared, path.span()));
    }

    private TExpr constructor(Variant variant, Span span) {
        if (variant.def.adt().isEnum()
                && variant.def.shape() != Fields.Shape.NAMED
                && variant.def.isNonExhaustiveFrom(inference.context.crate())) {
            return inference.fail(
                    "E0603",
                    "the constructor of `" + variant.def + "` is private, since it is `#[non_exhaustive]`",
                    span);
        }
        return switch (variant.def.shape()) {
            case TUPLE -> new TExpr.FnRef(new Ty.FnItem(variant.def, variant.ty.args()), span);
            case UNIT -> {
                inference.requireClauses(variant.def, variant.ty.args(), clause -> span);
                yield Expressions.construct(variant.ty, variant.def.index(), List.of(), span);
            }
            case NAMED ->
                inference.fail(Diagnostic.error("E0533", "`" + variant.def.path() + "` has named fields", span)
                        .help("write it with braces: `" + variant.def.path() + " { .. }`"));
        };
    }

    /** What the path before the braces of a struct expression or pattern names; null if an error is reported. */
    @Nullable
    Variant struct(Path path) {
        Span span = path.span();
        int length = path.segments().size();
        PathLowering lowering = new PathLowering(inference.lowering());
        Resolver.Resolution resolution = path.qualifier() != null
                ? null
                : Resolver.resolve(path, inference.scope, Resolver.Wanted.STRUCT, inference.variables::names);
        if (resolution == null) {
            inference.invalid(span);
            return path.qualifier() == null
                    ? null
                    : ofStruct(inference.adopt(lowering.qualified(path, length), span), path);
        }
        if (resolution.def() instanceof VariantDef def) {
            Variant variant = variant(def, path);
            inference.requireClauses(def, variant.ty.args(), clause -> span);
            return variant;
        }
        if (resolution.consumed() < length
                && Types.shallow(inference.adopt(lowering.prefix(path, resolution, length - 1, true), span))
                        instanceof Ty.Adt adt
                && adt.def().isEnum()) {
            VariantDef def = adt.def().variant(path.last().name());
            if (def == null) {
                inference.fail(
                        "E0599",
                        "`" + adt.def() + "` has no variant `" + path.last().name() + "`",
                        path.last().span());
            }
            return def == null ? null : new Variant(def, adt);
        }
        return ofStruct(inference.adopt(lowering.prefix(path, resolution, length, true), span), path);
    }

    private @Nullable Variant ofStruct(Ty ty, Path path) {
        if (inference.current(ty) instanceof Ty.Adt adt && !adt.def().isEnum()) {
            return new Variant(adt.def().variants().getFirst(), adt);
        }
        boolean named = Types.shallow(ty) instanceof Ty.Adt adt
                && adt.def().name().equals(path.last().name());
        inference.fail(
                named ? "E0574" : "E0071",
                "expected a struct or variant, found " + TypePrinter.quote(ty),
                path.span(),
                ty);
        return null;
    }
}
