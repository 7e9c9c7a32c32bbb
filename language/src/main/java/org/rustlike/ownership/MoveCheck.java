package org.rustlike.ownership;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.types.Local;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.query.TypeContext;

/** Finds uses of what may be moved or not yet given a value, and second assignments to variables without {@code mut}. */
record MoveCheck(FlowGraph graph, Liveness liveness, TypeContext context) {
    void run() {
        Set<Step> reported = new HashSet<>();
        for (Slot slot : graph.slots) {
            for (Step access : slot.accesses) {
                Step use = access.action == Step.Action.MOVE || access.action == Step.Action.DECLARE
                        ? firstUseAfter(access)
                        : null;
                if (use != null && reported.add(use)) {
                    context.report(
                            access.action == Step.Action.MOVE ? useAfterMove(access, use) : uninitialised(access, use));
                }
            }
            if (slot.local != null && !slot.local.isMutable()) {
                checkAssignedOnce(slot, slot.local);
            }
        }
    }

    /** The earliest step that needs the location which {@code emptying} leaves without a value. */
    private @Nullable Step firstUseAfter(Step emptying) {
        Location empty = emptying.place();
        List<Step> uses = new ArrayList<>();
        if (empty.slot().uses.isEmpty()) {
            return null;
        }
        Set<Step> live = liveness.beforeUse(empty.slot());
        FlowGraph.walk(emptying, step -> {
            if (!live.contains(step)) {
                return false;
            }
            if (step.location == null
                    || step.action == Step.Action.END
                    || step.action == Step.Action.ACTIVATE
                    || !step.location.overlaps(empty)) {
                return true;
            }
            boolean insideEmpty = step.location.depth() > empty.depth();
            if (step.action == Step.Action.ASSIGN && !insideEmpty) {
                return false;
            }
            // Reading an enum's variant needs all of it, as the variant may be told by one of its fields.
            boolean shallow = (step.action == Step.Action.INSPECT && !(step.location.ty() instanceof Ty.Adt))
                    || (step.loan != null && step.loan.kind == Loan.Kind.GUARD);
            if (shallow && step.location.depth() < empty.depth()) {
                return true;
            }
            uses.add(step);
            return false;
        });
        // A use that only the next turn of a loop reaches comes after those that follow directly.
        return uses.stream()
                .min(Comparator.comparing((Step use) -> use.id <= emptying.id).thenComparingInt(use -> use.id))
                .orElse(null);
    }

    private static Diagnostic useAfterMove(Step move, Step use) {
        Location moved = move.place();
        boolean partly = use.place().depth() < moved.depth();
        String verb = use.action == Step.Action.BORROW
                ? "borrow"
                : use.action == Step.Action.ASSIGN ? "assignment to a part" : "use";
        Diagnostic error = Diagnostic.error(
                "E0382",
                verb + " of " + (partly ? "partly moved value " + use.place().name() : "moved value " + moved.name()),
                use.span);
        if (move.span.equals(use.span)) {
            error.label("moved here, in an earlier turn of the loop");
        } else {
            error.label("used here after the move")
                    .label(
                            move.span,
                            moved.name() + " is moved here"
                                    + (use.id <= move.id ? ", in an earlier turn of the loop" : ""));
        }
        return error.note(TypePrinter.quote(moved.ty()) + " is not `Copy`, so it has one owner at a time")
                .help(
                        moved.ty() instanceof Ty.Ref
                                ? "lend it again with `&mut *` instead of moving it"
                                : "where it is moved, borrow it with `&` or pass a `.clone()`");
    }

    private static Diagnostic uninitialised(Step declaration, Step use) {
        return Diagnostic.error("E0381", declaration.place().name() + " may be used before it has a value", use.span)
                .label("used here")
                .label(declaration.span, "declared here without a value")
                .help("give it a value on every path that gets here");
    }

    private void checkAssignedOnce(Slot slot, Local local) {
        for (Step assignment : slot.accesses) {
            Step first = assignment.action == Step.Action.ASSIGN && assignment.fills == slot
                    ? earlierValue(assignment, slot)
                    : null;
            if (first == null) {
                continue;
            }
            if (local.isMutationTolerated()) {
                Permissions.warnOfMissingMut(context, local, assignment.span);
                return;
            }
            context.report(Diagnostic.error(
                            "E0384",
                            "cannot assign twice to `" + local.name() + "`, which is not `mut`",
                            assignment.span)
                    .label("assigned again here")
                    .label(first.action == Step.Action.BIND ? local.span() : first.span, "first given a value here")
                    .help("declare it `mut " + local.name() + "`"));
        }
    }

    private static @Nullable Step earlierValue(Step assignment, Slot slot) {
        Set<Step> seen = new HashSet<>();
        Deque<Step> work = new ArrayDeque<>(assignment.previous);
        for (Step step = work.poll(); step != null; step = work.poll()) {
            Cancellation.check();
            if (step.fills == slot && step.action != Step.Action.DECLARE) {
                return step;
            }
            if (step.fills != slot && seen.add(step)) {
                work.addAll(step.previous);
            }
        }
        return null;
    }
}
