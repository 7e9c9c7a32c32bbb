package org.rustlike.lowering;

import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.Layout.Form;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.Indexing;
import org.rustlike.runtime.Kind;
import org.rustlike.runtime.Storage;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Finds the location of a place expression, and lowers reads, borrows and assignments. */
final class Places {
    private final Activation code;

    Places(Activation code) {
        this.code = code;
    }

    /** What must happen first goes into {@code steps}. The result may be used once, unless it is made stable. */
    Location locate(Place place, Sequence steps) {
        return switch (place) {
            case Place.Variable variable -> code.locals.location(variable.local());
            case Place.Deref deref -> dereference(deref, steps);
            case Place.Field field -> field(field, steps);
            case Place.Temporary temporary -> temporary(temporary, steps, false);
            case Place.Index index ->
                element(locate(index.base(), steps), code.type(index.base().ty()), index.index(), index.span(), steps);
            case Place.Static item -> code.lowering.constants().locate(item.def());
            case Place.Overloaded overloaded ->
                throw new IllegalStateException("an unfinished place at " + place.span());
        };
    }

    /** A location that patterns can look at again and again. */
    Location scrutinee(Place place, Sequence steps) {
        Location location =
                place instanceof Place.Temporary temporary ? temporary(temporary, steps, true) : locate(place, steps);
        Location stable = code.access.stable(location, steps);
        code.access.touch(stable, steps);
        return movable(place, stable);
    }

    /** The location of a place that may be moved out of. */
    private Location movable(Place place, Location location) {
        return isInBareBox(place) ? new Location.Boxed(location, code.layout(place.ty())) : location;
    }

    /** Whether moving out of a place also leaves no box, although the heap's count knows of one. */
    private boolean isInBareBox(Place place) {
        Layouts layouts = code.lowering.layouts();
        return layouts.accounts()
                && place instanceof Place.Deref deref
                && Layouts.isLibrary(code.type(deref.base().ty()), "Box")
                && layouts.isBareInBox(code.type(place.ty()))
                && code.layout(place.ty()).needsDrop();
    }

    /** Whether a place is a temporary that nothing else can reach, so that its parts can stand for variables. */
    boolean isPrivate(Place place) {
        return place instanceof Place.Temporary temporary && !code.locals.needsLocation(temporary.local());
    }

    private Location field(Place.Field field, Sequence steps) {
        Location base = field.base() instanceof Place.Temporary temporary
                ? temporary(temporary, steps, true)
                : locate(field.base(), steps);
        Layout layout = code.layout(field.base().ty());
        if (layout.field(0, field.index()).isEmpty()
                || (layout.form == Form.STRUCT && !code.lowering.layouts().isSized(layout.ty))) {
            base = code.access.stable(base, steps);
            code.access.touch(base, steps);
        }
        return code.access.aggregates().field(base, layout, 0, field.index());
    }

    private Location temporary(Place.Temporary temporary, Sequence steps, boolean takenApart) {
        Local local = temporary.local();
        TExpr value = temporary.value();
        if (code.locals.needsLocation(local)) {
            steps.add(code.locals.initialise(local, destination -> code.lower(value, destination)));
            return code.locals.location(local);
        }
        Layout layout = code.layout(temporary.ty());
        if (value instanceof TExpr.ConstRef constant && layout.isCopy()) {
            return Location.of(layout.kind(), code.lowering.constants().shared(code, constant));
        }
        if (local.kind() == Local.Kind.PROMOTED
                && layout.kind() == Kind.OBJECT
                && !code.lowering.layouts().reachesInterior(layout.ty)) {
            ExprNode node = code.memory.reserving(() -> code.value(value));
            return Location.of(
                    Kind.OBJECT,
                    node instanceof ConstantNodes.Known
                            ? node
                            : code.lowering.constants().once(node));
        }
        if (takenApart && layout.isSplittable() && !(value instanceof TExpr.Call call && !code.calls.isOpen(call))) {
            Location room = steps.room(layout);
            steps.add(code.lower(value, room));
            return room;
        }
        if (takenApart
                && layout.form == Form.WORD
                && value instanceof TExpr.Borrow borrow
                && !borrow.ty().mutable()) {
            // A shared reference is its target, which may be split.
            Location target = locate(borrow.place(), steps);
            return target instanceof Location.Split split
                    ? copyOf(split, steps)
                    : Location.of(layout.kind(), code.access.read(target));
        }
        if (takenApart && branches(value) && !layout.isEmpty()) {
            Location slot = steps.slot(layout.kind());
            steps.add(code.lower(value, slot));
            return slot;
        }
        return Location.of(layout.kind(), code.value(value));
    }

    private Location copyOf(Location.Split value, Sequence steps) {
        Location room = steps.room(value.layout());
        steps.add(code.access.transfer(value, value.layout(), false, room, steps));
        return room;
    }

    private static boolean branches(TExpr expr) {
        return expr instanceof TExpr.Match || expr instanceof TExpr.Block || expr instanceof TExpr.Call;
    }

    private Location dereference(Place.Deref deref, Sequence steps) {
        if (deref.base() instanceof Place.Temporary temporary
                && temporary.ty() instanceof Ty.Ref
                && !code.usage.needsPlace(temporary.local())) {
            return target(temporary.value(), steps);
        }
        return through(locate(deref.base(), steps), code.type(deref.base().ty()), steps);
    }

    /** What the reference, box or library pointer at {@code pointer} points at. */
    Location through(Location pointer, Ty type, Sequence steps) {
        Layouts layouts = code.lowering.layouts();
        boolean box = Layouts.isLibrary(type, "Box");
        if ((type instanceof Ty.Ref reference && !reference.mutable())
                || (box && layouts.isBareInBox(Layouts.elementOf(type)))) {
            return pointer;
        }
        Layout target = layouts.of(Layouts.elementOf(type));
        if (target.isEmpty()) {
            code.access.touch(pointer, steps);
        }
        return Access.target(pointer, target, box);
    }

    /** What a reference points at. Where the expression says which place that is, the reference is never made. */
    Location target(TExpr reference, Sequence steps) {
        if (reference instanceof TExpr.Borrow borrow) {
            return locate(borrow.place(), steps);
        }
        if (reference instanceof TExpr.Convert convert && convert.conversion() == TExpr.Conversion.SUBTYPE) {
            return target(convert.operand(), steps);
        }
        Location known = reference instanceof TExpr.Call call ? code.calls.target(call, steps) : null;
        return known != null ? known : through(operand(reference, steps), code.type(reference.ty()), steps);
    }

    /** The value of a number or a pointer, which is used before anything else happens. */
    Location operand(TExpr expr, Sequence steps) {
        if (expr instanceof TExpr.Read read
                && read.place() instanceof Place.Variable variable
                && !code.layout(expr.ty()).needsDrop()) {
            return locate(variable, steps);
        }
        return Location.of(code.layout(expr.ty()).kind(), code.value(expr));
    }

    /** An element of an array, slice or vector, with its bounds check. */
    Location element(Location container, Ty type, TExpr index, Span span, Sequence steps) {
        Indexing indexing =
                type instanceof Ty.Array ? Indexing.ARRAY : type instanceof Ty.Slice ? Indexing.SLICE : Indexing.VEC;
        Storage storage = code.lowering.layouts().of(Layouts.elementOf(type)).storage;
        return new Location.Element(container, operand(index, steps), indexing, storage, code.site(span));
    }

    /** Moves or copies out of a place. */
    ExprNode read(Place place, boolean move, @Nullable Location destination) {
        Layout layout = code.layout(place.ty());
        Sequence steps = code.frame.open();
        boolean unused = move && place instanceof Place.Variable;
        return steps.finish(
                code.access.transfer(movable(place, locate(place, steps)), layout, unused, destination, steps));
    }

    ExprNode borrow(TExpr.Borrow borrow) {
        Sequence steps = code.frame.open();
        Location location = locate(borrow.place(), steps);
        return steps.finish(
                borrow.ty().mutable()
                        ? code.access.borrow(
                                location, code.layout(borrow.place().ty()))
                        : code.access.read(location));
    }

    ExprNode assign(TExpr.Assign assign) {
        Layout layout = code.layout(assign.place().ty());
        Sequence steps = code.frame.open();
        if (layout.needsDrop() || refillsTracedBox(assign.place())) {
            return steps.finish(assignOwned(assign, layout, steps));
        }
        if (layout.isSplittable()
                && (isSplitPlace(assign.place(), steps) || (isFlat(layout) && isBuilt(assign.value())))) {
            // The new value may be made from the old one, so it is complete before any of it is stored.
            Location room = steps.room(layout);
            steps.add(code.lower(assign.value(), room));
            return steps.finish(storeSplit((Location.Split) room, assign.place(), layout, steps));
        }
        ExprNode value = code.value(assign.value());
        Location location = locate(assign.place(), steps);
        if (!steps.isEmpty() && !(value instanceof ConstantNodes.Known)) {
            Location.Slot slot = steps.slot(layout.kind());
            steps.prepend(code.access.write(slot, value));
            value = code.access.read(slot);
        }
        boolean inPlace = isFlat(layout) && isInObject(assign.place(), location);
        return steps.finish(
                inPlace
                        ? Access.overwrite(layout, code.access.read(location), value)
                        : code.access.write(location, value));
    }

    private boolean isSplitPlace(Place place, Sequence steps) {
        return isPath(place) && locate(place, steps) instanceof Location.Split;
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
    private static boolean isInObject(Place place, Location location) {
        return !(place instanceof Place.Variable)
                && (location instanceof Location.Field
                        || location instanceof Location.Element
                        || location instanceof Location.Contents);
    }

    private ExprNode storeSplit(Location.Split value, Place place, Layout layout, Sequence steps) {
        Location location = locate(place, steps);
        if (!isFlat(layout) || !isInObject(place, location)) {
            return code.access.transfer(value, layout, true, location, steps);
        }
        Location struct = steps.spill(Kind.OBJECT, code.access.read(location));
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
                && Usage.owner(deref) != null
                && isPath(deref.base())
                && (code.layout(place.ty()).ownPointer || isInBareBox(place))
                && !code.layout(place.ty()).isCopy();
    }

    private ExprNode assignOwned(TExpr.Assign assign, Layout layout, Sequence steps) {
        Access access = code.access;
        Location.Slot value = steps.ownerSlot();
        Location location;
        if (refillsTracedBox(assign.place())) {
            // Moving out of a traced box released it, so there may be none to fill: it is replaced instead.
            Place box = ((Place.Deref) assign.place()).base();
            steps.add(access.write(value, access.accounting().acquire(code.value(assign.value()), layout)));
            location = locate(box, steps);
            steps.dropAtEnd(code.lowering
                    .drops()
                    .drop(access.take(value), code.layout(box.ty()))
                    .at(code.site(assign.span())));
            return access.exchange(location, value, code.layout(box.ty()), steps);
        }
        steps.add(code.lower(assign.value(), value));
        if (code.traces()) {
            steps.add(Tracing.hold(
                    code, access.read(value), layout.ty, assign.place().span().text(), assign.span(), true));
        }
        steps.dropAtEnd(code.lowering.drops().drop(access.take(value), layout).at(code.site(assign.span())));
        location = access.stable(locate(assign.place(), steps), steps);
        return access.exchange(location, value, layout, steps);
    }

    ExprNode compoundAssign(TExpr.CompoundAssign assign) {
        Sequence steps = code.frame.open();
        ExprNode value = code.value(assign.value());
        Local owner = Usage.owner(assign.place());
        boolean unseenByCalls =
                assign.place() instanceof Place.Variable && owner != null && !code.usage.isPointedAt(owner);
        if (Usage.mayWrite(assign.value(), !unseenByCalls)
                || Usage.mayWrite(assign.place(), false)
                || (!isPath(assign.place()) && !isLiteral(value) && callsUserCode(assign.place()))) {
            value = code.access.read(
                    steps.spill(code.layout(assign.value().ty()).kind(), value));
        }
        Location location = code.access.stable(locate(assign.place(), steps), steps);
        ExprNode result = Operators.binary(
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
        return Usage.mayWrite(place, true);
    }

    /** Whether finding a place evaluates nothing: it is a variable, then fields and pointers. */
    static boolean isPath(Place place) {
        if (place instanceof Place.Field field) {
            return isPath(field.base());
        }
        return place instanceof Place.Deref deref ? isPath(deref.base()) : place instanceof Place.Variable;
    }
}
