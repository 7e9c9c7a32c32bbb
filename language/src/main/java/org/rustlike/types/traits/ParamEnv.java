package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** What may be taken as given inside one item. */
public final class ParamEnv {
    private final TypeContext context;
    private final List<Clause> environment;
    private final Map<Ty, List<Clause>> aliasBounds = new HashMap<>();

    ParamEnv(TypeContext context, List<Clause> environment) {
        this.context = context;
        this.environment = environment;
    }

    /** The clauses in scope, and those that come with a type that stands for an unknown one. */
    public List<Clause> about(Ty self) {
        if (!(self instanceof Ty.Projection || self instanceof Ty.Opaque || self instanceof Ty.Dyn)) {
            return environment;
        }
        Ty key = Types.resolve(self);
        List<Clause> known = aliasBounds.get(key);
        if (known == null) {
            known = Types.concat(environment, context.items().elaborate(declaredBounds(key)));
            aliasBounds.put(key, known);
        }
        return known;
    }

    private List<Clause> declaredBounds(Ty self) {
        if (self instanceof Ty.Opaque opaque) {
            return context.items().bounds(opaque);
        }
        if (self instanceof Ty.Dyn dyn) {
            return objectClauses(dyn, dyn);
        }
        Ty.Projection projection = (Ty.Projection) self;
        List<Clause> bounds = new ArrayList<>();
        for (Clause clause : context.items().bounds(projection.associated())) {
            bounds.add(clause.substitute(projection.args()));
        }
        // `type Outer: Trait<Inner: Bound>` says something of `Outer::Inner` too.
        if (projection.args().getFirst() instanceof Ty.Projection
                || projection.args().getFirst() instanceof Ty.Opaque) {
            bounds.addAll(declaredBounds(projection.args().getFirst()));
        }
        return bounds;
    }

    /** What a trait object says of {@code self}: itself, or the type that it is made from. */
    public List<Clause> objectClauses(Ty.Dyn dyn, Ty self) {
        List<Clause> clauses = new ArrayList<>();
        for (TraitDef auto : dyn.autoTraits()) {
            clauses.add(Clause.Implements.of(auto, self));
        }
        if (dyn.principal() == null) {
            return clauses;
        }
        Clause principal = new Clause.Implements(dyn.principal(), Types.concat(List.of(self), dyn.args()));
        clauses.add(principal);
        for (Ty.Binding binding : dyn.bindings()) {
            for (Clause clause : context.items().elaborate(List.of(principal))) {
                if (clause instanceof Clause.Implements bound
                        && bound.trait() == binding.associated().parent()) {
                    clauses.add(
                            new Clause.Equals(new Ty.Projection(binding.associated(), bound.args()), binding.value()));
                }
            }
        }
        return clauses;
    }
}
