package org.rustlike.types.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;

/** The conversions that Rust makes unasked where a type is expected. */
final class Coercions {
    private final Inference inference;

    Coercions(Inference inference) {
        this.inference = inference;
    }

    /** The type that a hint dictates; null if it is no more than a hint. */
    @Nullable
    Ty target(@Nullable Ty hint) {
        Ty ty = hint == null ? null : inference.current(hint);
        if (ty == null || Types.isUnknown(ty) || Types.isPlainlyUnsized(ty)) {
            return null;
        }
        return ty instanceof Ty.Adt
                        && Types.contains(ty, Types::isPlainlyUnsized)
                        && !inference.solver.holds(LangItem.SIZED, ty, inference.owner.span())
                ? null
                : ty;
    }

    /** Coerces, or reports that the types differ. */
    TExpr demand(TExpr expr, Ty expected) {
        TExpr coerced = coerce(expr, expected);
        if (coerced != null) {
            return coerced;
        }
        inference.fail(mismatch("mismatched types", expected, expr.ty(), valueSpan(expr)), expected, expr.ty());
        return new TExpr.Invalid(expected, expr.span());
    }

    /** Makes two types equal, or reports that they differ. */
    boolean demandSame(Ty expected, Ty actual, Span span) {
        if (inference.solver.unify(expected, actual)) {
            return true;
        }
        inference.fail(mismatch("mismatched types", expected, actual, span), expected, actual);
        return false;
    }

    /** Where an expression's value is written: the tail, if it is a block. */
    static Span valueSpan(TExpr expr) {
        return expr instanceof TExpr.Block block ? valueSpan(block.value()) : expr.span();
    }

    Diagnostic mismatch(String headline, Ty expected, Ty actual, Span span) {
        Diagnostic error = Diagnostic.error("E0308", headline, span)
                .label("expected " + TypePrinter.quote(expected) + ", found " + TypePrinter.quote(actual));
        String fix = likelyFix(Types.shallow(expected), Types.shallow(actual));
        return fix == null ? error : error.help(fix);
    }

    private @Nullable String likelyFix(Ty expected, Ty actual) {
        Solver solver = inference.solver;
        if (Types.is(expected, LangItem.STRING) && Types.peelRefs(actual) == Prim.STR) {
            return "make a `String` of it with `.to_string()`";
        }
        if (expected instanceof Ty.Ref ref) {
            Ty target = Types.shallow(ref.target());
            if (solver.canUnify(target, actual)
                    || (target == Prim.STR && Types.is(actual, LangItem.STRING))
                    || (target instanceof Ty.Slice && Types.is(actual, LangItem.VEC))) {
                return "borrow it with `" + (ref.mutable() ? "&mut" : "&") + "`";
            }
            if (ref.mutable() && actual instanceof Ty.Ref given && solver.canUnify(target, given.target())) {
                return "borrow it with `&mut`, not `&`";
            }
        }
        if (actual instanceof Ty.Ref ref && solver.canUnify(ref.target(), expected)) {
            return "get the value with `*`, or `.clone()` if it is not `Copy`";
        }
        if (solver.isNumber(expected) && solver.isNumber(actual)) {
            return expected instanceof Prim prim
                    ? "numbers never convert by themselves: write `as " + prim.sourceName() + "`"
                    : null;
        }
        if ((Types.is(expected, LangItem.OPTION) || Types.is(expected, LangItem.RESULT))
                && solver.canUnify(Types.parts(expected).getFirst(), actual)) {
            return "wrap it in `" + (Types.is(expected, LangItem.OPTION) ? "Some" : "Ok") + "(..)`";
        }
        if ((Types.is(actual, LangItem.OPTION) || Types.is(actual, LangItem.RESULT))
                && solver.canUnify(Types.parts(actual).getFirst(), expected)) {
            return "get the value out with `?`, `match` or `.unwrap()`";
        }
        return Types.isUnit(expected) ? "to discard the value, end the statement with `;`" : null;
    }

    /** The expression converted to {@code expected}; null if it cannot be. */
    @Nullable
    TExpr coerce(TExpr expr, Ty expected) {
        Ty from = Types.isUnknown(expr.ty()) ? inference.current(expr.ty()) : Types.shallow(expr.ty());
        Ty to = Types.shallow(expected);
        if (from == Prim.NEVER && to != Prim.NEVER) {
            if (Types.isUnknown(to)) {
                inference.fallback.noteDiverging(to);
            }
            return new TExpr.Convert(to, expr.span(), TExpr.Conversion.NEVER, expr);
        }
        // The tails of a block or branch are coerced where they stand.
        if ((expr instanceof TExpr.Block || expr instanceof TExpr.If || expr instanceof TExpr.Match)
                && inference.solver.unify(from, to)) {
            return expr;
        }
        if (from instanceof Ty.Ref source && to instanceof Ty.Ref target) {
            return reference(expr, source, target);
        }
        if (from instanceof Ty.Adt source
                && to instanceof Ty.Adt target
                && source.def() == target.def()
                && source.def().hasCompilerAttribute("coerce_unsized")) {
            if (Types.isUnknown(source.args().getLast())
                    && Types.isPlainlyUnsized(target.args().getLast())) {
                inference.solver.solvePending();
            }
            TExpr.Conversion conversion = LangItem.PIN.is(source.def())
                    ? unsizePinned(source, target, expr.span())
                    : unsize(source.args().getLast(), target.args().getLast(), expr.span());
            if (conversion != null) {
                return new TExpr.Convert(target, expr.span(), conversion, expr);
            }
        }
        if (to instanceof Ty.Adt raw
                && Types.isRawPointer(raw)
                && !Types.sameShape(from, to)
                && !Types.isUnknown(from)
                && from != Prim.ERROR) {
            return new RawPointers(inference).coerce(expr, raw);
        }
        if (to instanceof Ty.FnPtr wanted
                && wanted.isUnsafe()
                && from instanceof Ty.FnPtr safe
                && inference.solver.unify(safe.withSafety(true), to)) {
            return new TExpr.Convert(to, expr.span(), TExpr.Conversion.SUBTYPE, expr);
        }
        if (to instanceof Ty.FnPtr wanted && (from instanceof Ty.FnItem || from instanceof Ty.Closure)) {
            Ty.FnPtr declared = (Ty.FnPtr) pointerTo(from, expr.span());
            Ty pointer = declared.withSafety(declared.isUnsafe() || wanted.isUnsafe());
            if (Types.asksForStatic(pointer, to) || !inference.solver.unify(pointer, to)) {
                return null;
            }
            if (from instanceof Ty.Closure closure) {
                inference.closures.requireNoCaptures(closure.def(), expr.span());
            }
            return new TExpr.Convert(to, expr.span(), TExpr.Conversion.FN_POINTER, expr);
        }
        if (inference.solver.unify(from, to)) {
            return expr;
        }
        return inference.script.literalAsString(expr, to);
    }

    Ty pointerTo(Ty callable, Span span) {
        return inference.solver.normalize(
                callable instanceof Ty.FnItem item
                        ? Closures.withBoundLifetimes(inference.items.signature(item))
                        : ((Ty.Closure) callable).signature(),
                span);
    }

    private @Nullable TExpr reference(TExpr expr, Ty.Ref from, Ty.Ref to) {
        if (to.mutable() && !from.mutable()) {
            return null;
        }
        Span span = expr.span();
        Place place = new Place.Deref(from.target(), span, Inference.asPlace(expr));
        if (Types.isUnknown(from.target())) {
            inference.solver.solvePending();
        }
        TExpr.Conversion conversion = unsize(from.target(), to.target(), span);
        if (conversion != null) {
            return new TExpr.Convert(
                    to,
                    span,
                    conversion,
                    from.mutable() || expr instanceof Place ? reborrow(expr, place, to.mutable()) : expr);
        }
        if (inference.solver.unify(from.target(), to.target())) {
            return from.mutable() || expr instanceof Place ? reborrow(expr, place, to.mutable()) : expr;
        }
        for (int step = 0; step < inference.places.maxDerefs(); step++) {
            place = inference.places.derefOnce(place, span);
            if (place == null) {
                return null;
            }
            if (inference.solver.unify(place.ty(), to.target())) {
                return Inference.borrow(place, to.mutable(), span);
            }
        }
        return null;
    }

    /** A {@code Pin} unsizes as the pointer inside it does. */
    private TExpr.@Nullable Conversion unsizePinned(Ty.Adt source, Ty.Adt target, Span span) {
        Ty from = Types.shallow(source.args().getFirst());
        Ty to = Types.shallow(target.args().getFirst());
        return Types.sameShape(from, to)
                        && (from instanceof Ty.Ref
                                || (from instanceof Ty.Adt pointer
                                        && pointer.def().hasCompilerAttribute("coerce_unsized")))
                ? unsize(Types.parts(from).getLast(), Types.parts(to).getLast(), span)
                : null;
    }

    /** A reference is lent again, not moved or copied, where a reference is expected. A fresh borrow needs no second one. */
    private static TExpr reborrow(TExpr reference, Place target, boolean mutable) {
        if (reference instanceof TExpr.Borrow && mutable) {
            return reference;
        }
        return new TExpr.Borrow(Types.ref(target.ty(), mutable), reference.span(), target, mutable);
    }

    /** How a pointer's target unsizes to another, with the bounds for that required; null if it does not. */
    private TExpr.@Nullable Conversion unsize(Ty source, Ty target, Span span) {
        Ty from = Types.shallow(source);
        Ty to = Types.shallow(target);
        Solver solver = inference.solver;
        if (from instanceof Ty.Array array && to instanceof Ty.Slice slice) {
            return solver.unify(array.element(), slice.element()) ? TExpr.Conversion.UNSIZE : null;
        }
        if (to instanceof Ty.Dyn object && from != Prim.ERROR && !Types.isUnknown(inference.current(from))) {
            from = Types.shallow(from);
            if (from instanceof Ty.Dyn && solver.unify(from, to)) {
                return TExpr.Conversion.SUBTYPE;
            }
            List<Clause> clauses = solver.paramEnv().objectClauses(object, from);
            if (!(from instanceof Ty.Dyn)) {
                inference.require(LangItem.SIZED, from, span);
            } else if (clauses.stream().anyMatch(clause -> solver.evaluate(clause, span) == Solver.Answer.NO)) {
                return null;
            }
            clauses.forEach(clause -> solver.require(clause, Obligation.Cause.at(span)));
            return TExpr.Conversion.UNSIZE;
        }
        if (from instanceof Ty.Adt a
                && to instanceof Ty.Adt b
                && a.def() == b.def()
                && !a.args().isEmpty()
                && Types.contains(b, Types::isPlainlyUnsized)
                && !solver.holds(LangItem.SIZED, b, span)) {
            int last = a.args().size() - 1;
            if (solver.unify(
                    new Ty.Tuple(a.args().subList(0, last)),
                    new Ty.Tuple(b.args().subList(0, last)))) {
                return unsize(a.args().get(last), b.args().get(last), span);
            }
        }
        return null;
    }
}
