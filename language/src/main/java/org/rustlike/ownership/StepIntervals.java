package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A set of steps, as runs of their numbers. Steps are numbered in the order of the source, so a lifetime has few runs. */
final class StepIntervals {
    static final StepIntervals ALL = new StepIntervals(List.of(new Run(0, Integer.MAX_VALUE)));

    /** {@code end} is not included. */
    private record Run(int start, int end) {}

    private static final Comparator<Run> BY_START = Comparator.comparingInt(Run::start);

    private final List<Run> runs;

    private StepIntervals(List<Run> runs) {
        this.runs = runs;
    }

    static StepIntervals union(FlowGraph graph, List<Step> steps, List<StepIntervals> others) {
        if (steps.isEmpty() && others.size() == 1) {
            return others.getFirst();
        }
        List<Run> all = new ArrayList<>();
        for (Step step : steps) {
            // Nobody asks about a step that nothing leads to, so it need not split a run.
            int end = step.id + 1;
            while (end < graph.steps.size() && graph.steps.get(end).previous.isEmpty()) {
                end++;
            }
            all.add(new Run(step.id, end));
        }
        for (StepIntervals other : others) {
            all.addAll(other.runs);
        }
        all.sort(BY_START);
        List<Run> joined = new ArrayList<>();
        for (Run run : all) {
            if (joined.isEmpty() || joined.getLast().end < run.start) {
                joined.add(run);
            } else if (joined.getLast().end < run.end) {
                joined.add(new Run(joined.removeLast().start, run.end));
            }
        }
        return new StepIntervals(joined);
    }

    boolean contains(Step step) {
        int found = Collections.binarySearch(runs, new Run(step.id, step.id), BY_START);
        return found >= 0 || (found < -1 && step.id < runs.get(-found - 2).end);
    }
}
