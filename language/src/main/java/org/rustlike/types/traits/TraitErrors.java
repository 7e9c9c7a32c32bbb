package org.rustlike.types.traits;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.RustNames;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.RustTypes;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Explains obligations that do not hold. */
public final class TraitErrors {

    private TraitErrors() {}

    /** Reports what the solver found not to hold, one error a place; says whether there was anything. */
    public static boolean reportFailures(Solver solver, TypeContext context) {
        List<Obligation> failures = solver.takeFailures();
        Set<Span> places = new HashSet<>();
        for (Obligation failure : failures) {
            if (failure.clause().types().stream().noneMatch(Types::hasError)
                    && places.add(failure.cause().span())) {
                context.report(explain(failure, solver, context));
            }
        }
        return !failures.isEmpty();
    }

    private static Diagnostic explain(Obligation failure, Solver solver, TypeContext context) {
        Obligation shown = failure;
        // The number traits are the library's own business: blame the bound that led to one.
        while (shown.parent() != null
                && shown.clause() instanceof Clause.Implements bound
                && bound.trait().isHidden()
                && shown.parent().clause() instanceof Clause.Implements) {
            shown = shown.parent();
        }
        Obligation.Cause cause = failure.cause();
        Diagnostic error;
        if (shown.clause() instanceof Clause.Equals expected) {
            Ty actual = ((Clause.Equals) Objects.requireNonNull(shown.parent()).clause()).value();
            error = Diagnostic.error(
                            "E0271",
                            "expected " + TypePrinter.quote(expected.projection()) + " to be "
                                    + TypePrinter.quote(expected.value()),
                            cause.span())
                    .label("it is " + TypePrinter.quote(actual));
        } else {
            Clause.Implements bound = (Clause.Implements) shown.clause();
            Diagnostic refusal = missingImpl(bound.self(), bound.trait(), cause.span(), context);
            if (refusal != null) {
                return refusal;
            }
            error = callableMismatch(bound, cause.span(), solver);
            if (error == null) {
                error = unimplemented(bound, cause);
            }
            if (shown.parent() != null
                    && failure.root().clause() instanceof Clause.Implements root
                    && !root.equals(bound)) {
                error.note("required for " + TypePrinter.quote(root.self()) + " to implement `"
                        + TypePrinter.trait(root) + "`");
            }
        }
        Def owner = cause.requiredBy();
        if (owner == null || LangItem.RUNTIME.holds(owner) || LangItem.FORMAT_PIECES.holds(owner)) {
            return error;
        }
        return owner.isInternal()
                ? error.note("required by a bound of `" + owner.name() + "`")
                : error.label(owner.span(), "required by a bound of this " + owner.kind());
    }

    /** The refusal for a trait that Rust's library implements for a type of its own, and ours for no form of that type. */
    public static @Nullable Diagnostic missingImpl(Ty ty, TraitDef trait, Span span, TypeContext context) {
        if (!trait.isStandard()
                || LangItem.isAutoTrait(trait)
                || context.crate().isTrusted()
                || !(Types.shallow(ty) instanceof Ty.Adt || Types.shallow(ty) instanceof Ty.FnPtr)
                || !RustNames.traitsOf(RustTypes.keys(ty)).contains(trait.name())) {
            return null;
        }
        // The list has traits by their bare names, of which `Write` and a few others stand for two.
        boolean present = context.impls().ofTrait(trait, List.of(ty)).stream()
                .anyMatch(impl -> Types.sameShape(context.items().type(impl), Types.shallow(ty)));
        return present || RustNames.isSharedName(trait.name())
                ? null
                : Diagnostic.unsupported("`" + trait + "` for " + TypePrinter.quote(ty), span);
    }

    private static @Nullable Diagnostic callableMismatch(Clause.Implements bound, Span span, Solver solver) {
        ClosureDef.Kind wanted = ClosureDef.Kind.of(bound.trait());
        Ty self = Types.shallow(bound.self());
        if (wanted == null || !(self instanceof Ty.Closure || self instanceof Ty.FnItem || self instanceof Ty.FnPtr)) {
            return null;
        }
        if (self instanceof Ty.Closure closure && closure.def().fallsShortOf(wanted)) {
            boolean once = closure.def().kind() == ClosureDef.Kind.FN_ONCE;
            return Diagnostic.error(
                            "E0525",
                            "expected a closure that implements `" + bound.trait() + "`, but this one implements only `"
                                    + (once ? "FnOnce" : "FnMut") + "`",
                            closure.def().span())
                    .label(
                            once
                                    ? "it moves a captured variable out, so it can run only once"
                                    : "it changes a captured variable")
                    .label(span, "`" + bound.trait() + "` is required here");
        }
        if (solver.signature(self).isUnsafe()) {
            return null;
        }
        List<Ty> params = solver.signature(self).params();
        int expected = Types.parts(Types.shallow(bound.args().get(1))).size();
        if (expected != params.size()) {
            return Diagnostic.error(
                    "E0593",
                    "expected a function of " + expected + " parameter(s), but this one takes " + params.size(),
                    span);
        }
        return Diagnostic.error("E0631", "the function's parameters have other types than expected", span)
                .label("expected " + TypePrinter.quote(bound.args().get(1)) + ", found "
                        + TypePrinter.quote(new Ty.Tuple(params)));
    }

    private static Diagnostic unimplemented(Clause.Implements bound, Obligation.Cause cause) {
        String type = TypePrinter.quote(bound.self());
        String trait = "`" + TypePrinter.trait(bound) + "`";
        boolean sized = LangItem.SIZED.is(bound.trait());
        String message = cause.message() != null
                ? cause.message().get()
                : sized
                        ? "the size of " + type + " is not known at compile time"
                        : type + " does not implement " + trait;
        Diagnostic error = Diagnostic.error("E0277", message, cause.span());
        if (sized) {
            return error.help("put it behind `&` or in a `Box`");
        }
        error.label(trait + " is not implemented for " + type);
        if (LangItem.DISPLAY.is(bound.trait())) {
            error.note("`{:?}` prints a value through `Debug` instead");
        }
        return suggestImpl(error, bound.self(), bound.trait());
    }

    /** Adds the likely way to give a type a trait. */
    public static Diagnostic suggestImpl(Diagnostic error, Ty ty, TraitDef trait) {
        Ty self = Types.peelRefs(ty);
        if (self instanceof Ty.Param param) {
            return error.help("add a bound: `" + param.def() + ": " + trait + "`");
        }
        if (self instanceof Ty.Adt adt && !adt.def().isInternal()) {
            return error.help(
                    LangItem.isDerivable(trait)
                            ? "add `#[derive(" + trait + ")]` to `" + adt.def() + "`"
                            : "write an `impl " + trait + " for " + adt.def() + "`");
        }
        return error;
    }
}
