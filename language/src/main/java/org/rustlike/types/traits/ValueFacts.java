package org.rustlike.types.traits;

import java.util.function.Predicate;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Body;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.query.TypeContext;

/**
 * What the value of a constant expression may hold. That can be less than its type allows: {@code None} has no
 * destructor and no cell, whatever it is an {@code Option} of. rustc calls these facts qualifs.
 */
public record ValueFacts(TypeContext context) {
    private static final int MAX_CONSTANT_DEPTH = 8;

    public boolean mayHoldCell(TExpr value) {
        return mayHold(value, new DropFacts(context)::hasInteriorMutability, LangItem.INTERIOR::is, 0);
    }

    /** Whether dropping it may run a destructor or free memory. */
    public boolean mayNeedDrop(TExpr value) {
        DropFacts drops = new DropFacts(context);
        return mayHold(value, drops::hasDropGlue, adt -> drops.destructor(adt) != null, 0);
    }

    private boolean mayHold(TExpr value, Predicate<Ty> anyValueMay, Predicate<AdtDef> inherent, int depth) {
        if (!anyValueMay.test(value.ty())) {
            return false;
        }
        Predicate<TExpr> inner = part -> mayHold(part, anyValueMay, inherent, depth);
        return switch (value) {
            case TExpr.Construct construct ->
                inherent.test(construct.variant().adt())
                        || construct.fields().stream()
                                .map(TExpr.FieldValue::value)
                                .anyMatch(inner);
            case TExpr.Aggregate aggregate -> aggregate.elements().stream().anyMatch(inner);
            case TExpr.Repeat repeat -> inner.test(repeat.element());
            case TExpr.Convert convert ->
                convert.conversion() != TExpr.Conversion.NEVER && inner.test(convert.operand());
            case TExpr.Block block -> inner.test(block.value());
            case TExpr.If branch -> inner.test(branch.then()) || inner.test(branch.otherwise());
            case TExpr.ConstRef constant -> {
                Body body = depth < MAX_CONSTANT_DEPTH && !(constant.def().parent() instanceof TraitDef)
                        ? context.bodies().ifNotUnderWay(constant.def())
                        : null;
                yield body == null || mayHold(body.value(), anyValueMay, inherent, depth + 1);
            }
            default -> true;
        };
    }
}
