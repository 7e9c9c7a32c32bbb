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

/** Finds the location of a place expression, and lowers reads and borrows of it. */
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
    boolean isInBareBox(Place place) {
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
                && !code.lowering.layouts().contents().reachesInterior(layout.ty)) {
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
}
