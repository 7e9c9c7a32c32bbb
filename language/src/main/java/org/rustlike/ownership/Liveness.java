package org.rustlike.ownership;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.rustlike.diagnostics.Cancellation;

/** Where a slot's value is still needed. Worked out for each slot when first asked, since most never are. */
final class Liveness {
    private final Map<Slot, Set<Step>> forUse = new HashMap<>();
    private final Map<Slot, Set<Step>> forDrop = new HashMap<>();

    /** The steps before which the slot's value may yet be used. */
    Set<Step> beforeUse(Slot slot) {
        return forUse.computeIfAbsent(slot, key -> backFrom(slot.uses, slot, step -> true));
    }

    /** The steps before which the slot may hold a value that will be dropped. */
    Set<Step> beforeDrop(Slot slot) {
        return forDrop.computeIfAbsent(slot, key -> {
            Set<Step> filled = new HashSet<>();
            List<Step> drops = new ArrayList<>();
            for (Step access : slot.accesses) {
                if (access.fills == slot && access.action != Step.Action.DECLARE) {
                    FlowGraph.walk(access, step -> filled.add(step) && !empties(step, slot));
                }
                if (access.action == Step.Action.END || (access.action == Step.Action.ASSIGN && access.fills == slot)) {
                    drops.add(access);
                }
            }
            return backFrom(drops, slot, filled::contains);
        });
    }

    private static boolean empties(Step step, Slot slot) {
        return (step.action == Step.Action.MOVE || step.action == Step.Action.END)
                && step.place().slot() == slot
                && step.place().base() == null;
    }

    private static Set<Step> backFrom(List<Step> uses, Slot slot, Predicate<Step> within) {
        Set<Step> live = new HashSet<>();
        Deque<Step> work = new ArrayDeque<>(uses);
        for (Step step = work.poll(); step != null; step = work.poll()) {
            Cancellation.check();
            if (!within.test(step) || !live.add(step)) {
                continue;
            }
            for (Step before : step.previous) {
                if (before.fills != slot) {
                    work.push(before);
                }
            }
        }
        return live;
    }
}
