package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.graph.Budget;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;

/** One name or glob of a {@code use}. It is resolved, in each namespace, when first asked for. */
public final class Import {
    private final boolean global;
    private final List<Ident> path;
    private final @Nullable Ident name;
    private final Scope scope;
    private final ModuleDef holder;
    private final @Nullable ModuleDef visibleIn;
    private final Span span;
    private final boolean typesOnly;
    private final Map<Namespace, Def> found = new ConcurrentHashMap<>(2);
    private final Set<Namespace> underWay = EnumSet.noneOf(Namespace.class);
    private boolean failed;

    public Import(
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

    public List<Ident> path() {
        return path;
    }

    /** The name that it brings in; null for a glob. */
    public @Nullable Ident name() {
        return name;
    }

    public Scope scope() {
        return scope;
    }

    public ModuleDef holder() {
        return holder;
    }

    public @Nullable ModuleDef visibleIn() {
        return visibleIn;
    }

    public Span span() {
        return span;
    }

    /** Whether its error is reported, so that uses of its name stay silent. */
    public boolean hasFailed() {
        return failed;
    }

    public void markFailed() {
        failed = true;
    }

    /** The first {@code length} segments. In 2015 an import starts from the root of the crate. */
    public Path asPath(int length) {
        List<Path.Segment> segments = new ArrayList<>();
        for (Ident ident : path.subList(0, length)) {
            segments.add(new Path.Segment(ident, null));
        }
        boolean fromRoot = !path.isEmpty()
                && path.getFirst().span().edition() == Edition.E2015
                && !Keywords.isPathRoot(path.getFirst().name());
        return new Path(null, global || fromRoot, segments, span);
    }

    /** What it names, by {@code lookUp} if that is not known yet. A failure is not remembered, since a macro may yet define the name. */
    public @Nullable Def target(Namespace namespace, Function<Path, @Nullable Def> lookUp) {
        Def def = found.get(namespace);
        if (def != null || path.isEmpty() || (typesOnly && namespace != Namespace.TYPE)) {
            return def;
        }
        return holder.crate()
                .<@Nullable Def>exclusively(() -> underWay.contains(namespace) ? null : resolve(namespace, lookUp));
    }

    private @Nullable Def resolve(Namespace namespace, Function<Path, @Nullable Def> lookUp) {
        Budget budget = holder.crate().budget();
        budget.descend(Budget.DEFINITION, span);
        underWay.add(namespace);
        try {
            Def def = lookUp.apply(asPath(path.size()));
            if (def != null) {
                found.put(namespace, def);
            }
            return def;
        } catch (LimitExceeded limit) {
            throw limit.at(span);
        } finally {
            underWay.remove(namespace);
            budget.ascend(Budget.DEFINITION);
        }
    }
}
