package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.ownership.LoanExtents.Holder;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.types.Ty;
import org.rustlike.types.traits.DropFacts;

/** Follows each loan for as long as something may hold it, and reports the accesses that it forbids. */
final class LoanCheck {

    private final FlowGraph graph;
    private final Liveness liveness;
    private final Lifetimes lifetimes;
    private final DropFacts drops;
    private final LoanExtents extents;
    private final Map<Slot, List<Step>> changes = new HashMap<>();
    private final Set<List<Object>> reported = new HashSet<>();

    LoanCheck(FlowGraph graph, Liveness liveness, Lifetimes lifetimes) {
        this.graph = graph;
        this.liveness = liveness;
        this.lifetimes = lifetimes;
        this.drops = new DropFacts(lifetimes.context);

        this.extents = new LoanExtents(graph, liveness, lifetimes, drops);
    }

    void run() {
        for (Loan loan : graph.loans) {
            Cancellation.check();
            List<Step> rivals = rivals(loan);
            if (rivals.isEmpty()) {
                continue;
            }
            StepIntervals lasts = extents.of(loan);
            if (mayConflict(loan, lasts, rivals)) {
                follow(loan, lasts);
            }
        }
    }

    /** The accesses of a loan's slot that it might forbid. */
    private List<Step> rivals(Loan loan) {
        if (loan.isMutable()) {
            return loan.location.slot().accesses;
        }
        return changes.computeIfAbsent(
                loan.location.slot(),
                slot -> slot.accesses.stream()
                        .filter(step -> switch (step.action) {
                            case MOVE, ASSIGN, END, ACTIVATE -> true;
                            default -> step.loan != null && step.loan.isMutable();
                        })
                        .toList());
    }

    /**
     * A long body has many short loans of a busy variable, and some long loans of quiet ones. To stay linear, this follows
     * the loan for no more steps than it has rivals, and only then looks at those.
     */
    private boolean mayConflict(Loan loan, StepIntervals lasts, List<Step> rivals) {
        List<Step> covered = new ArrayList<>();
        FlowGraph.walk(loan.start, step -> covered.size() < rivals.size() && lasts.contains(step) && covered.add(step));
        for (Step step : covered.size() < rivals.size() ? covered : rivals) {
            Location location = step.location;
            if (location != null
                    && location.slot() == loan.location.slot()
                    && forbids(loan, step)
                    && lasts.contains(step)) {
                return true;
            }
        }
        return false;
    }

    private void follow(Loan loan, StepIntervals lasts) {
        FlowGraph.walk(loan.start, step -> {
            if (!lasts.contains(step)) {
                return false;
            }
            Location location = step.location;
            if (location == null || location.slot() != loan.location.slot()) {
                return true;
            }
            if (forbids(loan, step) && reported.add(List.of(step.action == Step.Action.END ? loan : step.span))) {
                Integer escape = extents.escape(loan);
                OutlivesGraph.Reason why = escape == null
                        ? null
                        : OutlivesGraph.blame(
                                lifetimes.constraints.reach(
                                        loan.region, region -> !lifetimes.universals.contains(region)),
                                escape);

                lifetimes.context.report(new LoanErrors(
                                loan,
                                step,
                                why,
                                why == null ? laterUse(step, extents.holders(loan)) : null,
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

    private boolean forbids(Loan loan, Step step) {
        Location location = step.place();
        if (!location.overlaps(loan.location)) {
            return false;
        }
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
                if (other.kind == Loan.Kind.GUARD) {
                    yield false;
                }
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
                    && !adt.def().isStandard()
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
            if (liveness.beforeUse(holder.slot()).contains(conflict)) {
                uses.addAll(holder.slot().uses);
            }
        }
        for (Holder holder : uses.isEmpty() ? holding : List.<Holder>of()) {
            if (holder.onDrop()) {
                holder.slot().accesses.stream()
                        .filter(access -> access.action == Step.Action.END)
                        .forEach(uses::add);
            }
        }
        List<Step> found = new ArrayList<>();
        FlowGraph.walk(conflict, step -> found.isEmpty() && !(uses.contains(step) && found.add(step)));
        return found.isEmpty() ? null : found.getFirst();
    }
}
