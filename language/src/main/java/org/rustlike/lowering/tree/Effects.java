package org.rustlike.lowering.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;

/** What evaluating an expression can do, which decides whether lowering may reorder it or must keep a value safe from it. */
public final class Effects {
    private Effects() {}

    /** Whether evaluating {@code expr} may assign to something, by itself or, if {@code throughCalls}, in a call. */
    public static boolean mayWrite(TExpr expr, boolean throughCalls) {
        Cancellation.check();
        if (expr instanceof TExpr.Assign
                || expr instanceof TExpr.CompoundAssign
                || (throughCalls && (expr instanceof TExpr.Call || expr instanceof TExpr.Block))) {
            return true;
        }
        for (TExpr operand : operands(expr)) {
            if (mayWrite(operand, throughCalls)) {
                return true;
            }
        }
        return false;
    }

    /** Whether evaluating {@code expr} can neither panic nor jump. */
    public static boolean isInert(TExpr expr) {
        boolean inert =
                switch (expr) {
                    case Place place -> !(place instanceof Place.Index);
                    case TExpr.Read read -> true;
                    case TExpr.Borrow borrow -> true;
                    case TExpr.IntLiteral literal -> true;
                    case TExpr.FloatLiteral literal -> true;
                    case TExpr.StrLiteral literal -> true;
                    case TExpr.Convert convert -> true;
                    case TExpr.Construct construct -> true;
                    case TExpr.Aggregate aggregate -> true;
                    case TExpr.FnRef function -> true;
                    default -> false;
                };
        for (TExpr operand : operands(expr)) {
            inert = inert && isInert(operand);
        }
        return inert;
    }

    /** The expressions directly inside one. */
    static List<TExpr> operands(TExpr expr) {
        return switch (expr) {
            case Place.Variable variable -> List.of();
            case TExpr.Read read -> List.of(read.place());
            case Place.Deref deref -> List.of(deref.base());
            case Place.Field field -> List.of(field.base());
            case TExpr.Borrow borrow -> List.of(borrow.place());
            case Place.Temporary temporary -> List.of(temporary.value());
            case Place.Index index -> List.of(index.base(), index.index());
            case TExpr.Block block -> joined(block.statements(), block.value());
            case TExpr.Call call -> joined(call.args(), call.callee());
            case TExpr.Binary binary -> List.of(binary.left(), binary.right());
            case TExpr.Convert convert -> List.of(convert.operand());
            case TExpr.Let let -> joined(List.of(), let.value(), let.orElse());
            case TExpr.If branch -> List.of(branch.condition(), branch.then(), branch.otherwise());
            case TExpr.Aggregate aggregate -> aggregate.elements();
            case TExpr.Assign assign -> List.of(assign.value(), assign.place());
            case TExpr.CompoundAssign assign -> List.of(assign.value(), assign.place());
            case TExpr.Logical logical -> List.of(logical.left(), logical.right());
            case TExpr.Negate negate -> List.of(negate.operand());
            case TExpr.Not not -> List.of(not.operand());
            case TExpr.Repeat repeat -> List.of(repeat.element());
            case TExpr.Loop loop -> joined(List.of(), loop.condition(), loop.body());
            case TExpr.For loop -> List.of(loop.start(), loop.next(), loop.arm().body());
            case TExpr.Labelled labelled -> List.of(labelled.body());
            case TExpr.Break jump -> List.of(jump.value());
            case TExpr.Return jump -> List.of(jump.value());
            case TExpr.Construct construct -> {
                List<TExpr> values = new ArrayList<>();
                for (TExpr.FieldValue field : construct.fields()) {
                    values.add(field.value());
                }
                yield values;
            }
            case TExpr.Match match -> {
                List<TExpr> parts = new ArrayList<>(List.of(match.scrutinee()));
                for (TExpr.Arm arm : match.arms()) {
                    parts.addAll(joined(List.of(), arm.guard(), arm.body()));
                }
                yield parts;
            }
            default -> List.of();
        };
    }

    private static List<TExpr> joined(List<TExpr> first, @Nullable TExpr... more) {
        List<TExpr> all = new ArrayList<>(first);
        for (TExpr expr : more) {
            if (expr != null) {
                all.add(expr);
            }
        }
        return all;
    }
}
