package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Works out associated types for a {@link Solver}. */
final class Projections {
    private final Solver solver;
    private final TypeContext context;
    private final Solver.Mode mode;

    /** Without this, a chain of n iterator adaptors takes time exponential in n. */
    private final Map<Ty, Ty> projected = new HashMap<>();

    private @Nullable Function<Ty.Opaque, Ty> hiddenTypes;

    Projections(Solver solver, TypeContext context, Solver.Mode mode) {
        this.solver = solver;
        this.context = context;
        this.mode = mode;
    }

    void revealWith(Function<Ty.Opaque, Ty> reveal) {
        hiddenTypes = reveal;
    }

    boolean needsNormalizing(Ty ty) {
        return Types.has(ty, TypeFlag.PROJECTION) || (mode == Solver.Mode.REVEALING && Types.has(ty, TypeFlag.OPAQUE));
    }

    Ty normalize(Ty original, Obligation cause) {
        if (cause.depth() > Solver.MAX_DEPTH) {
            throw new Solver.EndlessProof(cause);
        }
        if (!Types.mayHave(original, TypeFlag.PROJECTION) && !Types.mayHave(original, TypeFlag.OPAQUE)) {
            return original;
        }

        Ty ty = Types.map(original, part -> normalize(part, cause));
        if (ty instanceof Ty.Opaque opaque && mode == Solver.Mode.REVEALING) {
            return reveal(opaque, cause);
        }
        if (!(ty instanceof Ty.Projection projection)) {
            return ty;
        }
        Ty value = project(projection, cause);
        if (value != null) {
            return value;
        }
        Ty variable = Unifier.fresh(cause.cause().span());
        remember(projection, variable);
        solver.postpone(cause.nested(new Clause.Equals(projection, variable)), projection.args());
        return variable;
    }

    private Ty reveal(Ty.Opaque opaque, Obligation cause) {
        Ty hidden = projected.get(opaque);
        if (hidden == null) {
            solver.spendStep(cause);
            hidden = normalize(Objects.requireNonNull(hiddenTypes).apply(opaque), cause.nested(cause.clause()));
            remember(opaque, hidden);
        }
        return hidden;
    }

    private void remember(Ty alias, Ty value) {
        Ty key = Types.resolve(alias);
        if (projected.putIfAbsent(key, value) == null) {
            solver.onRollBack(() -> projected.remove(key));
        }
    }

    /** The value of an associated type: itself if nothing more is known of it, and null if it is too early to say. */
    @Nullable
    Ty project(Ty.Projection projection, Obligation cause) {
        Ty known = projected.get(Types.resolve(projection));
        boolean isOwnPlaceholder = known instanceof Ty.Var
                && cause.clause() instanceof Clause.Equals equals
                && equals.projection().equals(projection);
        if (known != null && !(isOwnPlaceholder && Types.hasVariables(projection))) {
            return known;
        }
        solver.spendStep(cause);
        Ty value = projectAnew(projection, cause);
        if (value != null) {
            remember(projection, value);
        }
        return value;
    }

    private @Nullable Ty projectAnew(Ty.Projection projection, Obligation cause) {
        Ty self = Types.shallow(projection.args().getFirst());
        if (Types.isUnknown(self)) {
            return null;
        }
        TraitDef trait = projection.associated().trait();
        Clause.Implements goal = new Clause.Implements(
                trait, projection.args().subList(0, trait.generics().size()));
        Obligation obligation = cause.nested(goal);
        List<Clause.Equals> assumed = new ArrayList<>();
        for (Clause clause :
                self instanceof Ty.Var ? List.<Clause>of() : solver.paramEnv().about(self)) {
            if (clause instanceof Clause.Equals equals
                    && solver.canUnify(equals.projection(), projection)
                    && !assumed.contains(equals)) {
                assumed.add(equals);
            }
        }
        if (assumed.size() > 1 && Types.hasVariables(projection)) {
            return null;
        }
        if (!assumed.isEmpty()) {
            Clause.Equals equals = assumed.getFirst().map(solver.opener());
            solver.equate(equals.projection(), projection);
            // Two bounds may each define an associated type by the other's.
            remember(
                    projection,
                    equals.value() instanceof Ty.Projection ? projection : normalize(equals.value(), obligation));
            Ty value = normalize(equals.value(), obligation);
            projected.put(Types.resolve(projection), value);
            return value;
        }
        Candidate candidate = solver.selection.select(goal, obligation);
        switch (candidate) {
            case Candidate.Impl(ImplDef impl) -> {
                List<Ty> args = solver.confirmImpl(impl, goal, obligation);
                AliasDef value = impl.members().type(projection.associated().name());
                if (value == null
                        || value.ownGenerics().size()
                                != projection.associated().ownGenerics().size()) {
                    return Prim.ERROR;
                }
                return normalize(
                        Types.substitute(
                                context.items().type(value),
                                Types.concat(
                                        args,
                                        projection
                                                .args()
                                                .subList(
                                                        goal.args().size(),
                                                        projection.args().size()))),
                        obligation);
            }
            case Candidate.Assumed bound -> {
                solver.matchAssumption(bound.bound(), goal, obligation);
                return projection;
            }
            case Candidate.Callable callable -> {
                Ty.FnPtr signature = (Ty.FnPtr) normalize(callable.signature(), obligation);
                if (solver.unify(goal.args().get(1), new Ty.Tuple(signature.params()))) {
                    return signature.result();
                }
            }
            case Candidate.BuiltIn builtIn -> {
                return Prim.ERROR;
            }
            case Candidate.None none -> {
                if (none == Candidate.None.AMBIGUOUS) {
                    return null;
                }
            }
        }
        solver.fail(obligation);
        return Prim.ERROR;
    }
}
