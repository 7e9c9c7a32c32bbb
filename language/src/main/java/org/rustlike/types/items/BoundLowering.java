package org.rustlike.types.items;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.GenericArgs;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ImplQueries;
import org.rustlike.types.query.TypeContext;

/** Lowers bounds, {@code where} clauses and trait objects. */
public record BoundLowering(TypeLowering lowering) {
    static final int MAX_SUPERTRAIT_DEPTH = 32;

    private TypeContext context() {
        return lowering.context();
    }

    /** The clauses of an item's own generics. A trait's bounds on {@code Self} are in {@link #boundsOf}. */
    List<Clause> clausesOf(Def def) {
        List<Clause> clauses = new ArrayList<>();
        for (ParamDef param : def.ownGenerics()) {
            Ty subject = Types.of(param);
            if (param.declaration() instanceof GenericParams.LifetimeParam lifetime) {
                outlives(subject, lifetime.outlives(), clauses);
            }
            if (param.declaration() instanceof GenericParams.TypeParam type) {
                bounds(subject, type.bounds(), !relaxed(whereBounds(def, param)), clauses);
            }
            if (param.implTrait() != null) {
                TypeLowering inner =
                        lowering.withFreshLifetimes().withImplTrait(type -> SignatureLowering.parameterFor(def, type));
                new BoundLowering(inner).bounds(subject, param.implTrait().bounds(), true, clauses);
            }
        }
        for (GenericParams.Where where : def.declaredGenerics().where()) {
            if (where instanceof GenericParams.WhereLifetime clause) {
                outlives(lowering.region(clause.lifetime(), clause.span()), clause.outlives(), clauses);
            }
            if (where instanceof GenericParams.WhereType clause) {
                TypeLowering inner = lowering.binding(clause.forLifetimes());
                new BoundLowering(inner).bounds(inner.type(clause.type()), clause.bounds(), false, clauses);
            }
        }
        return clauses;
    }

    /** A trait's supertraits, or the bounds of a trait's associated type. */
    List<Clause> boundsOf(Def def) {
        List<Clause> clauses = new ArrayList<>();
        if (def instanceof TraitDef trait) {
            bounds(Types.of(trait.generics().getFirst()), supertraits(trait), false, clauses);
        }
        if (def instanceof AliasDef alias) {
            bounds(new Ty.Projection(alias, Types.identity(alias)), alias.item().bounds(), true, clauses);
        }
        return clauses;
    }

    static List<TypeBound> supertraits(TraitDef trait) {
        return Types.concat(
                trait.item().supertraits(), whereBounds(trait, trait.generics().getFirst()));
    }

    private static List<TypeBound> whereBounds(Def owner, ParamDef param) {
        List<TypeBound> bounds = new ArrayList<>();
        for (GenericParams.Where where : owner.declaredGenerics().where()) {
            if (where instanceof GenericParams.WhereType clause
                    && clause.type() instanceof TypeExpr.Named named
                    && named.path().asIdent() != null
                    && named.path().last().name().equals(param.name())) {
                for (TypeBound bound : clause.bounds()) {
                    bounds.add(
                            bound instanceof TypeBound.Trait trait
                                            && !clause.forLifetimes().isEmpty()
                                    ? new TypeBound.Trait(
                                            clause.forLifetimes(), trait.maybe(), trait.path(), trait.span())
                                    : bound);
                }
            }
        }
        return bounds;
    }

    private static boolean relaxed(List<TypeBound> bounds) {
        return bounds.stream().anyMatch(bound -> bound instanceof TypeBound.Trait trait && trait.maybe());
    }

    private void outlives(Ty subject, List<Ident> lifetimes, List<Clause> clauses) {
        for (Ident name : lifetimes) {
            clauses.add(new Clause.Outlives(subject, lowering.region(name, name.span())));
        }
    }

    /** Adds what {@code bounds} say of {@code subject}; with {@code sized}, also {@code Sized} unless they relax it. */
    void bounds(Ty subject, List<TypeBound> bounds, boolean sized, List<Clause> clauses) {
        if (sized && !relaxed(bounds)) {
            clauses.add(Clause.Implements.of(context().trait(LangItem.SIZED), subject));
        }
        for (TypeBound bound : bounds) {
            if (bound instanceof TypeBound.Lifetime lifetime) {
                outlives(subject, List.of(lifetime.name()), clauses);
            }
            if (bound instanceof TypeBound.Trait trait && !trait.maybe()) {
                new BoundLowering(lowering.binding(trait.forLifetimes())).trait(subject, trait.path(), clauses);
            }
        }
    }

    private void trait(Ty subject, Path path, List<Clause> clauses) {
        GenericArgs args = path.last().args();
        TraitDef trait = resolveTrait(path);
        if (trait == null) {
            return;
        }
        if (args != null && args.parenthesized() && ClosureDef.Kind.of(trait) != null) {
            Ty.FnPtr function = lowering.function(
                    sugaredParams(args), args.constraints().getFirst().type(), "E0582");
            Ty params = new Ty.Tuple(function.params());
            clauses.add(Clause.Implements.of(trait, subject, params));
            clauses.add(new Clause.Equals(
                    context().projection(LangItem.FN_ONCE, "Output", subject, params), function.result()));
            return;
        }
        Clause.Implements bound = traitRef(trait, path, subject);
        clauses.add(bound);
        for (GenericArgs.Constraint constraint :
                args == null ? List.<GenericArgs.Constraint>of() : args.constraints()) {
            List<Clause.Implements> declarers = new ArrayList<>();
            declarersOf(constraint.name().name(), bound, declarers);
            if (declarers.isEmpty()) {
                context()
                        .error(
                                "E0220",
                                "the trait `" + trait + "` has no associated type `" + constraint.name() + "`",
                                constraint.name().span());
                continue;
            }
            AliasDef associated = Objects.requireNonNull(declarers
                    .getFirst()
                    .trait()
                    .members()
                    .type(constraint.name().name()));
            List<Ty> all = new PathLowering(lowering)
                    .arguments(
                            associated,
                            declarers.getFirst().args(),
                            new Path.Segment(constraint.name(), constraint.args()),
                            false);
            Ty.Projection projection = new Ty.Projection(associated, all);
            if (constraint.type() != null) {
                clauses.add(new Clause.Equals(projection, lowering.type(constraint.type())));
            }
            bounds(projection, constraint.bounds(), false, clauses);
        }
    }

    private static List<TypeExpr> sugaredParams(GenericArgs args) {
        return ((TypeExpr.Tuple) ((GenericArgs.TypeArg) args.args().getFirst()).type()).elements();
    }

    private @Nullable TraitDef resolveTrait(Path path) {
        Resolver.Resolution resolution = Resolver.resolve(path, lowering.scope(), Resolver.Wanted.TRAIT);
        if (resolution == null) {
            return null;
        }
        if (resolution.def() instanceof TraitDef trait
                && resolution.consumed() == path.segments().size()) {
            return trait;
        }
        context().report(Resolver.Wanted.TRAIT.mismatch(resolution.def(), path));
        return null;
    }

    /** {@code self: path}, without the constraints on associated types; null if an error is reported. */
    public Clause.@Nullable Implements traitRef(Path path, Ty self) {
        TraitDef trait = resolveTrait(path);
        return trait == null ? null : traitRef(trait, path, self);
    }

    Clause.Implements traitRef(TraitDef trait, Path path, Ty self) {
        GenericArgs args = path.last().args();
        if (args != null && args.parenthesized() && ClosureDef.Kind.of(trait) != null) {
            return Clause.Implements.of(
                    trait,
                    self,
                    new Ty.Tuple(lowering.function(sugaredParams(args), null, "E0582")
                            .params()));
        }
        return new Clause.Implements(
                trait, new PathLowering(lowering).arguments(trait, List.of(self), path.last(), false));
    }

    /**
     * The bounds on a parameter, here, whose trait declares the associated type {@code name}. It reads the syntax, not
     * the item's clauses, since those may themselves be what mentions the associated type.
     */
    List<Clause.Implements> declarersFor(ParamDef param, String name) {
        List<Clause.Implements> found = new ArrayList<>();
        if (param.parent() instanceof TraitDef trait && param.index() == 0) {
            declarersOf(name, new Clause.Implements(trait, Types.identity(trait)), found);
        }
        for (Scope at = lowering.scope(); at != null && found.isEmpty(); at = at.outer()) {
            if (!(at instanceof Scope.Generics generics)) {
                continue;
            }
            List<TypeBound> bounds = whereBounds(generics.owner(), param);
            if (generics.owner() == param.parent() && param.declaration() instanceof GenericParams.TypeParam declared) {
                bounds.addAll(declared.bounds());
            }
            new DeclarerSearch(context(), name, found)
                    .among(bounds, new Ty.Param(param), generics, UnaryOperator.identity(), 0);
            if (generics.owner() == param.parent()) {
                break;
            }
        }
        return found;
    }

    /** Adds {@code bound}, or those of its supertraits, that declare the associated type {@code name}. */
    void declarersOf(String name, Clause.Implements bound, List<Clause.Implements> found) {
        new DeclarerSearch(context(), name, found).from(bound, 0);
    }

    public static List<TraitDef> directSupertraits(TraitDef trait) {
        List<TraitDef> traits = new ArrayList<>();
        for (TypeBound bound : supertraits(trait)) {
            if (bound instanceof TypeBound.Trait written
                    && Names.lookUp(written.path(), trait.scope(), Namespace.TYPE)
                                    .def()
                            instanceof TraitDef parent) {
                traits.add(parent);
            }
        }
        return traits;
    }

    Ty object(TypeExpr.Dyn dyn, @Nullable Region defaultRegion) {
        List<Clause> clauses = new ArrayList<>();
        // The hidden type has no name; `!` holds its place while the bounds are lowered.
        int errors = context().crate().diagnostics().errorCount();
        bounds(Prim.NEVER, dyn.bounds(), false, clauses);
        Clause.Implements principal = null;
        List<TraitDef> autoTraits = new ArrayList<>();
        Map<String, Ty.Binding> bindings = new TreeMap<>();
        Region region = null;
        for (Clause clause : clauses) {
            if (clause instanceof Clause.Outlives outlives) {
                region = outlives.region();
            }
            if (clause instanceof Clause.Equals equals
                    && bindings.put(
                                    equals.projection().associated().name(),
                                    new Ty.Binding(equals.projection().associated(), equals.value()))
                            != null) {
                context().error("E0719", "`" + equals.projection().associated() + "` is given twice", dyn.span());
            }
            if (!(clause instanceof Clause.Implements bound)) {
                continue;
            }
            if (LangItem.isAutoTrait(bound.trait())) {
                autoTraits.add(bound.trait());
            } else if (principal == null) {
                principal = bound;
            } else {
                return context()
                        .error("E0225", "a trait object can have only one trait besides auto traits", dyn.span());
            }
        }
        if (principal == null
                && (autoTraits.isEmpty() || context().crate().diagnostics().errorCount() > errors)) {
            return context().crate().diagnostics().hasErrors()
                    ? Prim.ERROR
                    : context().error("E0224", "a trait object needs a trait", dyn.span());
        }
        autoTraits.sort(Comparator.comparing(Def::name));
        if (clauses.stream().filter(Clause.Outlives.class::isInstance).count() > 1) {
            context().error("E0226", "a trait object can have only one lifetime bound", dyn.span());
        }
        if (principal != null && principal.args().lastIndexOf(Prim.NEVER) > 0) {
            return context()
                    .error(
                            "E0393",
                            "a parameter of `" + principal.trait()
                                    + "` defaults to `Self`, so a trait object must give it",
                            dyn.span());
        }
        if (region == null) {
            region = objectLifetime(principal, defaultRegion, dyn.span());
        }
        if (principal == null) {
            return new Ty.Dyn(null, List.of(), List.of(), autoTraits, region);
        }
        if (!context().crate().isTrusted()) {
            context()
                    .impls()
                    .noteObject(new ImplQueries.WrittenObject(
                            principal, bindings.keySet(), dyn.span(), !lowering.isInFreeAlias()));
        }
        return new Ty.Dyn(
                principal.trait(),
                principal.args().subList(1, principal.args().size()),
                List.copyOf(bindings.values()),
                autoTraits,
                region);
    }

    /** The lifetime of a trait object that names none: what its trait asks of it, or else what the place suggests. */
    private Region objectLifetime(Clause.@Nullable Implements principal, @Nullable Region suggested, Span span) {
        Set<Region> asked = new LinkedHashSet<>();
        for (Clause clause : principal == null || !hasLifetimeBound(principal.trait(), new HashSet<>())
                ? List.<Clause>of()
                : context().items().elaborate(List.of(principal))) {
            if (clause instanceof Clause.Outlives outlives && outlives.subject() == Prim.NEVER) {
                asked.add(outlives.region());
            }
        }
        if (asked.contains(Region.STATIC)) {
            return Region.STATIC;
        }
        if (asked.size() == 1 || (asked.isEmpty() && suggested != null)) {
            return asked.isEmpty()
                    ? Objects.requireNonNull(suggested)
                    : asked.iterator().next();
        }
        if (lowering.inferred() == null) {
            context()
                    .report(Diagnostic.error(
                                    asked.isEmpty() ? "E0228" : "E0227",
                                    "several lifetimes could be meant for this trait object",
                                    span)
                            .help("name one: `+ 'a`"));
        }
        return Region.ERASED;
    }

    /** Reads the syntax, so that a trait whose own bounds mention its object is not lowered in a circle. */
    private static boolean hasLifetimeBound(TraitDef trait, Set<TraitDef> seen) {
        return seen.add(trait)
                && (supertraits(trait).stream().anyMatch(TypeBound.Lifetime.class::isInstance)
                        || directSupertraits(trait).stream().anyMatch(parent -> hasLifetimeBound(parent, seen)));
    }

    /** The lifetimes that a type parameter is declared to outlive, by name. */
    static List<String> outlivedBy(ParamDef param) {
        List<TypeBound> bounds = whereBounds(Objects.requireNonNull(param.parent()), param);
        if (param.declaration() instanceof GenericParams.TypeParam declared) {
            bounds.addAll(declared.bounds());
        }
        return bounds.stream()
                .flatMap(bound -> bound instanceof TypeBound.Lifetime lifetime
                        ? Stream.of(lifetime.name().name())
                        : Stream.empty())
                .distinct()
                .toList();
    }
}
