package org.rustlike.ownership.regions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.source.Span;

/** Which lifetimes must outlive which. Lifetimes are numbers here. */
public final class OutlivesGraph {
    /** What in the source made a constraint; it decides where and how an error is told. */
    public enum Origin {
        RETURN,
        ARGUMENT,
        BOUND,
        ANNOTATION,
        ASSIGNMENT,
        BRANCH,
        OTHER
    }

    /** Why an edge exists, for the message that blames it. */
    public record Reason(Origin origin, Span span) {}

    /** {@code longer: shorter}. */
    public record Edge(int longer, int shorter, Reason reason) {}

    private final List<List<Edge>> edges = new ArrayList<>();

    int fresh() {
        edges.add(new ArrayList<>(2));
        return edges.size() - 1;
    }

    int size() {
        return edges.size();
    }

    List<Edge> edgesFrom(int region) {
        return edges.get(region);
    }

    void add(int longer, int shorter, Reason reason) {
        if (longer != shorter) {
            edges.get(longer).add(new Edge(longer, shorter, reason));
        }
    }

    /** All that {@code start} must outlive, nearest first, each with the edge by which it was reached. */
    public Map<Integer, Edge> reach(int start, IntPredicate goesOn) {
        Map<Integer, Edge> reached = new LinkedHashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            Cancellation.check();
            for (Edge edge : edges.get(queue.remove())) {
                if (edge.shorter != start
                        && reached.putIfAbsent(edge.shorter, edge) == null
                        && goesOn.test(edge.shorter)) {
                    queue.add(edge.shorter);
                }
            }
        }
        return reached;
    }

    /** The step to blame on the way to {@code end}: a return if there is one, or else the most telling, last one. */
    public static Reason blame(Map<Integer, Edge> reached, int end) {
        Reason best = Objects.requireNonNull(reached.get(end)).reason;
        boolean branching = true;
        for (Edge edge = reached.get(end); edge != null; edge = reached.get(edge.longer)) {
            Origin origin = edge.reason.origin;
            if (origin == Origin.BRANCH && branching && best.origin == Origin.RETURN) {
                best = new Reason(Origin.RETURN, edge.reason.span);
            } else if (best.origin.compareTo(Origin.BRANCH) >= 0 && origin.compareTo(best.origin) < 0) {
                best = edge.reason;
                branching = true;
            } else if (!edge.reason.equals(best)) {
                branching = false;
            }
        }
        return best;
    }
}
