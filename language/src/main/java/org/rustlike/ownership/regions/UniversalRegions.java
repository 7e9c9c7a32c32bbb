package org.rustlike.ownership.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;

/** The lifetimes that a body's caller chooses, and what the body may assume of them. */
public final class UniversalRegions {
    /**
     * What a closure needs of the body around it: {@code longer: shorter}. An {@link Region.Inferred} here is a position
     * among the lifetimes of the closure's type.
     */
    public record Requirement(Region longer, Region shorter, Span span) {}

    private final OutlivesGraph constraints;
    private final ItemTypes items;
    public final int staticRegion;

    /** Outlasts the call, and no more. */
    public final int callRegion;

    private final Map<ParamDef, Integer> named = new HashMap<>();
    private final Map<Integer, Region> all = new LinkedHashMap<>();
    private final Map<Integer, Integer> external = new HashMap<>();
    private final Set<Integer> closuresOwn = new HashSet<>();
    private final List<Clause.Outlives> assumed = new ArrayList<>();

    UniversalRegions(OutlivesGraph constraints, ItemTypes items) {
        this.constraints = constraints;
        this.items = items;
        staticRegion = constraints.fresh();
        callRegion = constraints.fresh();
        all.put(staticRegion, Region.STATIC);
        all.put(callRegion, new Region.Inferred(callRegion));
    }

    /** The number of a lifetime; -1 for one that constrains nothing. */
    public int number(Region region) {
        return switch (region) {
            case Region.Inferred inferred -> inferred.index();
            case Region.Named name ->
                named.computeIfAbsent(name.def(), def -> {
                    int number = constraints.fresh();
                    all.put(number, name);
                    return number;
                });
            default -> region == Region.STATIC ? staticRegion : -1;
        };
    }

    public boolean contains(int region) {
        return all.containsKey(region);
    }

    public List<Integer> numbers() {
        return List.copyOf(all.keySet());
    }

    public Region region(int number) {
        return Objects.requireNonNull(all.get(number));
    }

    /** Declares the lifetimes in the type of the closure under check, which the body around it will infer. */
    public void declareExternal(List<Region> regions) {
        for (Region region : regions) {
            external.put(number(region), external.size());
            all.put(number(region), region);
        }
    }

    /** The lifetime for which a call borrows the closure under check. */
    public Region declareEnvironment() {
        Region.Inferred region = new Region.Inferred(constraints.fresh());
        all.put(region.index(), region);
        return region;
    }

    public boolean isExternal(int region) {
        return external.containsKey(region);
    }

    /** Whether a lifetime is chosen anew at each call of the closure under check. */
    public boolean isClosuresOwn(int region) {
        return closuresOwn.contains(region);
    }

    /** A lifetime as a {@link Requirement} names it. */
    public Region exported(int region) {
        Integer position = external.get(region);
        return position != null ? new Region.Inferred(position) : region(region);
    }

    public void assume(Clause.Outlives bound) {
        Types.visit(bound.subject(), part -> {
            if (part instanceof Region || part instanceof Ty.Param || part instanceof Ty.Projection) {
                assumed.add(new Clause.Outlives(part, bound.region()));
            }
        });
    }

    /** A caller can pass {@code &'a T} only if {@code T: 'a}, so the body may assume it. */
    public void assumeFrom(Ty input, boolean ofClosure) {
        impliedBy(input, items, this::assume);
        for (Region region : ofClosure ? Lifetimes.regionsOf(input) : List.<Region>of()) {
            if (region != Region.STATIC && !isExternal(number(region))) {
                closuresOwn.add(number(region));
            }
        }
    }

    /** What must hold for a type to exist. */
    public static void impliedBy(Ty ty, ItemTypes items, Consumer<Clause.Outlives> found) {
        impliedBy(
                ty,
                items,
                found,
                new HashSet<>(),
                new HashSet<>(),
                new Fuel("finding what this type says of lifetimes"));
    }

    private static void impliedBy(
            Ty ty, ItemTypes items, Consumer<Clause.Outlives> found, Set<AdtDef> entered, Set<Ty> seen, Fuel fuel) {
        if (!Types.mayHave(ty, TypeFlag.REGION) || !seen.add(ty)) {
            return;
        }
        fuel.spend();
        if (ty instanceof Ty.Ref ref) {
            found.accept(new Clause.Outlives(ref.target(), ref.region()));
        }
        if (ty instanceof Ty.Adt adt
                && !adt.args().isEmpty()
                && adt.args().getFirst() instanceof Region first
                && entered.add(adt.def())) {
            if (adt.def().isStandard()) {
                adt.args().stream()
                        .filter(arg -> !(arg instanceof Region))
                        .forEach(arg -> found.accept(new Clause.Outlives(arg, first)));
            } else {
                for (Clause clause : items.ownClauses(adt.def())) {
                    if (clause.substitute(adt.args()) instanceof Clause.Outlives bound) {
                        found.accept(bound);
                    }
                }
                adt.def()
                        .variants()
                        .forEach(variant -> variant.fields()
                                .forEach(field -> impliedBy(
                                        items.fieldType(field, adt.args()), items, found, entered, seen, fuel)));
            }
            entered.remove(adt.def());
        }
        if (!(ty instanceof Ty.FnPtr || ty instanceof Ty.Closure)) {
            Types.parts(ty).forEach(part -> impliedBy(part, items, found, entered, seen, fuel));
        }
    }

    /** Whether a lifetime, type parameter or associated type is known to outlive a lifetime of the caller's. */
    public boolean outlives(Ty subject, int shorter) {
        return outlives(subject, shorter, new HashSet<>());
    }

    private boolean outlives(Ty subject, int shorter, Set<Ty> seen) {
        if (shorter == callRegion
                || subject == Region.STATIC
                || (subject instanceof Region region && number(region) == shorter)) {
            return true;
        }
        Cancellation.check();
        if (!seen.add(subject)) {
            return false;
        }
        for (Clause.Outlives bound : assumed) {
            boolean same = subject instanceof Region
                    ? bound.subject().equals(subject)
                    : Types.eraseAll(bound.subject()).equals(Types.eraseAll(subject));
            if (same && outlives(bound.region(), shorter, seen)) {
                return true;
            }
        }
        return false;
    }
}
