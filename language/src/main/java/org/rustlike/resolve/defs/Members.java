package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The associated items of a trait or an impl. */
public final class Members {
    private final List<Def> all = new ArrayList<>();
    private final Map<String, Def> values = new HashMap<>();
    private final Map<String, AliasDef> types = new HashMap<>(2);

    public List<Def> all() {
        return all;
    }

    /** A function or a constant. */
    public @Nullable Def value(String name) {
        return values.get(name);
    }

    public @Nullable AliasDef type(String name) {
        return types.get(name);
    }

    /** The member with the name and namespace of {@code other}. */
    public @Nullable Def like(Def other) {
        return other instanceof AliasDef ? type(other.name()) : value(other.name());
    }

    /** Adds a member unless its name is taken, and then returns the one that has it. */
    public @Nullable Def add(Def def) {
        Def earlier = def instanceof AliasDef alias
                ? types.putIfAbsent(def.name(), alias)
                : values.putIfAbsent(def.name(), def);
        if (earlier == null) {
            all.add(def);
        }
        return earlier;
    }
}
