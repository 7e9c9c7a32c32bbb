package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.traits.DropFacts;

/** Follows each loan for as long as something may hold it, and reports the accesses that it forbids. */
final class LoanCheck {
    /** A slot whose type has some lifetime; {@code onDrop} says that its destructor can see that one. */
    private record Holder(Slot slot, boolean onDrop) {}

    private final Graph graph;
    private final Liveness liveness;
    private final Lifetimes lifetimes;
    private final DropFacts drops;
    private final Components components;

    // By component.
    private final Map<Integer, List<Holder>> holders = new HashMap<>();
    private final Map<Integer, Set<Step>> liveSteps = new HashMap<>();
    private final Map<Integer, Integer> universals = new HashMap<>();

    private final Set<List<Object>> reported = new HashSet<>();

    LoanCheck(Graph graph, Liveness liveness, Lifetimes lifetimes) {
        this.graph = graph;
        this.liveness = liveness;
        this.lifetimes = lifetimes;
        this.drops = new DropFacts(lifetimes.context);

        this.components = new Components(lifetimes.constraints, lifetimes.universals::contains);
        lifetimes.universals.numbers().forEach(region -> universals.put(components.of(region), region));
    }

    void run() {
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
        graph.loans.forEach(this::follow);
    }

    private void follow(Loan loan) {
        if (loan.location.slot().accesses.stream().noneMatch(step -> forbids(loan, step))) return;
        List<Integer> outlived = components.outlivedBy(loan.region);
        Integer escape = outlived.stream()
                .map(universals::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        java.util.function.Predicate<Step> lasts = step -> escape != null
                || outlived.stream().anyMatch(component -> liveSteps(component).contains(step));
        // Most loans meet no conflicting access while anything holds them, which is quicker to see than to follow them.
        if (loan.location.slot().accesses.stream().noneMatch(step -> forbids(loan, step) && lasts.test(step))) return;
        Graph.walk(loan.start, step -> {
            if (!lasts.test(step)) return false;
            Location location = step.location;
            if (location == null || location.slot() != loan.location.slot()) return true;
            if (forbids(loan, step) && reported.add(List.of(step.action == Step.Action.END ? loan : step.span))) {
                Constraints.Reason why = escape == null
                        ? null
                        : Constraints.blame(
                                lifetimes.constraints.reach(
                                        loan.region, region -> !lifetimes.universals.contains(region)),
                                escape);
                List<Holder> holding = outlived.stream()
                        .flatMap(component -> holders.getOrDefault(component, List.of()).stream())
                        .toList();
                lifetimes.context.report(new LoanErrors(
                                loan,
                                step,
                                why,
                                why == null ? laterUse(step, holding) : null,
                                escape != null && escape == lifetimes.universals.staticRegion)
                        .explain());
            }
            // Once a variable has a new value, what was borrowed through the old one is out of its reach.
            boolean replaced = step.action == Step.Action.ASSIGN
                    || step.action == Step.Action.BIND
                    || step.action == Step.Action.END;
            return !(replaced
                    && location.depth() <= loan.location.depth()
                    && location.overlaps(loan.location)
                    && !location.passes(0, Location.Kind.INDEX));
        });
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

    private boolean forbids(Loan loan, Step step) {
        Location location = step.place();
        if (!location.overlaps(loan.location)) return false;
        int depth = location.depth();
        if (loan.kind == Loan.Kind.GUARD) {
            return depth <= loan.location.depth()
                    && (step.action == Step.Action.ASSIGN || (step.loan != null && step.loan.isMutable()));
        }
        return switch (step.action) {
            case NONE, DECLARE, BIND, MENTION -> false;
            case COPY -> loan.isExclusiveAt(step);
            case INSPECT -> loan.isExclusiveAt(step) && depth >= loan.location.depth();
            case MOVE -> true;
            case ASSIGN -> !loan.location.passes(depth, Location.Kind.MUTABLE);
            case END ->
                !loan.location.passes(depth, Location.Kind.MUTABLE) || isReachedByDestructor(loan.location, step);
            case ACTIVATE -> step.loan != loan;
            case BORROW -> {
                Loan other = Objects.requireNonNull(step.loan);
                if (other.kind == Loan.Kind.GUARD) yield false;
                // Until its call, a two-phase borrow gets along with shared ones.
                yield other.isMutable() ? loan.isMutable() || other.activation == null : loan.isExclusiveAt(step);
            }
        };
    }

    /** A destructor gets at what the {@code &mut} fields of its value point at, unless that value is gone by then. */
    private boolean isReachedByDestructor(Location borrowed, Step end) {
        for (Location at = borrowed; at.base() != null; at = at.holder()) {
            if (!at.passes(0, Location.Kind.MUTABLE)
                    && at.holder().ty() instanceof Ty.Adt adt
                    && !adt.def().isLibrary()
                    && drops.destructor(adt.def()) != null) {
                return liveness.beforeDrop(borrowed.slot()).contains(end);
            }
        }
        return false;
    }

    /** The nearest step from {@code conflict} on that needs something which holds the loan. */
    private @Nullable Step laterUse(Step conflict, List<Holder> holding) {
        Set<Step> uses = new HashSet<>();
        for (Holder holder : holding) {
            if (liveness.beforeUse(holder.slot).contains(conflict)) uses.addAll(holder.slot.uses);
        }
        for (Holder holder : uses.isEmpty() ? holding : List.<Holder>of()) {
            if (holder.onDrop) {
                holder.slot.accesses.stream()
                        .filter(access -> access.action == Step.Action.END)
                        .forEach(uses::add);
            }
        }
        List<Step> found = new ArrayList<>();
        Graph.walk(conflict, step -> found.isEmpty() && !(uses.contains(step) && found.add(step)));
        return found.isEmpty() ? null : found.getFirst();
    }
}
