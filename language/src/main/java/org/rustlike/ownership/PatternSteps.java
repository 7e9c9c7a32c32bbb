package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.source.Span;
import org.rustlike.types.Pattern;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Adds the steps by which a pattern looks at a location and binds its parts. */
record PatternSteps(FlowGraph graph, Lifetimes lifetimes, AccessSteps accesses) {
    /** Reads what decides whether the pattern matches, and gives those locations. */
    List<Location> test(Pattern pattern, Location location, Span span) {
        List<Location> tested = new ArrayList<>();
        boolean decides =
                switch (pattern) {
                    case Pattern.Fields fields ->
                        fields.variant() != null
                                && fields.variant().adt().variants().size() > 1;
                    case Pattern.Elements elements -> pattern.ty() instanceof Ty.Slice;
                    default ->
                        pattern instanceof Pattern.IntRange
                                || pattern instanceof Pattern.FloatRange
                                || pattern instanceof Pattern.Text;
                };
        if (decides) {
            graph.add(Step.Action.INSPECT, location, span, List.of());
            tested.add(location);
        }
        forEachPart(pattern, location, (part, at) -> tested.addAll(test(part, at, span)));
        return tested;
    }

    void bind(Pattern pattern, Location location, Span scrutinee) {
        if (pattern instanceof Pattern.Or or) {
            Step fork = graph.current;
            Step after = graph.label(pattern.span());
            for (Pattern alternative : or.alternatives()) {
                graph.current = fork;
                bind(alternative, location, scrutinee);
                graph.jumpTo(after);
            }
            graph.goOnAt(after);
            return;
        }
        forEachPart(pattern, location, (part, at) -> bind(part, at, scrutinee));
        if (!(pattern instanceof Pattern.Binding binding)) {
            return;
        }
        Span span = binding.span();
        if (binding.mode() == Pattern.Mode.MUTABLE) {
            accesses.permissions.requireMutable(location, false, span);
        }
        accesses.bind(
                binding.local(),
                switch (binding.mode()) {
                    case MOVE, COPY -> accesses.read(location, binding.mode() == Pattern.Mode.MOVE, span, scrutinee);
                    case SHARED -> accesses.borrow(location, Loan.Kind.SHARED, span);
                    case MUTABLE -> accesses.borrow(location, Loan.Kind.MUTABLE, span);
                });
    }

    /** A guard only looks at the arm's bindings, and must leave alone what the {@code match} has tested. */
    void guard(TExpr.Arm arm, Location scrutinee, Set<Location> tested, Runnable evaluate) {
        Span span = arm.pattern().span();
        List<Slot> held = new ArrayList<>();
        for (Location location : tested) {
            held.add(accesses.borrow(location, Loan.Kind.GUARD, span));
        }
        peek(arm.pattern(), scrutinee);
        accesses.permissions.guarded.addAll(arm.locals());
        evaluate.run();
        arm.locals().forEach(accesses.permissions.guarded::remove);
        graph.add(Step.Action.NONE, null, span, held);
    }

    private void peek(Pattern pattern, Location location) {
        forEachPart(pattern, location, this::peek);
        if (pattern instanceof Pattern.Binding binding) {
            graph.add(Step.Action.COPY, location, binding.span(), List.of());
            graph.add(Step.Action.BIND, Location.of(accesses.slot(binding.local())), binding.span(), List.of());
        }
    }

    private void forEachPart(Pattern pattern, Location location, BiConsumer<Pattern, Location> action) {
        switch (pattern) {
            case Pattern.Fields fields -> {
                for (int i = 0; i < fields.fields().size(); i++) {
                    Pattern field = fields.fields().get(i);
                    if (!(field instanceof Pattern.Wildcard)) {
                        action.accept(
                                field,
                                accesses.field(
                                        location,
                                        fields.variant() == null
                                                ? 0
                                                : fields.variant().index(),
                                        i,
                                        field.ty()));
                    }
                }
            }
            case Pattern.Deref deref -> action.accept(deref.inner(), location.deref());
            case Pattern.Elements elements -> {
                Ty element = Types.parts(location.ty()).getFirst();
                int before = elements.prefix().size();
                int after = elements.suffix().size();
                for (int i = 0; i < before; i++) {
                    action.accept(
                            elements.prefix().get(i),
                            location.part(Location.Kind.FROM_START, before + after, i, element));
                }
                Pattern rest = elements.rest();
                if (rest != null) {
                    action.accept(
                            rest,
                            location.part(
                                    Location.Kind.RUN,
                                    before,
                                    after,
                                    rest.ty() instanceof Ty.Array array
                                            ? new Ty.Array(element, array.length())
                                            : location.ty()));
                }
                for (int i = 0; i < after; i++) {
                    action.accept(
                            elements.suffix().get(i),
                            location.part(Location.Kind.FROM_END, before + after, after - i, element));
                }
            }
            default -> pattern.children().forEach(child -> action.accept(child, location));
        }
    }
}
