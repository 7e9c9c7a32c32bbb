package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.RegionComponents;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.traits.DropFacts;

/** How long each loan lasts: for as long as a slot is live whose type has a lifetime that the loan must outlive. */
final class LoanExtents {

    /** A slot whose type has some lifetime; {@code onDrop} says that its destructor can see that one. */
    record Holder(Slot slot, boolean onDrop) {}

    private final FlowGraph graph;
    private final Liveness liveness;
    private final RegionComponents components;

    // By component.
    private final Map<Integer, List<Holder>> holders = new HashMap<>();
    private final Map<Integer, Integer> universals = new HashMap<>();
    private final Map<Integer, StepIntervals> extents = new HashMap<>();

    LoanExtents(FlowGraph graph, Liveness liveness, Lifetimes lifetimes, DropFacts drops) {
        this.graph = graph;
        this.liveness = liveness;
        this.components = new RegionComponents(lifetimes.constraints, lifetimes.universals::contains);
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

    /** The steps before which something may still hold the loan. */
    StepIntervals of(Loan loan) {
        int own = components.of(loan.region);
        List<Integer> unknown = components.outlivedBy(own, component -> !extents.containsKey(component));
        Collections.sort(unknown);
        for (int component : unknown) {
            Cancellation.check();
            List<StepIntervals> shorter = new ArrayList<>();
            for (int successor : components.successors(component)) {
                if (successor != component) {
                    shorter.add(extents.get(successor));
                }
            }
            extents.put(
                    component,
                    universals.containsKey(component)
                            ? StepIntervals.ALL
                            : StepIntervals.union(graph, liveSteps(component), shorter));
        }
        return Objects.requireNonNull(extents.get(own));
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
        return components.outlivedBy(components.of(loan.region), component -> true).stream();
    }

    /** The steps before which something that has a lifetime of this component is still needed. */
    private List<Step> liveSteps(int component) {
        List<Step> live = new ArrayList<>();
        for (Holder holder : holders.getOrDefault(component, List.of())) {
            live.addAll(liveness.beforeUse(holder.slot));
            if (holder.onDrop) {
                live.addAll(liveness.beforeDrop(holder.slot));
            }
        }
        return live;
    }
}
