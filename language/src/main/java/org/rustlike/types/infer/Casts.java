package org.rustlike.types.infer;

import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.UnaryOp;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Solver;

/** Checks {@code value as Type}. */
record Casts(Inference inference) {
    TExpr check(Expr.Cast cast) {
        Ty target = inference.lower(cast.type());
        Expr value = valueOf(cast.operand());
        if (value instanceof Expr.Lit literal) {
            inference.expressions.suggest(
                    literal,
                    Types.shallow(target) == Prim.CHAR
                            ? Prim.U8
                            : Types.isRawPointer(target) ? Prim.USIZE : Types.shallow(target));
        }
        TExpr operand = inference.check(
                cast.operand(), value instanceof Expr.Closure || value instanceof Expr.Array ? target : null);
        Span span = cast.span();
        if (Types.isPlainlyUnsized(target)) {
            return inference.fail(
                    "E0620", "cannot cast to " + TypePrinter.quote(target) + ", whose size is not known", span);
        }
        // A cast says nothing of its operand's type, nor that of its target, so it is judged once defaults are applied.
        Pending pending = new Pending(operand, target, span);

        inference.fallback.afterDefaults(pending::tryCoercion);
        return new TExpr.Deferred(target, span, pending::form);
    }

    private final class Pending {
        private final TExpr operand;
        private final Ty target;
        private final Span span;
        private @Nullable TExpr coerced;

        Pending(TExpr operand, Ty target, Span span) {
            this.operand = operand;
            this.target = target;
            this.span = span;
        }

        void tryCoercion() {
            if (coerced == null
                    && !(inference.solver.isNumber(target)
                            || Types.shallow(target) instanceof Prim
                            || Types.isUnknown(target))) {
                coerced = inference.coercions.coerce(operand, target);
                inference.solver.solvePending();
            }
        }

        TExpr form() {
            return coerced != null
                    ? new TExpr.Convert(target, span, TExpr.Conversion.SUBTYPE, coerced)
                    : convert(operand, Types.shallow(target), span);
        }
    }

    /** What gives the operand its value. A literal takes the target's type, as do an array's elements and a closure's signature; nothing else does. */
    private static Expr valueOf(Expr operand) {
        if (operand instanceof Expr.Paren paren) {
            return valueOf(paren.inner());
        }

        if (operand instanceof Expr.BlockExpr block
                && block.block().tail() != null
                && valueOf(block.block().tail()) instanceof Expr.Lit literal) {
            return literal;
        }
        return operand instanceof Expr.Unary unary && unary.op() != UnaryOp.DEREF ? valueOf(unary.operand()) : operand;
    }

    private TExpr convert(TExpr operand, Ty to, Span span) {
        Solver solver = inference.solver;
        Ty from = Types.shallow(operand.ty());
        if (from == Prim.NEVER) {
            return new TExpr.Convert(to, span, TExpr.Conversion.NEVER, operand);
        }
        if (solver.unify(from, to)) {
            return new TExpr.Convert(to, span, TExpr.Conversion.SUBTYPE, operand);
        }
        boolean enumeration = from instanceof Ty.Adt adt
                && adt.def().isFieldlessEnum()
                && !adt.def().variants().isEmpty();
        boolean countable = enumeration || from == Prim.BOOL || from == Prim.CHAR;
        if ((solver.isNumber(from) && solver.isNumber(to))
                || (countable && solver.isInteger(to))
                || (from == Prim.U8 && to == Prim.CHAR)) {
            return new TExpr.Convert(to, span, TExpr.Conversion.NUMERIC, operand);
        }
        TExpr ofPointer = new RawPointers(inference).cast(operand, to, span);
        if (ofPointer != null) {
            return ofPointer;
        }
        String message = "cannot cast " + TypePrinter.quote(from) + " as " + TypePrinter.quote(to);
        boolean scalar = countable || solver.isNumber(from);
        Diagnostic error;
        if (scalar && to == Prim.BOOL) {
            error = Diagnostic.error("E0054", message, span).help("compare with zero instead: `!= 0`");
        } else if (scalar && to == Prim.CHAR) {
            error = Diagnostic.error("E0604", message, span).help("only `u8` casts to `char`; use `char::from_u32`");
        } else if (scalar && solver.isNumber(to)) {
            error = Diagnostic.error("E0606", message, span).help("cast to an integer first");
        } else if (from instanceof Ty.Ref && to instanceof Prim) {
            error = Diagnostic.error("E0606", message, span).help("a reference is no number: get its value with `*`");
        } else {
            error = Diagnostic.error("E0605", message, span)
                    .help("`as` converts only between primitive types; try `From`, `Into` or `parse`");
        }
        return inference.fail(error, from, to);
    }
}
