package org.rustlike.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.source.Span;

/** Rebuilds a typed tree node by node. A subclass overrides what it changes, and visits parts in evaluation order. */
public class TreeRewriter {
    protected Ty ty(Ty ty) {
        return ty;
    }

    protected Pattern pattern(Pattern pattern) {
        return pattern;
    }

    public TExpr expr(TExpr expr) {
        Cancellation.check();
        Ty ty = ty(expr.ty());
        Span span = expr.span();
        return switch (expr) {
            case Place place -> place(place);
            case TExpr.Read read -> new TExpr.Read(ty, span, place(read.place()), read.move());
            case TExpr.Call call -> new TExpr.Call(ty, span, expr(call.callee()), all(call.args()), call.place());
            case TExpr.FnRef function -> new TExpr.FnRef((Ty.FnItem) ty, span);
            case TExpr.Borrow borrow -> new TExpr.Borrow((Ty.Ref) ty, span, place(borrow.place()), borrow.twoPhase());
            case TExpr.IntLiteral literal -> new TExpr.IntLiteral(ty, span, literal.value());
            case TExpr.FloatLiteral literal -> new TExpr.FloatLiteral(ty, span, literal.text());
            case TExpr.ConstRef constant ->
                new TExpr.ConstRef(ty, span, constant.def(), Types.mapAll(constant.args(), this::ty));
            case TExpr.Assign assign -> {
                TExpr value = expr(assign.value());
                yield new TExpr.Assign(ty, span, place(assign.place()), value);
            }
            case TExpr.CompoundAssign assign -> {
                TExpr value = expr(assign.value());
                yield new TExpr.CompoundAssign(ty, span, assign.operator(), place(assign.place()), value);
            }
            case TExpr.Binary binary ->
                new TExpr.Binary(ty, span, binary.operator(), expr(binary.left()), expr(binary.right()));
            case TExpr.Logical logical ->
                new TExpr.Logical(ty, span, logical.and(), expr(logical.left()), expr(logical.right()));
            case TExpr.Negate negate -> new TExpr.Negate(ty, span, expr(negate.operand()));
            case TExpr.Not not -> new TExpr.Not(ty, span, expr(not.operand()));
            case TExpr.Convert convert -> new TExpr.Convert(ty, span, convert.conversion(), expr(convert.operand()));
            case TExpr.Construct construct ->
                new TExpr.Construct(
                        ty,
                        span,
                        construct.variant(),
                        construct.fields().stream()
                                .map(field -> new TExpr.FieldValue(field.index(), expr(field.value())))
                                .toList());
            case TExpr.Aggregate aggregate -> new TExpr.Aggregate(ty, span, all(aggregate.elements()));
            case TExpr.Repeat repeat -> new TExpr.Repeat(ty, span, expr(repeat.element()));
            case TExpr.Block block ->
                new TExpr.Block(ty, span, block.locals(), all(block.statements()), expr(block.value()), block.end());
            case TExpr.Let let ->
                new TExpr.Let(
                        ty,
                        span,
                        pattern(let.pattern()),
                        optional(let.value()),
                        let.temporaries(),
                        optional(let.orElse()),
                        let.annotation());
            case TExpr.If branch ->
                new TExpr.If(ty, span, expr(branch.condition()), expr(branch.then()), expr(branch.otherwise()));
            case TExpr.Match match ->
                new TExpr.Match(
                        ty,
                        span,
                        place(match.scrutinee()),
                        match.arms().stream().map(this::arm).toList());
            case TExpr.Loop loop ->
                new TExpr.Loop(ty, span, loop.label(), optional(loop.condition()), expr(loop.body()));
            case TExpr.For loop ->
                new TExpr.For(
                        ty,
                        span,
                        loop.label(),
                        loop.iterator(),
                        expr(loop.start()),
                        expr(loop.next()),
                        loop.item(),
                        arm(loop.arm()));
            case TExpr.Labelled labelled -> new TExpr.Labelled(ty, span, labelled.label(), expr(labelled.body()));
            case TExpr.Break jump -> new TExpr.Break(ty, span, jump.label(), expr(jump.value()));
            case TExpr.Return jump -> new TExpr.Return(ty, span, expr(jump.value()));
            default -> expr;
        };
    }

    protected Place place(Place place) {
        return switch (place) {
            case Place.Temporary temporary ->
                new Place.Temporary(place.ty(), place.span(), temporary.local(), expr(temporary.value()));
            case Place.Field field -> new Place.Field(place.ty(), place.span(), place(field.base()), field.index());
            case Place.Deref deref -> new Place.Deref(place.ty(), place.span(), place(deref.base()));
            case Place.Index index ->
                new Place.Index(place.ty(), place.span(), place(index.base()), expr(index.index()));
            default -> place;
        };
    }

    protected TExpr.Arm arm(TExpr.Arm arm) {
        return new TExpr.Arm(pattern(arm.pattern()), arm.locals(), optional(arm.guard()), expr(arm.body()));
    }

    protected final @Nullable TExpr optional(@Nullable TExpr expr) {
        return expr == null ? null : expr(expr);
    }

    private List<TExpr> all(List<TExpr> exprs) {
        List<TExpr> rewritten = new ArrayList<>(exprs.size());
        for (TExpr expr : exprs) {
            rewritten.add(expr(expr));
        }
        return rewritten;
    }
}
