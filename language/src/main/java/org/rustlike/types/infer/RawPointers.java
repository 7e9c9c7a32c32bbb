package org.rustlike.types.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.InlineParts;

/** Spells out what can be done with a raw pointer as calls of the library's {@code ptr::rt}, which the back end supplies. */
record RawPointers(Inference inference) {
    private static boolean isMutable(Ty pointer) {
        return Types.shallow(pointer) instanceof Ty.Ref ref ? ref.mutable() : Types.is(pointer, LangItem.MUT_POINTER);
    }

    private static Ty target(Ty pointer) {
        return Types.shallow(Types.parts(Types.shallow(pointer)).getLast());
    }

    /** {@code &raw const place} or {@code &raw mut place}. Naming a {@code static mut} or a union's field so is safe. */
    TExpr borrow(Expr.RawRef ref) {
        TExpr operand = inference.safety.withoutReading(ref.operand(), () -> inference.check(ref.operand(), null));
        if (Types.hasError(operand.ty())) {
            return inference.invalid(ref.span());
        }
        if (!(operand instanceof Place place)
                || (Trees.root(place) instanceof Place.Temporary && !passesPointer(place))) {
            return inference.fail(
                    "E0745",
                    "a raw pointer cannot be taken to a temporary",
                    ref.operand().span());
        }

        return inference.calls.library(
                ref.mutable() ? LangItem.POINTER_FROM_MUT : LangItem.POINTER_FROM_REF,
                ref.span(),
                Inference.borrow(place, ref.mutable(), ref.span()));
    }

    private static boolean passesPointer(@Nullable Place place) {
        return place != null
                && (place instanceof Place.Deref
                        || place instanceof Place.Overloaded
                        || passesPointer(Trees.base(place)));
    }

    /** Coerces a reference or a raw pointer to the raw pointer {@code wanted}, unsizing it if need be; null if it cannot be. */
    @Nullable
    TExpr coerce(TExpr expr, Ty.Adt wanted) {
        Ty from = Types.shallow(expr.ty());
        boolean mutable = isMutable(wanted);
        if (!(from instanceof Ty.Ref || Types.is(from, LangItem.MUT_POINTER)) || (mutable && !isMutable(from))) {
            return null;
        }
        Span span = expr.span();
        TExpr pointer = from instanceof Ty.Ref ref
                ? inference.calls.library(
                        mutable ? LangItem.POINTER_FROM_MUT : LangItem.POINTER_FROM_REF,
                        span,
                        Inference.borrow(new Place.Deref(ref.target(), span, Inference.asPlace(expr)), mutable, span))
                : inference.calls.library(LangItem.POINTER_TO_CONST, span, expr);
        return inference.coercions.coerce(pointer, wanted);
    }

    /** A cast that is no coercion, and has a raw pointer or a function on one side; null if it has neither. */
    @Nullable
    TExpr cast(TExpr operand, Ty to, Span span) {
        Ty from = Types.shallow(operand.ty());
        boolean function = from instanceof Ty.FnItem || from instanceof Ty.FnPtr;
        if (!Types.isRawPointer(to)
                && !((Types.isRawPointer(from) || function) && (to instanceof Prim || inference.solver.isNumber(to)))) {
            return null;
        }
        String message = "cannot cast " + TypePrinter.quote(from) + " as " + TypePrinter.quote(to);
        TExpr source = asConstPointer(operand, to, span);
        if (source == null) {
            return inference.fail(
                    from instanceof Prim || from instanceof Ty.Ref ? "E0606" : "E0605", message, span, from, to);
        }
        if (!Types.isRawPointer(to)) {
            if (!inference.solver.isInteger(to) || !isThin(source.ty(), span)) {
                return inference.fail(to == Prim.BOOL ? "E0054" : "E0606", message, span, from, to);
            }
            return new TExpr.Convert(
                    to,
                    span,
                    TExpr.Conversion.NUMERIC,
                    inference.calls.library(LangItem.POINTER_TO_ADDRESS, span, source));
        }
        if (Types.isUnknown(inference.current(target(to)))) {
            return inference.fail("E0641", "what this pointer is to point at must be known here", span);
        }
        if (!isThin(to, span)
                && !Types.sameShape(tail(target(source.ty())), tail(target(to)))
                && !(isSequence(tail(target(source.ty()))) && isSequence(tail(target(to))))) {
            return inference.fail(
                    Types.isRawPointer(from) && isThin(from, span) ? "E0607" : "E0606", message, span, from, to);
        }
        TExpr cast = inference.calls.direct(
                inference.context.item(LangItem.POINTER_CAST),
                List.of(target(source.ty()), target(to)),
                List.of(source),
                span);
        return isMutable(to) ? inference.calls.library(LangItem.POINTER_TO_MUT, span, cast) : cast;
    }

    /** The operand of a cast as a {@code *const}; null if it is nothing that has an address. */
    private @Nullable TExpr asConstPointer(TExpr operand, Ty to, Span span) {
        Ty from = Types.shallow(operand.ty());

        if (Types.isRawPointer(from)) {
            return isMutable(from) ? inference.calls.library(LangItem.POINTER_TO_CONST, span, operand) : operand;
        }
        if (inference.solver.isInteger(from)) {
            return inference.calls.library(
                    LangItem.POINTER_FROM_ADDRESS,
                    span,
                    new TExpr.Convert(Prim.USIZE, span, TExpr.Conversion.NUMERIC, operand));
        }
        if (from instanceof Ty.FnItem || from instanceof Ty.FnPtr) {
            return inference.calls.library(
                    LangItem.POINTER_TO_FUNCTION,
                    span,
                    from instanceof Ty.FnPtr
                            ? operand
                            : inference.coercions.demand(operand, inference.coercions.pointerTo(from, span)));
        }
        // A reference to an array casts to a pointer to its first element.
        boolean decays = from instanceof Ty.Ref
                && target(from) instanceof Ty.Array array
                && (isMutable(from) || !isMutable(to))
                && inference.solver.unify(array.element(), target(to));
        TExpr whole = decays
                ? coerce(
                        operand,
                        inference.context.adt(
                                isMutable(to) ? LangItem.MUT_POINTER : LangItem.CONST_POINTER, target(from)))
                : null;
        return whole == null ? null : asConstPointer(whole, to, span);
    }

    private boolean isThin(Ty pointer, Span span) {
        return inference.solver.holds(LangItem.SIZED, target(pointer), span);
    }

    private static boolean isSequence(Ty ty) {
        return ty == Prim.STR || ty instanceof Ty.Slice;
    }

    /** The last field of the last field and so on, which decides what a wide pointer carries beside the address. */
    private Ty tail(Ty original) {
        Ty ty = Types.shallow(original);
        for (int depth = 0;
                depth < inference.places.maxDerefs()
                        && ty instanceof Ty.Adt adt
                        && !adt.def().isEnum();
                depth++) {
            List<Ty> fields = InlineParts.of(inference.context, adt);
            ty = fields.isEmpty() ? Ty.UNIT : Types.shallow(fields.getLast());
        }
        return ty;
    }
}
