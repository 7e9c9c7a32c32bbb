package org.rustlike.types.items;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Path;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;
import org.rustlike.types.query.Query;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Solver;

/** Lowers what one crate's items declare, each part when it is first asked for. */
public final class ItemLowering implements ItemTypes {
    /** An {@code impl Trait}'s bounds, and the elided lifetimes that follow the function's in its argument list. */
    record OpaqueBounds(List<Clause> clauses, List<Region> elided) {}

    private static final int MAX_IMPLIED_BOUNDS = 100_000;

    private final TypeContext context;
    private final Function<Def, ItemLowering> owners;
    private final Query<Def, Ty> types = new Query<>(this::lowerType, Prim.ERROR);
    private final Query<Def, Ty.FnPtr> signatures =
            new Query<>(this::lowerSignature, new Ty.FnPtr(List.of(), Prim.ERROR));
    private final Query<Def, List<Clause>> ownClauses = new Query<>(this::lowerClauses, List.of());
    private final Query<Def, List<Clause>> bounds = new Query<>(this::lowerBounds, List.of());
    private final Query<ImplDef, Optional<Clause.Implements>> implTraits =
            new Query<>(this::lowerImplTrait, Optional.empty());
    private final Query<ParamDef, Optional<Ty>> defaults = new Query<>(this::lowerDefault, Optional.of(Prim.ERROR));
    private final Map<Def, List<Clause>> environments = new ConcurrentHashMap<>();
    private final Map<OpaqueDef, OpaqueBounds> opaques = new ConcurrentHashMap<>();

    /** {@code owners} gives the lowering of the crate that defines an item. */
    public ItemLowering(TypeContext context, Function<Def, ItemLowering> owners) {
        this.context = context;
        this.owners = owners;
    }

    private ItemLowering of(Def def) {
        return owners.apply(def);
    }

    @Override
    public Ty type(Def def) {
        return of(def).types.get(def);
    }

    @Override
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

    @Override
    public Ty.FnPtr signature(Def def) {
        return of(def).signatures.get(def);
    }

    @Override
    public List<Clause> ownClauses(Def def) {
        return of(def).ownClauses.get(def);
    }

    @Override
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

    @Override
    public List<Clause> bounds(Def traitOrAssociatedType) {
        return of(traitOrAssociatedType).bounds.get(traitOrAssociatedType);
    }

    @Override
    public List<Clause> bounds(Ty.Opaque opaque) {
        OpaqueBounds declared = Objects.requireNonNull(of(opaque.def()).opaques.get(opaque.def()));
        return declared.clauses.stream()
                .map(clause -> clause.map(ty -> open(ty, opaque, declared.elided)))
                .toList();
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

    @Override
    public Clause.@Nullable Implements implTrait(ImplDef impl) {
        return of(impl).implTraits.get(impl).orElse(null);
    }

    @Override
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

    @Override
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
        return new SignatureLowering(context, (FnDef) def, opaques::put).signature();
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
