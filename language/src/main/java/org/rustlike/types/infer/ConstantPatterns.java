package org.rustlike.types.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.types.Clause;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.eval.ConstValue;
import org.rustlike.types.traits.Candidate;

/** Turns literals, constants and ranges into patterns. */
record ConstantPatterns(Inference inference) {
    Pattern of(TExpr value, Ty ty) {
        Span span = value.span();
        boolean bytesAsSlice = value instanceof TExpr.BytesLiteral
                && ty instanceof Ty.Ref ref
                && Types.shallow(ref.target()) instanceof Ty.Slice;
        Ty actual = bytesAsSlice ? Types.ref(new Ty.Slice(Prim.U8), false) : value.ty();
        ConstValue constant = inference.coercions.demandSame(ty, actual, span) ? evaluate(value) : null;
        return constant == null ? new Pattern.Wildcard(Prim.ERROR, span) : of(constant, Types.shallow(ty), span);
    }

    private @Nullable ConstValue evaluate(TExpr value) {
        TExpr plain = value instanceof TExpr.Deferred deferred ? deferred.form().get() : value;
        ConstValue result =
                Types.hasError(plain.ty()) ? null : inference.bodies.constants().inPattern(plain);
        if (result == null) {
            inference.invalid(value.span());
        }
        return result;
    }

    private Pattern of(ConstValue value, Ty ty, Span span) {
        if (Types.hasError(ty)) {
            return new Pattern.Wildcard(Prim.ERROR, span);
        }
        if (value instanceof ConstValue.Text text) {
            return new Pattern.Text(ty, span, text.text());
        }
        if (ty instanceof Ty.Ref ref) {
            return new Pattern.Deref(ty, span, of(value.target(), Types.shallow(ref.target()), span));
        }
        if (value instanceof ConstValue.Int number) {
            return new Pattern.IntRange(ty, span, number.value(), number.value());
        }
        if (value instanceof ConstValue.Real number) {
            return new Pattern.FloatRange(ty, span, number.value(), number.value());
        }
        if (!(value instanceof ConstValue.Compound compound)
                || (ty instanceof Ty.Adt adt && !derivesEquality(adt, span))) {
            inference.fail(
                    Diagnostic.error(null, "a constant of type " + TypePrinter.quote(ty) + " cannot be a pattern", span)
                            .help("its type must have `#[derive(PartialEq)]`"));
            return new Pattern.Wildcard(Prim.ERROR, span);
        }
        VariantDef variant = ty instanceof Ty.Adt adt ? adt.def().variants().get(compound.variant()) : null;
        List<Pattern> parts = new ArrayList<>();
        for (ConstValue field : compound.fields()) {
            Ty part = variant != null
                    ? inference.normalize(
                            inference.items.fieldType(variant.fields().get(parts.size()), Types.parts(ty)), span)
                    : Types.parts(ty).get(ty instanceof Ty.Tuple ? parts.size() : 0);
            parts.add(of(field, Types.shallow(part), span));
        }
        return ty instanceof Ty.Array || ty instanceof Ty.Slice
                ? new Pattern.Elements(ty, span, parts, null, List.of())
                : new Pattern.Fields(ty, span, variant, parts);
    }

    private boolean derivesEquality(Ty.Adt adt, Span span) {
        return adt.def().isStandard()
                || (inference.solver.select(
                                        Clause.Implements.of(inference.context.trait(LangItem.PARTIAL_EQ), adt, adt),
                                        span)
                                instanceof Candidate.Impl(ImplDef impl)
                        && impl.isDerived());
    }

    Pattern range(Pat.Range range, Ty ty) {
        Span span = range.span();
        ConstValue low = range.from() == null ? null : end(range.from(), ty);
        ConstValue high = range.to() == null ? null : end(range.to(), ty);
        if ((low == null && range.from() != null) || (high == null && range.to() != null)) {
            return new Pattern.Wildcard(Prim.ERROR, span);
        }
        boolean excludesEnd = !range.inclusive();
        Pattern pattern;
        boolean empty;
        if (inference.solver.isFloat(ty)) {
            double from = low instanceof ConstValue.Real real ? real.value() : Double.NEGATIVE_INFINITY;
            double to = !(high instanceof ConstValue.Real real)
                    ? Double.POSITIVE_INFINITY
                    : !excludesEnd
                            ? real.value()
                            : Types.shallow(ty) == Prim.F32
                                    ? Math.nextDown((float) real.value())
                                    : Math.nextDown(real.value());
            pattern = new Pattern.FloatRange(ty, span, from, to);
            empty = from > to;
        } else {
            BigInteger from = low instanceof ConstValue.Int number ? number.value() : null;
            BigInteger to = high instanceof ConstValue.Int number
                    ? number.value().subtract(excludesEnd ? BigInteger.ONE : BigInteger.ZERO)
                    : null;
            pattern = new Pattern.IntRange(ty, span, from, to);
            empty = from != null && to != null && from.compareTo(to) > 0;
        }
        if (empty) {
            inference.fail(
                    excludesEnd ? "E0579" : "E0030",
                    "this range pattern is empty: its start must come before its end",
                    span);
        }
        return pattern;
    }

    private @Nullable ConstValue end(Expr expr, Ty ty) {
        TExpr value = inference.check(expr, null);
        if (value instanceof Place) {
            inference.fail(Diagnostic.error("E0080", "a pattern cannot use a value known only at run time", expr.span())
                    .help("use a guard: `x if x < limit`"));
            return null;
        }
        if (Types.shallow(value.ty()) != Prim.CHAR && !inference.solver.isNumber(value.ty())) {
            inference.fail("E0029", "a range pattern needs numbers or characters", expr.span(), value.ty());
            return null;
        }
        return inference.coercions.demandSame(ty, value.ty(), expr.span()) ? evaluate(value) : null;
    }
}
