package org.rustlike.types.items;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.Names;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExprs;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Finds, among some bounds and their supertraits, those whose trait declares the associated type {@code name}. */
final class DeclarerSearch {
    private final TypeContext context;
    private final String name;
    private final List<Clause.Implements> found;
    private final Set<Clause.Implements> visited = new HashSet<>();
    private final Map<TraitDef, Boolean> reachesDeclarer = new HashMap<>();
    private final Fuel fuel = new Fuel("searching these supertraits");

    DeclarerSearch(TypeContext context, String name, List<Clause.Implements> found) {
        this.context = context;
        this.name = name;
        this.found = found;
    }

    void from(Clause.Implements bound, int depth) {
        fuel.spend();
        TraitDef trait = bound.trait();
        if (!visited.add(bound) || depth > BoundLowering.MAX_SUPERTRAIT_DEPTH) {
            return;
        }
        if (trait.members().type(name) != null && !found.contains(bound)) {
            found.add(bound);
        }
        among(
                BoundLowering.supertraits(trait),
                Types.of(trait.generics().getFirst()),
                trait.scope(),
                ty -> Types.substitute(ty, bound.args()),
                depth + 1);
    }

    /** Searches bounds as they are written in {@code scope}. Only those that lead to the name are lowered. */
    void among(List<TypeBound> bounds, Ty subject, Scope scope, UnaryOperator<Ty> substitution, int depth) {
        for (TypeBound bound : bounds) {
            if (bound instanceof TypeBound.Trait written
                    && Names.lookUp(written.path(), scope, Namespace.TYPE).def() instanceof TraitDef trait
                    && reachesDeclarer(trait, depth)
                    && !TypeExprs.mentions(
                            written.path(),
                            subject instanceof Ty.Param param ? param.def().name() : "",
                            name)) {
                BoundLowering there = new BoundLowering(TypeLowering.inItem(context.owner(scope.module()), scope)
                        .binding(written.forLifetimes()));
                from(
                        scope.crate()
                                .exclusively(() -> there.traitRef(trait, written.path(), subject))
                                .map(substitution),
                        depth);
            }
        }
    }

    private boolean reachesDeclarer(TraitDef trait, int depth) {
        Boolean known = reachesDeclarer.putIfAbsent(trait, false);
        if (known != null) {
            return known;
        }
        boolean reaches = trait.members().type(name) != null
                || (depth < BoundLowering.MAX_SUPERTRAIT_DEPTH
                        && BoundLowering.directSupertraits(trait).stream()
                                .anyMatch(parent -> reachesDeclarer(parent, depth + 1)));
        reachesDeclarer.put(trait, reaches);
        return reaches;
    }
}
