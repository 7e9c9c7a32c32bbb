package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Local;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;

/** Ends inference: gives defaults to what nothing constrained, and reports what is still unknown. */
final class Fallback {
    private final Inference inference;
    private final List<Ty.Var> numbers = new ArrayList<>();
    private final List<Ty> negated = new ArrayList<>();
    private final List<Ty> diverging = new ArrayList<>();
    private final List<Runnable> lateChecks = new ArrayList<>();
    private final Set<Ty> defaulted = new HashSet<>();

    Fallback(Inference inference) {
        this.inference = inference;
    }

    Ty number(Ty.Var.Sort sort, Span span) {
        Ty.Var variable = new Ty.Var(sort, span);
        numbers.add(variable);
        return variable;
    }

    void noteNegated(Ty ty) {
        negated.add(ty);
    }

    /** Notes a type that an expression which never completes was given. */
    void noteDiverging(Ty ty) {
        diverging.add(ty);
    }

    /** Runs a check when inference has learnt all that it can. It may still require bounds. */
    void afterDefaults(Runnable check) {
        lateChecks.add(check);
    }

    /** Whether the type is a script's {@code u32} or {@code i32} only because nothing said otherwise. */
    boolean isDefaulted(Ty ty) {
        for (Ty at = ty; at instanceof Ty.Var variable; at = variable.value) {
            if (defaulted.contains(variable)) {
                return true;
            }
        }
        return false;
    }

    void applyDefaults() {
        Solver solver = inference.solver;
        solver.solvePending();
        inference.reportFailures();
        boolean tainted = inference.isTainted();
        boolean script = inference.context.crate().isScript();
        // Script rule 5: an integer that nothing constrains is a u32, or an i32 if it is negated.
        // Casts are judged first, since what Rust accepts only as an i32 must not fail as a u32.
        if (script) {
            runLateChecks();
        }
        if (script && !tainted) {
            negated.forEach(ty -> settle(ty, Ty.Var.Sort.INTEGER, Prim.I32, true));
        }
        for (Ty.Var number : numbers) {
            settle(number, Ty.Var.Sort.INTEGER, tainted ? Prim.ERROR : script ? Prim.U32 : Prim.I32, script);
            settle(number, Ty.Var.Sort.FLOAT, tainted ? Prim.ERROR : Prim.F64, false);
        }
        solver.solvePending();
        diverging.forEach(ty -> settle(ty, Ty.Var.Sort.ANY, tainted ? Prim.ERROR : Ty.UNIT, false));
        solver.solvePending();
        runLateChecks();
        inference.reportFailures();
    }

    private void runLateChecks() {
        lateChecks.forEach(Runnable::run);
        lateChecks.clear();
    }

    /** Script rule 5, early: a method that only concrete numbers have cannot wait for the default. */
    boolean settleInScript(Ty number) {
        if (!inference.context.crate().isScript()) {
            return false;
        }
        settle(
                number,
                Ty.Var.Sort.INTEGER,
                negated.stream().anyMatch(ty -> Types.shallow(ty) == number) ? Prim.I32 : Prim.U32,
                true);
        settle(number, Ty.Var.Sort.FLOAT, Prim.F64, false);
        return true;
    }

    private void settle(Ty ty, Ty.Var.Sort sort, Ty value, boolean remember) {
        if (Types.shallow(ty) instanceof Ty.Var variable && variable.sort == sort) {
            if (remember) {
                defaulted.add(variable);
            }
            inference.solver.unify(variable, value);
        }
    }

    /** Reports the first obligation that waits for a type which nothing will give. */
    void reportAmbiguity() {
        List<Obligation> pending = new ArrayList<>(inference.solver.pending());
        // To give rustc's code: the first item with an unknown argument is blamed, by a bound other than Sized if it
        // has one.
        Set<Span> bounded = pending.stream()
                .filter(obligation -> !isSized(obligation))
                .map(obligation -> obligation.cause().span())
                .collect(Collectors.toSet());
        pending.sort(Comparator.comparing(obligation -> isSized(obligation)
                && (bounded.contains(obligation.cause().span())
                        || !(obligation.cause().requiredBy() instanceof FnDef
                                || obligation.cause().requiredBy() instanceof VariantDef))));
        for (Obligation obligation : pending) {
            List<Ty> unknown = new ArrayList<>();
            List<Ty> inputs = obligation.clause() instanceof Clause.Equals equals
                    ? equals.projection().args()
                    : obligation.clause().types();
            Types.visit(new Ty.Tuple(inputs), part -> {
                if (part instanceof Ty.Var) {
                    unknown.add(part);
                }
            });
            if (unknown.isEmpty() || inference.isTainted()) {
                continue;
            }
            Span span = obligation.cause().span();
            Def item = obligation.cause().requiredBy();
            if (!(obligation.clause() instanceof Clause.Implements bound)) {
                inference.report(annotationsNeeded("E0284", unknown.getFirst(), span));
            } else if (isSized(obligation)) {
                inference.report(annotationsNeeded("E0282", unknown.getFirst(), span));
            } else if (item != null
                    && item.parent() == bound.trait()
                    && Types.isUnknown(bound.self())
                    && !(item instanceof FnDef method && method.hasSelf())) {
                inference.report(
                        Diagnostic.error("E0790", "cannot tell which impl of `" + bound.trait() + "` is meant", span)
                                .help("name the type: `<Type as " + bound.trait() + ">::" + item + "`"));
            } else {
                inference.report(annotationsNeeded("E0283", unknown.getFirst(), span)
                        .note("several types implement `" + TypePrinter.trait(bound) + "`"));
            }
        }
    }

    private static boolean isSized(Obligation obligation) {
        return obligation.clause() instanceof Clause.Implements bound && LangItem.SIZED.is(bound.trait());
    }

    /** Points at the variable whose annotation would settle {@code unknown}, or else at {@code span}. */
    Diagnostic annotationsNeeded(String code, Ty unknown, Span span) {
        for (Local local : inference.declared) {
            if (!local.span().file().isInternal() && Types.contains(local.ty(), part -> part == unknown)) {
                return Diagnostic.error(code, "type annotations needed", local.span())
                        .label("its type is known only as " + TypePrinter.quote(local.ty()))
                        .help("give it a type: `" + local.name() + ": ...`");
            }
        }
        return Diagnostic.error(code, "type annotations needed", span)
                .label("cannot infer a type here")
                .help("name the type, as in `::<Type>`");
    }
}
