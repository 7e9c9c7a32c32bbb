package org.rustlike.types.query;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.graph.Budget;

/** A fact about items that is worked out once, under their crate's lock, and then read without it. One that needs itself is reported as a cycle. */
public final class Query<D extends Def, V> {
    private final Map<D, V> known = new ConcurrentHashMap<>();
    private final Set<D> underWay = new HashSet<>();
    private final Function<D, V> compute;
    private final V onCycle;

    public Query(Function<D, V> compute, V onCycle) {
        this.compute = compute;
        this.onCycle = onCycle;
    }

    public V get(D def) {
        V value = known.get(def);
        return value != null ? value : def.crate().exclusively(() -> computeOnce(def));
    }

    private V computeOnce(D def) {
        V value = known.get(def);
        if (value != null) {
            return value;
        }
        if (underWay.contains(def)) {
            def.crate()
                    .diagnostics()
                    .report(Diagnostic.error(
                            "E0391", def.kind() + " `" + def.name() + "` is defined in terms of itself", def.span()));
            return onCycle;
        }
        Budget budget = def.crate().budget();
        budget.descend(Budget.DEFINITION, def.span());
        underWay.add(def);
        try {
            value = compute.apply(def);
        } catch (LimitExceeded limit) {
            throw limit.at(def.span());
        } finally {
            underWay.remove(def);
            budget.ascend(Budget.DEFINITION);
        }
        known.put(def, value);
        return value;
    }
}
