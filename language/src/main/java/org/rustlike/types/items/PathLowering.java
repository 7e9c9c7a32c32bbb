package org.rustlike.types.items;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.PrimitiveDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.GenericArgs;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.ImplQueries;
import org.rustlike.types.query.TypeContext;

/** Lowers paths that name types, and the generic arguments of any path. */
public record PathLowering(TypeLowering lowering) {
    private TypeContext context() {
        return lowering.context();
    }

    public Ty type(Path path) {
        return type(path, false);
    }

    /** In an expression's path, {@code optional} lets type arguments be left to inference. */
    public Ty type(Path path, boolean optional) {
        if (path.qualifier() != null) {
            return qualified(path, path.segments().size());
        }
        Resolver.Resolution resolution = Resolver.resolve(path, lowering.scope(), Resolver.Wanted.TYPE);
        return resolution == null
                ? Prim.ERROR
                : prefix(path, resolution, path.segments().size(), optional);
    }

    /** The type that the first {@code length} segments of a resolved path name. */
    public Ty prefix(Path path, Resolver.Resolution resolution, int length, boolean optional) {
        Path.Segment segment = path.segments().get(resolution.consumed() - 1);
        Ty ty =
                switch (resolution.def()) {
                    case PrimitiveDef primitive -> withoutArguments(Prim.named(primitive.name()), segment);
                    case ParamDef param -> withoutArguments(new Ty.Param(param), segment);
                    case ImplDef impl -> withoutArguments(context().items().type(impl), segment);
                    case AdtDef adt
                    when segment.name().equals("Self") -> context().items().type(adt);
                    case AdtDef adt -> new Ty.Adt(adt, arguments(adt, List.of(), segment, optional));
                    case AliasDef alias ->
                        Types.substitute(context().items().type(alias), arguments(alias, List.of(), segment, optional));
                    case TraitDef trait
                    when resolution.consumed() < length ->
                        context()
                                .error(
                                        "E0223",
                                        "name the type whose `" + path.last().name() + "` is meant: `<Type as " + trait
                                                + ">::" + path.last().name() + "`",
                                        path.span());
                    case TraitDef trait -> {
                        context()
                                .report(Diagnostic.error(
                                                "E0782",
                                                "expected a type, found the trait `" + trait + "`",
                                                path.span())
                                        .help("write `impl " + trait + "` for one type that implements it, or `&dyn "
                                                + trait + "` or `Box<dyn " + trait + ">` for any"));
                        yield Prim.ERROR;
                    }
                    default -> {
                        context().report(Resolver.Wanted.TYPE.mismatch(resolution.def(), path));
                        yield Prim.ERROR;
                    }
                };
        if (resolution.def() instanceof AliasDef) {
            Types.requireModest(ty, path.span());
            if (!resolution.def().isTrusted() && !lowering.isInFreeAlias()) {
                Types.visit(ty, part -> noteUseOfObject(part, path.span()));
            }
        }
        for (int at = resolution.consumed(); at < length; at++) {
            ty = associated(
                    ty,
                    at == resolution.consumed() && resolution.def() instanceof ImplDef impl ? impl : null,
                    path.segments().get(at));
        }
        return ty;
    }

    private void noteUseOfObject(Ty ty, Span span) {
        if (ty instanceof Ty.Dyn dyn && dyn.principal() != null) {
            Set<String> bound = dyn.bindings().stream()
                    .map(binding -> binding.associated().name())
                    .collect(Collectors.toSet());
            context()
                    .impls()
                    .noteObject(new ImplQueries.WrittenObject(
                            new Clause.Implements(dyn.principal(), Types.concat(List.of(dyn), dyn.args())),
                            bound,
                            span,
                            true));
        }
    }

    /** The type that a path's qualifier and its first {@code length} segments name. */
    public Ty qualified(Path path, int length) {
        Path.Qualifier qualifier = Objects.requireNonNull(path.qualifier());
        Ty ty = lowering.type(qualifier.type());
        for (int at = 0; at < length; at++) {
            Path.Segment segment = path.segments().get(at);
            if (at > 0 || qualifier.trait() == null) {
                ty = associated(ty, null, segment);
                continue;
            }
            Clause.Implements bound = new BoundLowering(lowering).traitRef(qualifier.trait(), ty);
            Ty.Projection projection = bound == null ? null : project(bound, segment);
            ty = projection != null
                    ? projection
                    : bound == null
                            ? Prim.ERROR
                            : context()
                                    .error(
                                            "E0576",
                                            "the trait `" + bound.trait() + "` has no associated type `"
                                                    + segment.name() + "`",
                                            segment.span());
        }
        return ty;
    }

    private Ty withoutArguments(Ty ty, Path.Segment segment) {
        if (segment.args() != null) {
            context()
                    .error(
                            "E0109",
                            "`" + segment.name() + "` takes no generic arguments",
                            segment.args().span());
        }
        return ty;
    }

    /** {@code T::Name}: the trait is found among the bounds of {@code T}, or is that of the impl for {@code Self}. */
    private Ty associated(Ty base, @Nullable ImplDef selfImpl, Path.Segment segment) {
        if (base == Prim.ERROR) {
            return base;
        }
        BoundLowering bounds = new BoundLowering(lowering);
        List<Clause.Implements> candidates = new ArrayList<>();
        Clause.Implements implemented =
                selfImpl == null ? null : context().items().implTrait(selfImpl);
        if (implemented != null) {
            bounds.declarersOf(segment.name(), implemented, candidates);
        }
        if (candidates.isEmpty() && base instanceof Ty.Param param) {
            candidates = bounds.declarersFor(param.def(), segment.name());
        }
        if (candidates.size() == 1 && isHigherRanked(candidates.getFirst())) {
            return context()
                    .error(
                            "E0212",
                            "the bound that has `" + segment.name()
                                    + "` holds for any lifetime, so name one: `<T as Trait<'a>>::" + segment.name()
                                    + "`",
                            segment.span());
        }
        if (candidates.size() == 1) {
            return Objects.requireNonNull(project(candidates.getFirst(), segment));
        }
        String name = "`" + segment.name() + "`";
        if (!candidates.isEmpty()) {
            return context()
                    .error(
                            "E0221",
                            "several bounds of " + TypePrinter.quote(base) + " have an associated type " + name,
                            segment.span());
        }
        if (base instanceof Ty.Param || implemented != null) {
            return context()
                    .error("E0220", "no associated type " + name + " for " + TypePrinter.quote(base), segment.span());
        }
        context()
                .report(Diagnostic.error("E0223", "ambiguous associated type " + name, segment.span())
                        .help("name its trait: `<" + TypePrinter.print(base) + " as Trait>::" + segment.name() + "`"));
        return Prim.ERROR;
    }

    private boolean isHigherRanked(Clause.Implements bound) {
        for (Scope at = lowering.scope(); at != null; at = at.outer()) {
            if (at instanceof Scope.Binder) {
                return false;
            }
        }
        Ty arguments = new Ty.Tuple(bound.args());
        return lowering.inferred() == null
                && !Types.instantiateBound(arguments, lifetime -> Region.ERASED).equals(arguments);
    }

    private Ty.@Nullable Projection project(Clause.Implements bound, Path.Segment segment) {
        AliasDef associated = bound.trait().members().type(segment.name());
        if (associated == null) {
            return null;
        }
        context().crate().noteMeaning(segment.ident(), associated);
        return new Ty.Projection(associated, arguments(associated, bound.args(), segment, false));
    }

    /** All arguments of {@code def}: {@code given} ones, then those that the segment writes, defaults or leaves out. */
    public List<Ty> arguments(Def def, List<Ty> given, Path.Segment segment, boolean optional) {
        List<ParamDef> params = def.generics();
        GenericArgs written = segment.args();
        if (written == null && params.size() == given.size()) {
            return given;
        }
        Deque<Ident> lifetimes = new ArrayDeque<>();
        Deque<GenericArgs.Arg> others = new ArrayDeque<>();
        for (GenericArgs.Arg arg : written == null ? List.<GenericArgs.Arg>of() : written.args()) {
            if (arg instanceof GenericArgs.LifetimeArg && !others.isEmpty()) {
                context().error("E0747", "lifetime arguments must come first", arg.span());
            }
            if (arg instanceof GenericArgs.LifetimeArg lifetime) {
                lifetimes.add(lifetime.name());
            } else {
                others.add(arg);
            }
        }
        if (written != null && !written.constraints().isEmpty() && !(def instanceof TraitDef)) {
            context()
                    .error(
                            written.parenthesized() ? "E0214" : "E0229",
                            "only a trait takes arguments of this form",
                            written.span());
        }
        boolean inferAll = optional && others.isEmpty();
        boolean someLifetimes = !lifetimes.isEmpty();
        boolean miscounted = false;
        Region objectDefault = lowering.inferred() == null ? Region.STATIC : Region.ERASED;
        List<Ty> args = new ArrayList<>(given);
        for (ParamDef param : params.subList(given.size(), params.size())) {
            if (param.isLifetime()) {
                miscounted |= someLifetimes && lifetimes.isEmpty() && !(def instanceof FnDef);
                Region region = lowering.region(lifetimes.poll(), segment.span());
                // The library's guards, such as Ref<'a, T>, all ask for T: 'a.
                if (def.isStandard()) {
                    objectDefault = region;
                }
                args.add(region);
            } else if (inferAll || param.implTrait() != null) {
                args.add(lowering.placeholder(segment.span()));
            } else if (!others.isEmpty()) {
                args.add(argument(param, others.remove(), objectDefault(param, args, objectDefault)));
            } else {
                Ty fallback = context().items().defaultOf(param);
                miscounted |= fallback == null;
                args.add(
                        fallback == null
                                ? Prim.ERROR
                                : Types.substitute(
                                        fallback, Types.concat(args, Collections.nCopies(params.size(), Prim.ERROR))));
            }
        }
        if (miscounted || !lifetimes.isEmpty() || !others.isEmpty()) {
            List<String> names = params.subList(given.size(), params.size()).stream()
                    .filter(param -> param.implTrait() == null)
                    .map(Def::name)
                    .toList();
            context()
                    .report(Diagnostic.error(
                                    "E0107",
                                    "wrong number of generic arguments for " + def.kind() + " `" + def + "`",
                                    segment.ident().span())
                            .label(
                                    names.isEmpty()
                                            ? "it takes none"
                                            : "it takes `<" + String.join(", ", names) + ">`"));
        }
        return args;
    }

    /** The lifetime of a {@code dyn} as this argument: the one that its parameter must outlive; null if there are several. */
    private static @Nullable Region objectDefault(ParamDef param, List<Ty> earlier, Region otherwise) {
        List<String> outlived = BoundLowering.outlivedBy(param);
        if (outlived.size() != 1) {
            return outlived.isEmpty() ? otherwise : null;
        }
        return Objects.requireNonNull(param.parent()).generics().stream()
                .filter(other -> other.name().equals(outlived.getFirst()) && other.index() < earlier.size())
                .map(other -> (Region) earlier.get(other.index()))
                .findFirst()
                .orElse(Region.STATIC);
    }

    private Ty argument(ParamDef param, GenericArgs.Arg arg, @Nullable Region objectDefault) {
        boolean constant = param.sort() == ParamDef.Sort.CONST;
        if (arg instanceof GenericArgs.TypeArg(TypeExpr type)) {
            if (!constant || type instanceof TypeExpr.Infer) {
                return lowering.type(type, objectDefault);
            }
            if (type instanceof TypeExpr.Named named
                    && Names.lookUp(named.path(), lowering.scope(), Namespace.TYPE)
                                    .def()
                            == null) {
                return lowering.constant(
                        new Expr.Named(named.path()), context().items().type(param));
            }
        } else if (constant && arg instanceof GenericArgs.ConstArg value) {
            return lowering.constant(value.value(), context().items().type(param));
        }
        return context()
                .error(
                        "E0747",
                        constant ? "expected a constant, found a type" : "expected a type, found a constant",
                        arg.span());
    }
}
