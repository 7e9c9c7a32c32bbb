package org.rustlike.types.infer;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.tree.BinaryOp;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.UnaryOp;
import org.rustlike.types.Clause;
import org.rustlike.types.Operator;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.TraitErrors;
import org.rustlike.types.traits.Unifier;

/** Checks operators: built in on primitives, and otherwise calls of the operator traits. */
final class Operators {
    private final Inference inference;

    Operators(Inference inference) {
        this.inference = inference;
    }

    private static Operator of(BinaryOp op) {
        return Operator.valueOf(op.name().replace("_", ""));
    }

    TExpr binary(Expr.Binary binary) {
        if (binary.op().isLazy()) {
            TExpr left = inference.checkAs(binary.left(), Prim.BOOL);
            boolean leftDiverges = inference.diverges;
            TExpr right = inference.checkAs(binary.right(), Prim.BOOL);
            inference.diverges = leftDiverges;
            return new TExpr.Logical(Prim.BOOL, binary.span(), binary.op() == BinaryOp.AND, left, right);
        }
        Operator operator = of(binary.op());
        TExpr left = operand(binary.left());
        if (operator == Operator.ADD && inference.script.isText(left.ty())) {
            return inference.script.join(left, binary);
        }
        return apply(operator, false, left, binary.right(), binary.opSpan(), binary.span());
    }

    TExpr compoundAssign(Expr.CompoundAssign assign) {
        TExpr target = inference.check(assign.target(), null);
        if (!(target instanceof Place)) {
            inference.fail(
                    "E0067", "cannot assign to this expression", assign.target().span(), target.ty());
            return inference.abandon(List.of(assign.value()), assign.span());
        }
        return apply(of(assign.op()), true, target, assign.value(), assign.opSpan(), assign.span());
    }

    private TExpr operand(Expr expr) {
        TExpr typed = inference.check(expr, null);
        return Types.shallow(typed.ty()) == Prim.NEVER
                ? inference.coercions.demand(typed, Unifier.fresh(expr.span()))
                : typed;
    }

    private TExpr apply(Operator operator, boolean assigns, TExpr left, Expr rightExpr, Span operatorSpan, Span span) {
        Solver solver = inference.solver;
        Ty leftType = inference.current(left.ty());
        if (leftType == Prim.ERROR) {
            return inference.abandon(List.of(rightExpr), span);
        }
        TExpr right = null;
        if (isScalar(leftType)) {
            right = inference.check(rightExpr, operator.isComparison() && leftType instanceof Prim ? leftType : null);
            if (Types.shallow(right.ty()) == Prim.NEVER) {
                right = inference.coercions.demand(right, leftType);
            }
            if (isBuiltIn(operator, leftType, inference.current(right.ty()))
                    && (operator.isShift() || solver.unify(leftType, right.ty()))) {
                return builtIn(operator, assigns, left, right, span);
            }
            // A primitive compares with its own type alone, unless the user has written an impl for another.
            if (operator.isComparison()
                    && leftType instanceof Prim
                    && (Types.isUnknown(right.ty())
                            || solver.evaluate(
                                            Clause.Implements.of(
                                                    inference.context.trait(operator.trait(false)),
                                                    leftType,
                                                    right.ty()),
                                            span)
                                    == Solver.Answer.NO)) {
                return builtIn(operator, assigns, left, inference.coercions.demand(right, leftType), span);
            }
        }
        TraitDef trait = inference.context.trait(operator.trait(assigns));
        Ty rightType = Unifier.fresh(rightExpr.span());
        Clause.Implements goal = Clause.Implements.of(trait, leftType, rightType);
        String symbol = operator.symbol() + (assigns ? "=" : "");
        if (solver.evaluate(goal, span) == Solver.Answer.NO) {
            Diagnostic error = Diagnostic.error(
                    assigns ? "E0368" : "E0369",
                    "`" + symbol + "` cannot be applied to " + TypePrinter.quote(leftType),
                    assigns ? span : operatorSpan);
            if (Types.peelRefs(leftType) == Prim.STR && operator == Operator.ADD) {
                error.help("only a `String` can be added to: use `.to_string()` or `format!`");
            } else if (leftType instanceof Ty.Ref ref && solver.isNumber(ref.target())) {
                error.help("use `*` to reach the number behind the reference");
            }
            inference.fail(
                    TraitErrors.suggestImpl(error.label("`" + trait + "` is not implemented"), leftType, trait),
                    leftType);
            return inference.abandon(right == null ? List.of(rightExpr) : List.of(), span);
        }
        Supplier<String> message = () ->
                "there is no `" + TypePrinter.print(leftType) + " " + symbol + " " + TypePrinter.print(rightType) + "`";
        if (right != null) {
            solver.unify(rightType, right.ty());
        }
        // Where a single impl can apply, this settles the right operand's type, and so lets it coerce.
        solver.require(goal, Obligation.Cause.saying(operatorSpan, message));
        TExpr second =
                inference.coercions.demand(right != null ? right : inference.check(rightExpr, rightType), rightType);
        Ty result = assigns ? Ty.UNIT : operator.isComparison() ? Prim.BOOL : output(goal, operatorSpan);
        enforceBuiltIn(operator, assigns, leftType, second, result);
        return new TExpr.Deferred(result, span, () -> {
            if (isBuiltIn(operator, Types.shallow(leftType), Types.shallow(rightType))
                    && (operator.isShift() || solver.unify(leftType, rightType))) {
                return builtIn(operator, assigns, left, second, span);
            }
            FnDef method = TypeContext.method(trait, operator.methodName() + (assigns ? "_assign" : ""));
            List<TExpr> args = operator.isComparison()
                    ? List.of(
                            Inference.borrow(left, false, left.span()), Inference.borrow(second, false, second.span()))
                    : List.of(
                            assigns
                                    ? new TExpr.Borrow(Types.ref(leftType, true), left.span(), (Place) left, true)
                                    : left,
                            second);
            return new TExpr.Call(
                    result, span, new TExpr.FnRef(new Ty.FnItem(method, goal.args()), operatorSpan), args, span);
        });
    }

    private Ty output(Clause.Implements goal, Span span) {
        return inference.solver.normalize(
                new Ty.Projection(Objects.requireNonNull(goal.trait().members().type("Output")), goal.args()), span);
    }

    /** Between numbers and references to them, only the impl for one type exists: say so before it is selected. */
    private void enforceBuiltIn(Operator operator, boolean assigns, Ty leftType, TExpr right, Ty result) {
        Ty a = Types.shallow(leftType) instanceof Ty.Ref ref && !ref.mutable()
                ? inference.current(ref.target())
                : Types.shallow(leftType);
        Ty b = inference.current(right.ty()) instanceof Ty.Ref ref && !ref.mutable()
                ? inference.current(ref.target())
                : Types.shallow(right.ty());
        if (!isBuiltIn(operator, a, b)
                || (operator.isComparison()
                        && (a instanceof Ty.Var || b instanceof Ty.Var)
                        && !inference.solver.canUnify(a, b))) {
            return;
        }
        if (!operator.isShift()) {
            inference.coercions.demandSame(a, b, right.span());
        }
        if (!assigns && !operator.isComparison()) {
            inference.solver.unify(result, a);
        }
    }

    private boolean isScalar(Ty ty) {
        return ty == Prim.BOOL || ty == Prim.CHAR || inference.solver.isNumber(ty);
    }

    private boolean isBuiltIn(Operator operator, Ty left, Ty right) {
        Solver solver = inference.solver;
        if (operator.isComparison()) {
            return isScalar(left) && isScalar(right);
        }
        if (solver.isInteger(left) && solver.isInteger(right)) {
            return true;
        }
        if (operator.isShift()) {
            return false;
        }
        if (operator.isBitwise()) {
            return left == Prim.BOOL && right == Prim.BOOL;
        }
        return (solver.isFloat(left) && solver.isFloat(right)) || (solver.isNumber(left) && left.equals(right));
    }

    private static TExpr builtIn(Operator operator, boolean assigns, TExpr left, TExpr right, Span span) {
        return assigns
                ? new TExpr.CompoundAssign(Ty.UNIT, span, operator, (Place) left, right)
                : new TExpr.Binary(operator.isComparison() ? Prim.BOOL : left.ty(), span, operator, left, right);
    }

    TExpr unary(Expr.Unary unary, @Nullable Ty hint) {
        Span span = unary.span();
        boolean negates = unary.op() == UnaryOp.NEG;
        boolean literal = negates
                && unary.operand() instanceof Expr.Lit lit
                && (lit.value() instanceof Literal.Int || lit.value() instanceof Literal.Float);
        TExpr operand = literal
                ? inference.expressions.literal(((Expr.Lit) unary.operand()).value(), span, true, hint)
                : inference.check(unary.operand(), hint);
        if (!negates && Types.shallow(operand.ty()) == Prim.NEVER) {
            operand = inference.coercions.demand(operand, Prim.BOOL);
        }
        Ty ty = inference.known(operand.ty(), span);
        Solver solver = inference.solver;
        LangItem trait = negates ? LangItem.NEG : LangItem.NOT;
        if (negates && solver.isNumber(ty) && !(ty instanceof Prim prim && prim.isInteger() && !prim.isSigned())) {
            TExpr negation = literal ? operand : new TExpr.Negate(ty, span, operand);
            if (!(ty instanceof Ty.Var variable && variable.sort == Ty.Var.Sort.INTEGER)) {
                return negation;
            }
            inference.fallback.noteNegated(ty);
            return new TExpr.Deferred(
                    ty,
                    span,
                    () -> Types.shallow(ty) instanceof Prim prim && prim.isInteger() && !prim.isSigned()
                            ? inference.fail(Diagnostic.error("E0277", "cannot negate " + TypePrinter.quote(ty), span)
                                    .label("inferred to be unsigned"))
                            : negation);
        }
        if (!negates && (ty == Prim.BOOL || solver.isInteger(ty))) {
            return new TExpr.Not(ty, span, operand);
        }
        if (ty == Prim.ERROR || !solver.holds(trait, ty, span)) {
            Diagnostic error = Diagnostic.error(
                    "E0600", "cannot apply `" + unary.op().symbol() + "` to " + TypePrinter.quote(ty), span);
            return inference.fail(
                    solver.isInteger(ty)
                            ? error.label("an unsigned number cannot be negated")
                            : TraitErrors.suggestImpl(error, ty, inference.context.trait(trait)),
                    ty);
        }
        return inference.calls.direct(
                TypeContext.method(inference.context.trait(trait), negates ? "neg" : "not"),
                List.of(ty),
                List.of(operand),
                span);
    }
}
