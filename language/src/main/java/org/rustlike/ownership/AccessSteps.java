package org.rustlike.ownership;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Adds the steps that read, move, borrow and assign locations. */
final class AccessSteps {
    private final FlowGraph graph;
    private final Lifetimes lifetimes;
    private final Function<TExpr, Slot> evaluate;
    private final Map<Local, Slot> slots = new HashMap<>();
    final Permissions permissions;

    AccessSteps(FlowGraph graph, Lifetimes lifetimes, Function<TExpr, Slot> evaluate) {
        this.graph = graph;
        this.lifetimes = lifetimes;
        this.evaluate = evaluate;
        this.permissions = new Permissions(lifetimes.context);
    }

    Slot slot(Local local) {
        Slot slot = slots.get(local);
        if (slot == null) {
            slot = declare(local, lifetimes.renumber(local.ty()));
            if (local.kind() == Local.Kind.SESSION) {
                lifetimes.because(OutlivesGraph.Origin.OTHER, local.span()).outlives(slot.ty, Region.STATIC, false);
            }
        }
        return slot;
    }

    Slot declare(Local param, Ty ty) {
        Slot slot = graph.slot(ty, param.span(), param);
        slots.put(param, slot);
        return slot;
    }

    Location locate(Place place) {
        return switch (place) {
            case Place.Variable variable -> Location.of(slot(variable.local()));
            case Place.Temporary temporary -> bind(temporary.local(), evaluate.apply(temporary.value()));
            case Place.Static variable ->
                Location.of(new Slot(
                        lifetimes.normalize(lifetimes.context.items().type(variable.def())),
                        place.span(),
                        null,
                        variable.def()));
            case Place.Field field -> field(locate(field.base()), 0, field.index(), field.ty());
            case Place.Deref deref -> locate(deref.base()).deref();
            case Place.Index index -> {
                Location base = locate(index.base());
                graph.add(Step.Action.NONE, null, place.span(), List.of(evaluate.apply(index.index())));
                yield base.part(
                        Location.Kind.INDEX, 0, 0, Types.parts(base.ty()).getFirst());
            }
            case Place.Overloaded overloaded -> throw new IllegalStateException("the tree is not finished");
        };
    }

    Location field(Location base, int variant, int index, Ty erased) {
        Ty ty =
                switch (base.ty()) {
                    case Ty.Adt adt ->
                        lifetimes.normalize(lifetimes
                                .context
                                .items()
                                .fieldType(
                                        adt.def()
                                                .variants()
                                                .get(variant)
                                                .fields()
                                                .get(index),
                                        adt.args()));
                    case Ty.Closure closure -> closure.captureTypes().get(index);
                    default -> Types.parts(base.ty()).get(index);
                };
        return base.part(Location.Kind.FIELD, variant, index, lifetimes.checked(ty, erased));
    }

    Location bind(Local local, Slot value) {
        Slot slot = slot(local);
        lifetimes.because(OutlivesGraph.Origin.OTHER, value.span).flow(value.ty, slot.ty);
        graph.add(Step.Action.BIND, Location.of(slot), value.span, List.of(value));
        return Location.of(slot);
    }

    void assign(Location target, Slot value, Span span) {
        if (target.base() != null
                || target.slot().staticDef != null
                || permissions.guarded.contains(target.slot().local)) {
            permissions.requireMutable(target, true, span);
        }
        lifetimes.because(OutlivesGraph.Origin.ASSIGNMENT, span).flow(value.ty, target.ty());
        graph.add(Step.Action.ASSIGN, target, span, List.of(value));
    }

    /** {@code blame} is where to report that the location cannot be moved from. */
    Slot read(Location source, boolean move, Span span, Span blame) {
        Slot value = graph.slot(source.ty(), span, null);
        graph.add(
                        move && permissions.mayMove(source, blame) ? Step.Action.MOVE : Step.Action.COPY,
                        source,
                        span,
                        List.of())
                .fills = value;
        return value;
    }

    /** Borrows a location; the step that does so is the graph's last. */
    Slot borrow(Location source, Loan.Kind kind, Span span) {
        Region region = lifetimes.fresh();
        Slot value = graph.slot(
                new Ty.Ref(region, source.ty(), kind == Loan.Kind.MUTABLE || kind == Loan.Kind.UNIQUE), span, null);
        // A borrow through references lasts no longer than they do. Behind a `&` the chain ends: that could be copied.
        lifetimes.because(OutlivesGraph.Origin.OTHER, span);
        for (Location at = source; at.base() != null; at = at.holder()) {
            if (at.holder().ty() instanceof Ty.Ref through) {
                lifetimes.longer(through.region(), region);
            }
            if (at.kind() == Location.Kind.SHARED) {
                break;
            }
        }
        Step step = graph.add(Step.Action.BORROW, source, span, List.of());
        step.fills = value;
        step.loan = new Loan(kind, source, lifetimes.universals.number(region), step);
        if (graph.current != null && !source.slot().isStatic() && !source.passes(0, Location.Kind.SHARED)) {
            graph.loans.add(step.loan);
        }
        return value;
    }

    /** The loan of the borrow just made. */
    Loan lastLoan() {
        return Objects.requireNonNull(graph.steps.getLast().loan);
    }
}
