package org.rustlike.types.items;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.Def;

/** A fact about items that is worked out once. One that needs itself is reported as a cycle. */
public final class Query<D extends Def, V> {
    private final Map<D, V> known = new HashMap<>();
    private final Set<D> underWay = new HashSet<>();
    private final Function<D, V> compute;
    private final V onCycle;

    public Query(Function<D, V> compute, V onCycle) {
        this.compute = compute;
        this.onCycle = onCycle;
    }

    public V get(D def) {
        V value = known.get(def);
        if (value != null) {
            return value;
        }
        if (!underWay.add(def)) {
            def.crate()
                    .diagnostics()
                    .report(Diagnostic.error(
                            "E0391", def.kind() + " `" + def.name() + "` is defined in terms of itself", def.span()));
            return onCycle;
        }
        try {
            value = compute.apply(def);
        } finally {
            underWay.remove(def);
        }
        known.put(def, value);
        return value;
    }
}
