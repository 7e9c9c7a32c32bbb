package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.FieldDef;
import org.rustlike.resolve.ImplDef;
import org.rustlike.resolve.TraitDef;
import org.rustlike.resolve.VariantDef;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Lang;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeContext;
import org.rustlike.types.Types;

/** Chooses the one reason why a type implements a trait. It leaves no trace in inference. */
final class Selection {
    private static final Candidate HOLDS = new Candidate.BuiltIn(List.of());

    private final Solver solver;
    private final TypeContext context;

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
        for (Clause clause : self instanceof Ty.Var
                ? List.<Clause>of()
                : solver.assumptions().about(self)) {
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
            return sole(assumed, goal);
        }
        Candidate builtIn = goal.trait().isLibrary() ? builtIn(goal.trait(), self) : null;
        if (builtIn != null) {
            return builtIn;
        }

        List<ImplDef> impls = context.impls().ofTrait(goal.trait(), goal.args());
        impls.removeIf(impl -> !solver.probe(() -> solver.matchImpl(impl, goal, obligation) != null));
        if (impls.size() > 1 || (impls.size() == 1 && solver.suppliesDebug(goal))) {
            impls.removeIf(
                    impl -> solver.evaluate(() -> solver.confirmImpl(impl, goal, obligation)) == Solver.Answer.NO);
        }
        if (impls.stream().anyMatch(impl -> impl.item().negative())) {
            return Candidate.None.UNSATISFIED;
        }
        if (!impls.isEmpty()) {
            return sole(impls.stream().<Candidate>map(Candidate.Impl::new).toList(), goal);
        }
        if (Lang.isAutoTrait(goal.trait())) {
            return auto(self);
        }
        if (solver.suppliesDebug(goal)) {
            ImplDef supplied = self instanceof Ty.Adt adt ? context.impls().suppliedDebug(adt.def()) : null;
            return supplied == null ? HOLDS : new Candidate.Impl(supplied);
        }
        return goal.args().stream().anyMatch(Types::hasError) ? HOLDS : Candidate.None.UNSATISFIED;
    }

    private static Candidate sole(List<Candidate> candidates, Clause.Implements goal) {
        return candidates.size() == 1 || goal.args().stream().noneMatch(Types::hasVariables)
                ? candidates.getFirst()
                : Candidate.None.AMBIGUOUS;
    }

    private @Nullable Candidate builtIn(TraitDef trait, Ty self) {
        if (Lang.SIZED.is(trait)) {
            return sized(self);
        }
        if (self instanceof Ty.Var variable) {
            // Every number of its sort would do, so there is no need to wait for which it is.
            boolean integer = variable.sort == Ty.Var.Sort.INTEGER;
            if (Lang.NUMBER.is(trait) || Lang.COPY.is(trait) || (integer ? Lang.INTEGER : Lang.FLOAT).is(trait)) {
                return HOLDS;
            }
        }
        if (!(self instanceof Ty.Closure || self instanceof Ty.FnItem || self instanceof Ty.FnPtr)) {
            return null;
        }
        if (Lang.COPY.is(trait) || Lang.CLONE.is(trait)) {
            return self instanceof Ty.Closure closure ? captures(closure) : HOLDS;
        }
        ClosureDef.Kind wanted = Lang.closureKind(trait);
        if (wanted == null) {
            return null;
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
                && !adt.def().hasLibraryMark("coerce_unsized")
                && !Lang.PHANTOM_DATA.is(adt.def())) {
            List<FieldDef> fields = adt.def().variants().getFirst().fields();
            boolean mayHaveTail = !fields.isEmpty()
                    && (!adt.def().isLibrary()
                            || adt.args().stream()
                                    .anyMatch(arg -> !(Types.shallow(arg) instanceof Prim prim) || prim == Prim.STR));
            if (mayHaveTail) {
                return new Candidate.BuiltIn(List.of(context.items().fieldType(fields.getLast(), adt.args())));
            }
        }
        return HOLDS;
    }

    private Candidate captures(Ty.Closure closure) {
        return closure.def().isFinished() ? new Candidate.BuiltIn(closure.captureTypes()) : Candidate.None.AMBIGUOUS;
    }

    private Candidate auto(Ty self) {
        return switch (self) {
            case Ty.Adt adt -> {
                List<Ty> parts = new ArrayList<>();
                for (VariantDef variant : adt.def().variants()) {
                    variant.fields().forEach(field -> parts.add(context.items().fieldType(field, adt.args())));
                }
                // The library's containers hide what they own behind intrinsic types.
                yield new Candidate.BuiltIn(
                        adt.def().isLibrary()
                                ? adt.args().stream()
                                        .filter(arg -> !(arg instanceof Region))
                                        .toList()
                                : parts);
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
