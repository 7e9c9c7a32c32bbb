package org.rustlike.lowering.body;

import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.tree.Effects;
import org.rustlike.lowering.tree.LocalUsage;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.value.Kind;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;

/** Lowers {@code =} and {@code +=} and their like, in the order in which Rust evaluates the value and the place. */
final class AssignmentLowering {
    private final BodyLowering code;

    AssignmentLowering(BodyLowering code) {
        this.code = code;
    }

    ExprNode assign(TExpr.Assign assign) {
        Layout layout = code.layout(assign.place().ty());
        BlockBuilder steps = code.frame.open();
        if (layout.needsDrop() || refillsTracedBox(assign.place())) {
            return steps.finish(assignOwned(assign, layout, steps));
        }
        if (layout.isSplittable()
                && (isSplitPlace(assign.place(), steps) || (isFlat(layout) && isBuilt(assign.value())))) {
            // The new value may be made from the old one, so it is complete before any of it is stored.
            PlaceRef room = steps.room(layout);
            steps.add(code.lower(assign.value(), room));
            return steps.finish(storeSplit((PlaceRef.Split) room, assign.place(), layout, steps));
        }
        ExprNode value = code.value(assign.value());
        PlaceRef location = code.places.locate(assign.place(), steps);
        if (!steps.isEmpty() && !(value instanceof ConstantNodes.Known)) {
            PlaceRef.Slot slot = steps.slot(layout.kind());
            steps.prepend(code.access.write(slot, value));
            value = code.access.read(slot);
        }
        boolean inPlace = isFlat(layout) && isInObject(assign.place(), location);
        return steps.finish(
                inPlace
                        ? PlaceAccess.overwrite(layout, code.access.read(location), value)
                        : code.access.write(location, value));
    }

    private boolean isSplitPlace(Place place, BlockBuilder steps) {
        return isPath(place) && code.places.locate(place, steps) instanceof PlaceRef.Split;
    }

    private static boolean isBuilt(TExpr value) {
        return value instanceof TExpr.Construct || value instanceof TExpr.Aggregate;
    }

    /** Whether a type is a {@code Copy} struct without objects of its own, which is cheaper to overwrite than to replace. */
    private static boolean isFlat(Layout layout) {
        if (layout.form != Form.STRUCT || !layout.isCopy()) {
            return false;
        }
        for (Layout field : layout.variants().getFirst().fields()) {
            if (field.copier() != null) {
                return false;
            }
        }
        return true;
    }

    /** Whether a location is sure to hold an object already, which a variable may not. */
    private static boolean isInObject(Place place, PlaceRef location) {
        return !(place instanceof Place.Variable)
                && (location instanceof PlaceRef.Field
                        || location instanceof PlaceRef.Element
                        || location instanceof PlaceRef.Contents);
    }

    private ExprNode storeSplit(PlaceRef.Split value, Place place, Layout layout, BlockBuilder steps) {
        PlaceRef location = code.places.locate(place, steps);
        if (!isFlat(layout) || !isInObject(place, location)) {
            return code.access.transfer(value, layout, true, location, steps);
        }
        PlaceRef struct = steps.spill(Kind.OBJECT, code.access.read(location));
        for (int i = 0; i < value.fields().getFirst().size(); i++) {
            steps.add(code.access.write(
                    code.access.aggregates().field(struct, layout, 0, i),
                    code.access.read(value.fields().getFirst().get(i))));
        }
        return ConstantNodes.unit();
    }

    private boolean refillsTracedBox(Place place) {
        return code.lowering.layouts().accounts()
                && place instanceof Place.Deref deref
                && LocalUsage.owner(deref) != null
                && isPath(deref.base())
                && (code.layout(place.ty()).ownPointer || code.places.isInBareBox(place))
                && !code.layout(place.ty()).isCopy();
    }

    private ExprNode assignOwned(TExpr.Assign assign, Layout layout, BlockBuilder steps) {
        PlaceAccess access = code.access;
        PlaceRef.Slot value = steps.ownerSlot();
        PlaceRef location;
        if (refillsTracedBox(assign.place())) {
            // Moving out of a traced box released it, so there may be none to fill: it is replaced instead.
            Place box = ((Place.Deref) assign.place()).base();
            steps.add(access.write(value, access.accounting().acquire(code.value(assign.value()), layout)));
            location = code.places.locate(box, steps);
            steps.dropAtEnd(code.lowering
                    .drops()
                    .drop(access.take(value), code.layout(box.ty()))
                    .at(code.site(assign.span())));
            return access.exchange(location, value, code.layout(box.ty()), steps);
        }
        steps.add(code.lower(assign.value(), value));
        if (code.traces()) {
            steps.add(HeapTracing.hold(
                    code, access.read(value), layout.ty, assign.place().span().text(), assign.span(), true));
        }
        steps.dropAtEnd(code.lowering.drops().drop(access.take(value), layout).at(code.site(assign.span())));
        location = access.stable(code.places.locate(assign.place(), steps), steps);
        return access.exchange(location, value, layout, steps);
    }

    ExprNode compoundAssign(TExpr.CompoundAssign assign) {
        BlockBuilder steps = code.frame.open();
        ExprNode value = code.value(assign.value());
        Local owner = LocalUsage.owner(assign.place());
        boolean unseenByCalls =
                assign.place() instanceof Place.Variable && owner != null && !code.usage.isPointedAt(owner);
        if (Effects.mayWrite(assign.value(), !unseenByCalls)
                || Effects.mayWrite(assign.place(), false)
                || (!isPath(assign.place()) && !isLiteral(value) && callsUserCode(assign.place()))) {
            value = code.access.read(
                    steps.spill(code.layout(assign.value().ty()).kind(), value));
        }
        PlaceRef location = code.access.stable(code.places.locate(assign.place(), steps), steps);
        ExprNode result = OperatorLowering.binary(
                code,
                assign.operator(),
                code.type(assign.place().ty()),
                code.access.read(location),
                code.type(assign.value().ty()),
                value,
                assign.span());
        return steps.finish(code.access.write(location, result));
    }

    private static boolean isLiteral(ExprNode value) {
        return value instanceof ConstantNodes.Known;
    }

    private static boolean callsUserCode(Place place) {
        return Effects.mayWrite(place, true);
    }

    /** Whether finding a place evaluates nothing: it is a variable, then fields and pointers. */
    private static boolean isPath(Place place) {
        if (place instanceof Place.Field field) {
            return isPath(field.base());
        }
        return place instanceof Place.Deref deref ? isPath(deref.base()) : place instanceof Place.Variable;
    }
}
