package org.rustlike.ownership.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.rustlike.diagnostics.Cancellation;

/**
 * The lifetimes that must all be equal, gathered into components. A variable that is lent mutably a thousand times
 * equates a thousand lifetimes; without this, each loan stored in it would visit them all.
 */
public final class RegionComponents {
    private final OutlivesGraph constraints;
    private final IntPredicate isEnd;
    private final int[] component;
    private final List<Set<Integer>> successors = new ArrayList<>();
    private final int[] order;
    private final int[] lowest;
    private final Deque<Integer> open = new ArrayDeque<>();
    private int visited;

    /** No constraint is followed on from a lifetime for which {@code isEnd} holds. */
    public RegionComponents(OutlivesGraph constraints, IntPredicate isEnd) {
        this.constraints = constraints;
        this.isEnd = isEnd;
        component = new int[constraints.size()];
        order = new int[component.length];
        lowest = new int[component.length];
        Arrays.fill(component, -1);
        for (int region = 0; region < component.length; region++) {
            if (order[region] == 0) {
                search(region);
            }
        }
        for (int region = 0; region < component.length; region++) {
            for (OutlivesGraph.Edge edge : edges(region)) {
                successors.get(component[region]).add(component[edge.shorter()]);
            }
        }
    }

    public int of(int region) {
        return component[region];
    }

    /** The components that one must outlive directly. None has a greater number than itself. */
    public Set<Integer> successors(int component) {
        return successors.get(component);
    }

    /** The components that one must outlive, itself first, as far as they are {@code wanted}. */
    public List<Integer> outlivedBy(int start, IntPredicate wanted) {
        List<Integer> reached = new ArrayList<>(wanted.test(start) ? List.of(start) : List.of());
        Set<Integer> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            Cancellation.check();
            for (int next : successors.get(reached.get(i))) {
                if (wanted.test(next) && seen.add(next)) {
                    reached.add(next);
                }
            }
        }
        return reached;
    }

    private List<OutlivesGraph.Edge> edges(int region) {
        return isEnd.test(region) ? List.of() : constraints.edgesFrom(region);
    }

    /** Tarjan's search, with a stack of its own, since a chain of constraints can be as long as the body. */
    private void search(int start) {
        record Visit(int region, Iterator<OutlivesGraph.Edge> edges) {}
        Deque<Visit> path =
                new ArrayDeque<>(List.of(new Visit(enter(start), edges(start).iterator())));
        while (!path.isEmpty()) {
            Visit visit = path.element();
            int region = visit.region;
            if (visit.edges.hasNext()) {
                int next = visit.edges.next().shorter();
                if (order[next] == 0) {
                    path.push(new Visit(enter(next), edges(next).iterator()));
                } else if (component[next] < 0) {
                    lowest[region] = Math.min(lowest[region], order[next]);
                }
                continue;
            }
            path.pop();
            if (!path.isEmpty()) {
                lowest[path.element().region] = Math.min(lowest[path.element().region], lowest[region]);
            }
            if (lowest[region] != order[region]) {
                continue;
            }
            while (component[region] < 0) {
                component[open.pop()] = successors.size();
            }
            successors.add(new HashSet<>(2));
        }
    }

    private int enter(int region) {
        order[region] = ++visited;
        lowest[region] = visited;
        open.push(region);
        return region;
    }
}
