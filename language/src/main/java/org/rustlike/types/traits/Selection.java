package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Chooses the one reason why a type implements a trait. It leaves no trace in inference. */
final class Selection {

    private record Placeholder(int number, Ty.Var.Sort sort) {}

    private static final Candidate HOLDS = new Candidate.BuiltIn(List.of());

    private final Solver solver;
    private final TypeContext context;

    /**
     * The impls whose bounds hold, for each goal that several fit. Choosing one proves its bounds, and so does confirming
     * it; without this, a type that nests n deep is proved 2^n times.
     */
    private final Map<Clause, List<ImplDef>> winnowed = new HashMap<>();

    private final Set<Clause> underWay = new HashSet<>();
    private final Map<Placeholder, Ty> placeholders = new HashMap<>();

    Selection(Solver solver, TypeContext context) {
        this.solver = solver;
        this.context = context;
    }

    Candidate select(Clause.Implements goal, Obligation obligation) {
        Ty self = Types.shallow(goal.self());
        if (Types.isUnknown(self)) {
            return Candidate.None.AMBIGUOUS;
        }
        if (self == Prim.ERROR) {
            return HOLDS;
        }
        List<Candidate> assumed = new ArrayList<>();
        for (Clause clause :
                self instanceof Ty.Var ? List.<Clause>of() : solver.paramEnv().about(self)) {
            if (clause instanceof Clause.Implements bound
                    && bound.trait() == goal.trait()
                    && solver.probe(() -> solver.matchAssumption(bound, goal, obligation))) {
                Candidate candidate = new Candidate.Assumed(bound);
                if (!assumed.contains(candidate)) {
                    assumed.add(candidate);
                }
            }
        }
        if (!assumed.isEmpty()) {
            return sole(assumed.size() > 1 && areAlike(assumed, obligation) ? assumed.subList(0, 1) : assumed, goal);
        }
        Candidate builtIn = goal.trait().isStandard() ? builtIn(goal.trait(), self) : null;
        if (builtIn != null) {
            return builtIn;
        }

        List<ImplDef> impls = applicableImpls(goal, obligation);
        if (impls.stream().anyMatch(impl -> impl.item().negative())) {
            return Candidate.None.UNSATISFIED;
        }
        if (!impls.isEmpty()) {
            return sole(impls.stream().<Candidate>map(Candidate.Impl::new).toList(), goal);
        }
        if (LangItem.isAutoTrait(goal.trait())) {
            return auto(self);
        }
        if (solver.suppliesDebug(goal)) {
            ImplDef supplied = self instanceof Ty.Adt adt ? context.impls().suppliedDebug(adt.def()) : null;
            return supplied == null ? HOLDS : new Candidate.Impl(supplied);
        }
        return goal.args().stream().anyMatch(Types::hasError) ? HOLDS : Candidate.None.UNSATISFIED;
    }

    /** Whether assumptions differ only in how they spell their types, as {@code AsRef<[T::Item]>} and {@code AsRef<[u8]>} may. */
    private boolean areAlike(List<Candidate> assumed, Obligation obligation) {
        return solver.probe(() -> assumed.stream()
                        .map(candidate -> ((Candidate.Assumed) candidate)
                                .bound()
                                .map(arg -> Types.eraseAll(Types.resolve(solver.normalizeNow(
                                        arg, obligation.cause().span())))))
                        .distinct()
                        .count()
                == 1);
    }

    private List<ImplDef> applicableImpls(Clause.Implements goal, Obligation obligation) {
        List<ImplDef> impls = context.impls().ofTrait(goal.trait(), goal.args());
        impls.removeIf(impl -> !solver.probe(() -> solver.matchImpl(impl, goal, obligation) != null));
        if (impls.isEmpty() || (impls.size() == 1 && !solver.suppliesDebug(goal))) {
            return impls;
        }
        Clause key = canonical(goal);
        List<ImplDef> known = key == null ? null : winnowed.get(key);
        if (known != null) {
            return known;
        }
        // A goal that leads back to itself with other unknowns, as `Option<?>` does to `?`, cannot be decided yet.
        boolean open = key != null && goal.args().stream().anyMatch(Types::hasVariables);
        if (open && !underWay.add(key)) {
            return impls;
        }
        try {
            impls.removeIf(
                    impl -> solver.evaluate(() -> solver.confirmImpl(impl, goal, obligation)) == Solver.Answer.NO);
        } finally {
            if (open) {
                underWay.remove(key);
            }
        }
        if (key != null) {
            winnowed.put(key, impls);
        }
        return impls;
    }

    /**
     * The goal with its variables numbered in order, so that goals which differ only in which variables they have are
     * equal. Null if it mentions a closure whose captures are still unknown, since the answer may then change.
     */
    private @Nullable Clause canonical(Clause.Implements goal) {
        if (goal.args().stream()
                .anyMatch(arg -> Types.contains(
                        arg,
                        part -> part instanceof Ty.Closure closure
                                && !closure.def().isFinished()))) {
            return null;
        }
        Map<Ty.Var, Ty> numbered = new HashMap<>();
        return goal.map(arg -> Types.eraseAll(number(arg, numbered)));
    }

    private Ty number(Ty ty, Map<Ty.Var, Ty> numbered) {
        if (!(Types.shallow(ty) instanceof Ty.Var variable)) {
            return Types.mayHave(ty, TypeFlag.VARIABLE) ? Types.map(ty, part -> number(part, numbered)) : ty;
        }
        return numbered.computeIfAbsent(
                variable,
                key -> placeholders.computeIfAbsent(
                        new Placeholder(numbered.size(), variable.sort),
                        unused -> new Ty.Var(variable.sort, variable.origin)));
    }

    private static Candidate sole(List<Candidate> candidates, Clause.Implements goal) {
        return candidates.size() == 1 || goal.args().stream().noneMatch(Types::hasVariables)
                ? candidates.getFirst()
                : Candidate.None.AMBIGUOUS;
    }

    private @Nullable Candidate builtIn(TraitDef trait, Ty self) {
        if (LangItem.SIZED.is(trait)) {
            return sized(self);
        }
        if (self instanceof Ty.Var variable) {
            // Every number of its sort would do, so there is no need to wait for which it is.
            boolean integer = variable.sort == Ty.Var.Sort.INTEGER;
            if (LangItem.NUMBER.is(trait)
                    || LangItem.COPY.is(trait)
                    || (integer ? LangItem.INTEGER : LangItem.FLOAT).is(trait)) {
                return HOLDS;
            }
        }
        if (!(self instanceof Ty.Closure || self instanceof Ty.FnItem || self instanceof Ty.FnPtr)) {
            return null;
        }
        if (LangItem.COPY.is(trait) || LangItem.CLONE.is(trait)) {
            return self instanceof Ty.Closure closure ? captures(closure) : HOLDS;
        }
        if (LangItem.FN_POINTER.is(trait)) {
            return self instanceof Ty.FnPtr ? HOLDS : Candidate.None.UNSATISFIED;
        }
        ClosureDef.Kind wanted = ClosureDef.Kind.of(trait);
        if (wanted == null) {
            return null;
        }
        if (solver.signature(self).isUnsafe()) {
            return Candidate.None.UNSATISFIED;
        }
        if (self instanceof Ty.Closure closure && closure.def().fallsShortOf(wanted)) {
            return Candidate.None.UNSATISFIED;
        }
        return new Candidate.Callable(solver.signature(self));
    }

    private Candidate sized(Ty self) {
        if (Types.isPlainlyUnsized(self) || self instanceof Ty.Param || self instanceof Ty.Projection) {
            return Candidate.None.UNSATISFIED;
        }
        if (self instanceof Ty.Adt adt
                && !adt.def().isEnum()
                && !adt.def().hasCompilerAttribute("coerce_unsized")
                && !LangItem.PHANTOM_DATA.is(adt.def())) {
            List<FieldDef> fields = adt.def().variants().getFirst().fields();
            boolean mayHaveTail = !fields.isEmpty()
                    && (!adt.def().isStandard()
                            || isWrittenUnsized(fields.getLast())
                            || adt.args().stream()
                                    .anyMatch(arg -> !(Types.shallow(arg) instanceof Prim prim) || prim == Prim.STR));
            if (mayHaveTail) {
                return new Candidate.BuiltIn(List.of(context.items().fieldType(fields.getLast(), adt.args())));
            }
        }
        return HOLDS;
    }

    /** Looks only at the syntax, as lowering the field's type would read more of the library. */
    private static boolean isWrittenUnsized(FieldDef field) {
        return field.type() instanceof TypeExpr.Slice
                || (field.type() instanceof TypeExpr.Named(Path path)
                        && path.last().name().equals("str"));
    }

    private Candidate captures(Ty.Closure closure) {
        return closure.def().isFinished() ? new Candidate.BuiltIn(closure.captureTypes()) : Candidate.None.AMBIGUOUS;
    }

    private Candidate auto(Ty self) {
        return switch (self) {
            case Ty.Adt adt -> {

                // The library's containers hide what they own behind intrinsic types.
                yield new Candidate.BuiltIn(
                        adt.def().isStandard()
                                ? adt.args().stream()
                                        .filter(arg -> !(arg instanceof Region))
                                        .toList()
                                : InlineParts.of(context, adt));
            }
            case Ty.Closure closure -> captures(closure);
            case Ty.Ref ref -> new Candidate.BuiltIn(List.of(ref.target()));
            case Ty.Tuple tuple -> new Candidate.BuiltIn(tuple.elements());
            case Ty.Array array -> new Candidate.BuiltIn(List.of(array.element()));
            case Ty.Slice slice -> new Candidate.BuiltIn(List.of(slice.element()));
            default ->
                self instanceof Ty.Param || self instanceof Ty.Projection || self instanceof Ty.Dyn
                        ? Candidate.None.UNSATISFIED
                        : HOLDS;
        };
    }
}
