package org.rustlike.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.types.PointerUse;
import org.rustlike.types.eval.Constants;
import org.rustlike.types.infer.Bodies;
import org.rustlike.types.items.ItemLowering;
import org.rustlike.types.query.BodyObserver;
import org.rustlike.types.query.Lints;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.ImplIndex;

/** Joins the parts of the types stage for one crate. */
final class CrateTypes implements TypeContext {
    private final Crate crate;

    /** Every crate that this one can meet an item of, the standard library first. */
    private final Map<Crate, CrateTypes> reachable = new LinkedHashMap<>();

    private final ItemLowering items;
    private final ImplIndex impls;
    private final Constants constants;
    private final Bodies bodies;
    private final Lints lints;
    private BodyObserver observer = BodyObserver.NONE;
    private @Nullable Set<PointerUse> possibleUses;

    CrateTypes(Crate crate, Collection<CrateTypes> dependencies) {
        this.crate = crate;
        dependencies.forEach(dependency -> reachable.putAll(dependency.reachable));
        items = new ItemLowering(this, def -> owner(def).items);
        impls = new ImplIndex(
                this, reachable.values().stream().map(CrateTypes::impls).toList());
        constants = new Constants(this);
        bodies = new Bodies(this, constants);
        lints = new Lints(crate);
        reachable.put(crate, this);
    }

    /** An empty crate that depends on the standard library and on {@code dependencies}. */
    static CrateTypes create(
            CrateData data, Library library, Map<String, CheckedCrate> dependencies, Diagnostics diagnostics) {
        List<CrateTypes> contexts = new ArrayList<>(List.of(library.types()));
        Map<String, Crate> crates = new HashMap<>();
        new TreeMap<>(dependencies).forEach((name, dependency) -> {
            contexts.add(dependency.types());
            crates.put(name, dependency.types().crate);
        });
        return new CrateTypes(new Crate(data, library.types().crate, crates, diagnostics), contexts);
    }

    /** For an interactive session, whose dependencies arrive one by one. */
    void addDependency(String name, CrateTypes dependency) {
        crate.addDependency(name, dependency.crate);

        dependency.reachable.forEach((other, types) -> {
            if (reachable.putIfAbsent(other, types) == null) {
                impls.see(types.impls);
            }
        });
    }

    @Override
    public Crate crate() {
        return crate;
    }

    @Override
    public CrateTypes owner(Def def) {
        return def.crate() == crate ? this : Objects.requireNonNull(reachable.get(def.crate()));
    }

    @Override
    public ItemLowering items() {
        return items;
    }

    @Override
    public ImplIndex impls() {
        return impls;
    }

    @Override
    public Bodies bodies() {
        return bodies;
    }

    @Override
    public Constants constants() {
        return constants;
    }

    @Override
    public Lints lints() {
        return lints;
    }

    @Override
    public BodyObserver observer() {
        return observer;
    }

    void observeWith(BodyObserver bodyObserver) {
        observer = bodyObserver;
    }

    /** What this crate and its dependencies do with pointers. A published crate may have bodies that are not checked yet. */
    Set<PointerUse> pointerUses() {
        Set<PointerUse> uses = EnumSet.noneOf(PointerUse.class);
        for (CrateTypes each : reachable.values()) {
            if (!each.crate.isStandard()) {
                uses.addAll(each.crate.exclusively(each.bodies::pointerUses));
            }
            if (each.crate.isPublished()) {
                uses.addAll(each.crate.exclusively(each::possiblePointerUses));
            }
        }
        return uses;
    }

    private Set<PointerUse> possiblePointerUses() {
        if (possibleUses == null) {
            possibleUses = Stream.concat(Stream.of(crate.root()), crate.defs().stream())
                    .map(def -> def.span().file())
                    .distinct()
                    .filter(file -> !file.isInternal())
                    .flatMap(file -> PointerUse.possibleIn(file.text()).stream())
                    .collect(Collectors.toSet());
        }
        return possibleUses;
    }
}
