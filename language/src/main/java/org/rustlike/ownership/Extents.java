package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.traits.DropFacts;

/** How long each loan lasts: for as long as a slot is live whose type has a lifetime that the loan must outlive. */
final class Extents {
    /** A component that leads to this many others is looked through once, and not for each loan that reaches it. */
    private static final int HUB = 16;

    /** A slot whose type has some lifetime; {@code onDrop} says that its destructor can see that one. */
    record Holder(Slot slot, boolean onDrop) {}

    private final Liveness liveness;
    private final Components components;

    // By component.
    private final Map<Integer, List<Holder>> holders = new HashMap<>();
    private final Map<Integer, Integer> universals = new HashMap<>();
    private final Map<Integer, Set<Step>> liveSteps = new HashMap<>();
    private final Map<Integer, Predicate<Step>> hubs = new HashMap<>();

    Extents(Graph graph, Liveness liveness, Lifetimes lifetimes, DropFacts drops) {
        this.liveness = liveness;
        this.components = new Components(lifetimes.constraints, lifetimes.universals::contains);
        lifetimes.universals.numbers().forEach(region -> universals.put(components.of(region), region));
        for (Slot slot : graph.slots) {
            List<Region> regions = Lifetimes.regionsOf(slot.ty);
            List<Region> onDrop = regions.isEmpty() || slot.local == null
                    ? List.of()
                    : Lifetimes.regionsOf(new Ty.Tuple(drops.usedByDrop(slot.ty)));
            for (Region region : regions) {
                if (region instanceof Region.Inferred inferred) {
                    holders.computeIfAbsent(components.of(inferred.index()), key -> new ArrayList<>())
                            .add(new Holder(slot, onDrop.contains(region)));
                }
            }
        }
    }

    /** Says whether something may still hold the loan before a step. */
    Predicate<Step> of(Loan loan) {
        List<Predicate<Step>> parts = new ArrayList<>();
        for (int component : components.outlivedBy(components.of(loan.region), HUB)) {
            if (universals.containsKey(component)) return step -> true;
            parts.add(
                    components.successorCount(component) < HUB
                            ? step -> liveSteps(component).contains(step)
                            : hubs.computeIfAbsent(component, this::throughHub));
        }
        return step -> {
            for (Predicate<Step> part : parts) {
                if (part.test(step)) return true;
            }
            return false;
        };
    }

    private Predicate<Step> throughHub(int hub) {
        Set<Step> live = new HashSet<>();
        for (int component : components.outlivedBy(hub, Integer.MAX_VALUE)) {
            if (universals.containsKey(component)) return step -> true;
            live.addAll(liveSteps(component));
        }
        return live::contains;
    }

    /** The nearest lifetime of the signature that the loan must outlive; null if there is none. */
    @Nullable
    Integer escape(Loan loan) {
        return outlivedBy(loan)
                .map(universals::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    List<Holder> holders(Loan loan) {
        return outlivedBy(loan)
                .flatMap(component -> holders.getOrDefault(component, List.of()).stream())
                .toList();
    }

    private Stream<Integer> outlivedBy(Loan loan) {
        return components.outlivedBy(components.of(loan.region), Integer.MAX_VALUE).stream();
    }

    /** The steps before which something that has a lifetime of this component is still needed. */
    private Set<Step> liveSteps(int component) {
        return liveSteps.computeIfAbsent(component, key -> {
            Set<Step> live = new HashSet<>();
            for (Holder holder : holders.getOrDefault(component, List.of())) {
                live.addAll(liveness.beforeUse(holder.slot));
                if (holder.onDrop) live.addAll(liveness.beforeDrop(holder.slot));
            }
            return live;
        });
    }
}
