package org.rustlike.types.items;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.AdtDef;
import org.rustlike.resolve.AliasDef;
import org.rustlike.resolve.ConstDef;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.FieldDef;
import org.rustlike.resolve.FnDef;
import org.rustlike.resolve.ImplDef;
import org.rustlike.resolve.OpaqueDef;
import org.rustlike.resolve.ParamDef;
import org.rustlike.resolve.StaticDef;
import org.rustlike.resolve.TraitDef;
import org.rustlike.resolve.VariantDef;
import org.rustlike.syntax.GenericParams;
import org.rustlike.syntax.Path;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeContext;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Solver;

/** The declared types and bounds of items. Results mention the item's own generic parameters. */
public final class ItemTypes {
    /** An {@code impl Trait}'s bounds, and the elided lifetimes that follow the function's in its argument list. */
    record OpaqueBounds(List<Clause> clauses, List<Region> elided) {}

    private static final int MAX_IMPLIED_BOUNDS = 100_000;

    private final TypeContext context;
    private final Query<Def, Ty> types = new Query<>(this::lowerType, Prim.ERROR);
    private final Query<Def, Ty.FnPtr> signatures =
            new Query<>(this::lowerSignature, new Ty.FnPtr(List.of(), Prim.ERROR));
    private final Query<Def, List<Clause>> ownClauses = new Query<>(this::lowerClauses, List.of());
    private final Query<Def, List<Clause>> bounds = new Query<>(this::lowerBounds, List.of());
    private final Query<ImplDef, Optional<Clause.Implements>> implTraits =
            new Query<>(this::lowerImplTrait, Optional.empty());
    private final Query<ParamDef, Optional<Ty>> defaults = new Query<>(this::lowerDefault, Optional.of(Prim.ERROR));
    private final Map<Def, List<Clause>> environments = new ConcurrentHashMap<>();
    final Map<OpaqueDef, OpaqueBounds> opaques = new ConcurrentHashMap<>();

    public ItemTypes(TypeContext context) {
        this.context = context;
    }

    private ItemTypes of(Def def) {
        return context.owner(def).items();
    }

    /** The type of a field, constant, static or const parameter; what an alias or a struct's name stands for; an impl's self type. */
    public Ty type(Def def) {
        return of(def).types.get(def);
    }

    /** What a generic parameter is where no argument is written; null if it has no default. */
    public @Nullable Ty defaultOf(ParamDef param) {
        return of(param).defaults.get(param).orElse(null);
    }

    private Optional<Ty> lowerDefault(ParamDef param) {
        TypeLowering there = TypeLowering.inItem(
                context, Objects.requireNonNull(param.parent()).scope());
        if (param.declaration() instanceof GenericParams.TypeParam type && type.defaultType() != null) {
            return Optional.of(there.type(type.defaultType()));
        }
        if (param.declaration() instanceof GenericParams.ConstParam constant && constant.defaultValue() != null) {
            return Optional.of(there.constant(constant.defaultValue(), type(param)));
        }
        return Optional.empty();
    }

    /** The signature of a function or a tuple constructor, with {@code self} as its first parameter. */
    public Ty.FnPtr signature(Def def) {
        return of(def).signatures.get(def);
    }

    public Ty.FnPtr signature(Ty.FnItem item) {
        return (Ty.FnPtr) Types.substitute(signature(item.def()), item.args());
    }

    /** The bounds on the item's own parameters, and its {@code where} clauses. */
    public List<Clause> ownClauses(Def def) {
        return of(def).ownClauses.get(def);
    }

    /** What must hold to name the item: its own clauses and those of its trait, impl or type. */
    public List<Clause> clauses(Def def) {
        Def parent = def.parent();
        if (def instanceof VariantDef variant) {
            return ownClauses(variant.adt());
        }
        if (def instanceof TraitDef trait) {
            return Types.concat(List.of(new Clause.Implements(trait, Types.identity(trait))), ownClauses(trait));
        }
        return parent != null && def.isAssociated() ? Types.concat(clauses(parent), ownClauses(def)) : ownClauses(def);
    }

    /** What a trait asks of {@code Self}, or of an associated type. */
    public List<Clause> bounds(Def traitOrAssociatedType) {
        return of(traitOrAssociatedType).bounds.get(traitOrAssociatedType);
    }

    /** What is known of an {@code impl Trait}. */
    public List<Clause> bounds(Ty.Opaque opaque) {
        OpaqueBounds declared = Objects.requireNonNull(of(opaque.def()).opaques.get(opaque.def()));
        return declared.clauses.stream()
                .map(clause -> clause.map(ty -> open(ty, opaque, declared.elided)))
                .toList();
    }

    /** Substitutes an opaque type's arguments in a type written inside its function. */
    public Ty open(Ty ty, Ty.Opaque opaque) {
        return open(ty, opaque, Objects.requireNonNull(of(opaque.def()).opaques.get(opaque.def())).elided);
    }

    private static Ty open(Ty ty, Ty.Opaque opaque, List<Region> elided) {
        if (ty instanceof Ty.Opaque inner && inner.def() == opaque.def()) {
            return opaque;
        }
        if (ty instanceof Region region && elided.contains(region)) {
            return opaque.args().get(opaque.def().generics().size() + elided.indexOf(region));
        }
        if (ty instanceof Ty.Param || ty instanceof Region) {
            return Types.substitute(ty, opaque.args());
        }
        return Types.map(ty, part -> open(part, opaque, elided));
    }

    /** The trait that an impl is for; null if it is inherent, or in error. */
    public Clause.@Nullable Implements implTrait(ImplDef impl) {
        return of(impl).implTraits.get(impl).orElse(null);
    }

    public @Nullable TraitDef traitOf(ImplDef impl) {
        return of(impl).implTraits.get(impl).map(Clause.Implements::trait).orElse(null);
    }

    /** The clauses and all that their supertraits imply. */
    public List<Clause> elaborate(List<Clause> clauses) {
        Set<Clause> all = new LinkedHashSet<>();
        for (Clause clause : clauses) {
            elaborate(clause, all, 0);
        }
        return List.copyOf(all);
    }

    private void elaborate(Clause clause, Set<Clause> all, int depth) {
        if (all.size() > MAX_IMPLIED_BOUNDS) {
            throw new LimitExceeded(null, "these bounds imply too many others", MAX_IMPLIED_BOUNDS + " bounds");
        }
        if (all.add(clause)
                && clause instanceof Clause.Implements bound
                && depth < BoundLowering.MAX_SUPERTRAIT_DEPTH) {
            for (Clause implied : bounds(bound.trait())) {
                elaborate(implied.substitute(bound.args()), all, depth + 1);
            }
        }
    }

    /** What the inside of an item may assume, with associated types worked out. */
    public List<Clause> environment(Def def) {
        Map<Def, List<Clause>> known = of(def).environments;
        List<Clause> environment = known.get(def);
        if (environment == null) {
            environment = def.crate()
                    .exclusively(
                            () -> Solver.normalizeEnvironment(context.owner(def), elaborate(clauses(def)), def.span()));
            known.put(def, environment);
        }
        return environment;
    }

    public Ty fieldType(FieldDef field, List<Ty> args) {
        return Types.substitute(type(field), args);
    }

    private Ty lowerType(Def def) {
        TypeLowering lowering = TypeLowering.inItem(context, def.scope());
        return switch (def) {
            case AdtDef adt -> new Ty.Adt(adt, Types.identity(adt));
            case FieldDef field ->
                TypeLowering.inItem(context, field.outerScope()).type(field.type());
            case ImplDef impl -> lowering.inImplHeader().type(impl.item().selfType());
            case ConstDef constant ->
                lowering.withElided(span -> Region.STATIC).type(constant.item().type());
            case StaticDef variable ->
                lowering.withElided(span -> Region.STATIC).type(variable.item().type());
            case AliasDef alias
            when alias.item().type() != null -> lowering.type(alias.item().type());
            case ParamDef param
            when param.declaration() instanceof GenericParams.ConstParam constant -> lowering.type(constant.type());
            default -> Prim.ERROR;
        };
    }

    private Ty.FnPtr lowerSignature(Def def) {
        if (def instanceof VariantDef variant) {
            return new Ty.FnPtr(variant.fields().stream().map(this::type).toList(), type(variant.adt()));
        }
        return new SignatureLowering(context, (FnDef) def).signature();
    }

    private List<Clause> lowerClauses(Def def) {
        return new BoundLowering(TypeLowering.inItem(context, def.scope())).clausesOf(def);
    }

    private List<Clause> lowerBounds(Def def) {
        return new BoundLowering(TypeLowering.inItem(context, def.scope())).boundsOf(def);
    }

    private Optional<Clause.Implements> lowerImplTrait(ImplDef impl) {
        Path path = impl.item().trait();
        return path == null
                ? Optional.empty()
                : Optional.ofNullable(new BoundLowering(
                                TypeLowering.inItem(context, impl.scope()).inImplHeader())
                        .traitRef(path, type(impl)));
    }
}
