package org.rustlike.resolve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.diagnostics.Span;
import org.rustlike.syntax.Ident;
import org.rustlike.syntax.Path;

/** One name or glob of a {@code use}. It is resolved, in each namespace, when first asked for. */
final class Import {
    final boolean global;
    final List<Ident> path;
    final Scope scope;
    final ModuleDef holder;
    final @Nullable ModuleDef visibleIn;
    final Span span;

    /** The name that it brings in; null for a glob. */
    final @Nullable Ident name;

    private final Map<Namespace, Def> found = new ConcurrentHashMap<>(2);
    private final Set<Namespace> underWay = EnumSet.noneOf(Namespace.class);
    private final boolean typesOnly;

    /** Whether its error is reported, so that uses of its name stay silent. */
    boolean failed;

    Import(
            boolean global,
            List<Ident> path,
            @Nullable Ident name,
            Scope scope,
            ModuleDef holder,
            @Nullable ModuleDef visibleIn,
            Span span) {
        this.typesOnly = path.size() > 1 && path.getLast().is("self");
        this.global = global;
        this.path = typesOnly ? path.subList(0, path.size() - 1) : path;
        this.name = name;
        this.scope = scope;
        this.holder = holder;
        this.visibleIn = visibleIn;
        this.span = span;
    }

    Path asPath(int length) {
        List<Path.Segment> segments = new ArrayList<>();
        for (Ident ident : path.subList(0, length)) {
            segments.add(new Path.Segment(ident, null));
        }
        return new Path(null, global, segments, span);
    }

    /** What the whole path names, if that is visible from here. */
    @Nullable
    Def target(Namespace namespace) {
        Def def = found.get(namespace);
        return def != null ? def : target(namespace, new Names());
    }

    @Nullable
    Def target(Namespace namespace, Names search) {
        Def def = found.get(namespace);
        if (def != null || path.isEmpty() || (typesOnly && namespace != Namespace.TYPE)) {
            return def;
        }
        return holder.crate().<@Nullable Def>exclusively(() -> resolve(namespace, search));
    }

    /** A failure is not remembered, since a macro may yet define the name. */
    private @Nullable Def resolve(Namespace namespace, Names search) {
        if (underWay.contains(namespace)) {
            return null;
        }
        Budget budget = holder.crate().budget();
        budget.descend(Budget.DEFINITION, span);
        underWay.add(namespace);
        try {
            Names.Lookup lookup = search.search(asPath(path.size()), scope, namespace);
            if (lookup.def() == null || lookup.consumed() < path.size() || lookup.hidden() != null) {
                return null;
            }
            found.put(namespace, lookup.def());
            return lookup.def();
        } catch (LimitExceeded limit) {
            throw limit.at(span);
        } finally {
            underWay.remove(namespace);
            budget.ascend(Budget.DEFINITION);
        }
    }
}
