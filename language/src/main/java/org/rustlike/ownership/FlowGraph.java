package org.rustlike.ownership;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Ty;

/** The control flow of one body, built from start to end. Code that nothing reaches stays unconnected. */
final class FlowGraph {
    final List<Step> steps = new ArrayList<>();
    final List<Slot> slots = new ArrayList<>();
    final List<Loan> loans = new ArrayList<>();
    final List<Slot> params = new ArrayList<>();

    /** The step after which the next one comes; null where control does not get. */
    @Nullable
    Step current;

    Slot slot(Ty ty, Span span, @Nullable Local local) {
        Slot slot = new Slot(ty, span, local, null);
        slots.add(slot);
        return slot;
    }

    /** A step that nothing leads to yet. */
    Step label(Span span) {
        return create(Step.Action.NONE, null, span);
    }

    private Step create(Step.Action action, @Nullable Location location, Span span) {
        Cancellation.check();
        Step step = new Step(steps.size(), action, location, span);
        steps.add(step);
        return step;
    }

    /** Adds a step after the current one, which needs the values in {@code operands}. */
    Step add(Step.Action action, @Nullable Location location, Span span, List<Slot> operands) {
        Step step = create(action, location, span);
        if (current == null) {
            return step;
        }
        goOnAt(step);
        operands.forEach(operand -> operand.uses.add(step));
        if (location == null) {
            return step;
        }
        location.slot().accesses.add(step);
        boolean replaces = location.base() == null
                && (action == Step.Action.ASSIGN || action == Step.Action.BIND || action == Step.Action.DECLARE);
        if (replaces) {
            step.fills = location.slot();
        } else if (action != Step.Action.END) {
            location.slot().uses.add(step);
        }
        return step;
    }

    /** Adds an edge from the current step, which stays current. */
    void branchTo(Step target) {
        if (current != null) {
            current.next.add(target);
            target.previous.add(current);
        }
    }

    /** Leads the current step into {@code target}, and goes on from there if anything gets there. */
    void goOnAt(Step target) {
        branchTo(target);
        current = target.previous.isEmpty() ? null : target;
    }

    void jumpTo(Step target) {
        branchTo(target);
        current = null;
    }

    /** Visits the steps after {@code start}, going on past each for which {@code visit} says so. */
    static void walk(Step start, Predicate<Step> visit) {
        Set<Step> seen = new HashSet<>();
        Deque<Step> queue = new ArrayDeque<>(start.next);
        for (Step step = queue.poll(); step != null; step = queue.poll()) {
            Cancellation.check();
            if (seen.add(step) && visit.test(step)) {
                queue.addAll(step.next);
            }
        }
    }
}
