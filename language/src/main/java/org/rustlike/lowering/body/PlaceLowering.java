package org.rustlike.lowering.body;

import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Storage;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Finds the location of a place expression, and lowers reads and borrows of it. */
public final class PlaceLowering {
    private final BodyLowering code;

    PlaceLowering(BodyLowering code) {
        this.code = code;
    }

    /**
     * Finds a place. Whatever must be evaluated first goes into {@code steps}. The result may be used once only, unless
     * it goes through {@link PlaceAccess#stable}.
     */
    PlaceRef locate(Place place, BlockBuilder steps) {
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
    PlaceRef scrutinee(Place place, BlockBuilder steps) {
        PlaceRef location =
                place instanceof Place.Temporary temporary ? temporary(temporary, steps, true) : locate(place, steps);
        PlaceRef stable = code.access.stable(location, steps);
        code.access.touch(stable, steps);
        return movable(place, stable);
    }

    /** The location of a place that may be moved out of. */
    private PlaceRef movable(Place place, PlaceRef location) {
        return isInBareBox(place) ? new PlaceRef.Boxed(location, code.layout(place.ty())) : location;
    }

    /**
     * Whether a place is the content of a box that has no object of its own. The heap's count still knows of that box,
     * so moving the content out must release it.
     */
    boolean isInBareBox(Place place) {
        Layouts layouts = code.lowering.layouts();
        return layouts.accounts()
                && place instanceof Place.Deref deref
                && Types.is(code.type(deref.base().ty()), LangItem.BOX)
                && layouts.isBareInBox(code.type(place.ty()))
                && code.layout(place.ty()).needsDrop();
    }

    /** Whether a place is a temporary that nothing else can reach, so that its parts can stand for variables. */
    boolean isPrivate(Place place) {
        return place instanceof Place.Temporary temporary && !code.locals.needsLocation(temporary.local());
    }

    private PlaceRef field(Place.Field field, BlockBuilder steps) {
        PlaceRef base = field.base() instanceof Place.Temporary temporary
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

    private PlaceRef temporary(Place.Temporary temporary, BlockBuilder steps, boolean takenApart) {
        Local local = temporary.local();
        TExpr value = temporary.value();
        if (code.locals.needsLocation(local)) {
            steps.add(code.locals.initialise(local, destination -> code.lower(value, destination)));
            return code.locals.location(local);
        }
        Layout layout = code.layout(temporary.ty());
        if (value instanceof TExpr.ConstRef constant && layout.isCopy()) {
            return PlaceRef.of(layout.kind(), code.lowering.constants().shared(code, constant));
        }
        if (local.kind() == Local.Kind.PROMOTED
                && layout.kind() == Kind.OBJECT
                && !code.lowering.layouts().contents().reachesInterior(layout.ty)) {
            ExprNode node = code.memory.reserving(() -> code.value(value));
            return PlaceRef.of(
                    Kind.OBJECT,
                    node instanceof ConstantNodes.Known
                            ? node
                            : code.lowering.constants().once(node));
        }
        if (takenApart
                && layout.isSplittable()
                && !(value instanceof TExpr.Call call && !code.calls.buildsInPlace(call))) {
            PlaceRef room = steps.room(layout);
            steps.add(code.lower(value, room));
            return room;
        }
        if (takenApart
                && layout.form == Form.WORD
                && value instanceof TExpr.Borrow borrow
                && !borrow.ty().mutable()
                && !layout.isRef()) {
            // A shared reference is its target, which may be split.
            PlaceRef target = locate(borrow.place(), steps);
            return target instanceof PlaceRef.Split split
                    ? copyOf(split, steps)
                    : PlaceRef.of(layout.kind(), code.access.read(target));
        }
        if (takenApart && branches(value) && !layout.isEmpty()) {
            PlaceRef slot = steps.slot(layout.kind());
            steps.add(code.lower(value, slot));
            return slot;
        }
        return PlaceRef.of(layout.kind(), code.value(value));
    }

    private PlaceRef copyOf(PlaceRef.Split value, BlockBuilder steps) {
        PlaceRef room = steps.room(value.layout());
        steps.add(code.access.transfer(value, value.layout(), false, room, steps));
        return room;
    }

    private static boolean branches(TExpr expr) {
        return expr instanceof TExpr.Match || expr instanceof TExpr.Block || expr instanceof TExpr.Call;
    }

    private PlaceRef dereference(Place.Deref deref, BlockBuilder steps) {
        if (deref.base() instanceof Place.Temporary temporary
                && temporary.ty() instanceof Ty.Ref
                && !code.usage.needsPlace(temporary.local())) {
            return target(temporary.value(), steps);
        }
        return through(locate(deref.base(), steps), code.type(deref.base().ty()), steps);
    }

    /** What the reference, box or library pointer at {@code pointer} points at. */
    public PlaceRef through(PlaceRef pointer, Ty type, BlockBuilder steps) {
        Layouts layouts = code.lowering.layouts();
        boolean box = Types.is(type, LangItem.BOX);
        if ((type instanceof Ty.Ref reference && !reference.mutable() && !layouts.isRef(reference))
                || (box && layouts.isBareInBox(Layouts.elementOf(type)))) {
            return pointer;
        }
        Layout target = layouts.of(Layouts.elementOf(type));
        if (target.isEmpty()) {
            code.access.touch(pointer, steps);
        }
        return PlaceAccess.target(pointer, target, box);
    }

    /** What a reference points at. Where the expression says which place that is, the reference is never made. */
    public PlaceRef target(TExpr reference, BlockBuilder steps) {
        if (reference instanceof TExpr.Borrow borrow) {
            return locate(borrow.place(), steps);
        }
        if (reference instanceof TExpr.Convert convert && convert.conversion().changesNothing()) {
            return target(convert.operand(), steps);
        }
        PlaceRef known = reference instanceof TExpr.Call call ? code.calls.target(call, steps) : null;
        return known != null ? known : through(operand(reference, steps), code.type(reference.ty()), steps);
    }

    /**
     * The place of an operand that is used before anything can change it, so that a variable can be read where it is.
     */
    public PlaceRef operand(TExpr expr, BlockBuilder steps) {
        if (expr instanceof TExpr.Read read
                && read.place() instanceof Place.Variable variable
                && !code.layout(expr.ty()).needsDrop()) {
            return locate(variable, steps);
        }
        return PlaceRef.of(code.layout(expr.ty()).kind(), code.value(expr));
    }

    /** An element of an array, slice or vector, with its bounds check. */
    PlaceRef element(PlaceRef container, Ty type, TExpr index, Span span, BlockBuilder steps) {
        if (container instanceof PlaceRef.Raw raw
                && raw.route().isWhole()
                && raw.route().type.form instanceof DataType.Array) {
            Layout array = code.lowering.layouts().of(type);
            ExprNode pointer = new AddressLowering(code, steps, false)
                    .element(code.access.read(raw.pointer()), array, index, span);
            return code.access.rawPlaces().target(PlaceRef.of(Kind.OBJECT, pointer), array.element(), code.site(span));
        }
        Indexing indexing =
                type instanceof Ty.Array ? Indexing.ARRAY : type instanceof Ty.Slice ? Indexing.SLICE : Indexing.VEC;
        Storage storage = code.lowering.layouts().of(Layouts.elementOf(type)).storage;
        return new PlaceRef.Element(container, operand(index, steps), indexing, storage, code.site(span));
    }

    /** Moves or copies out of a place. */
    ExprNode read(Place place, boolean move, @Nullable PlaceRef destination) {
        Layout layout = code.layout(place.ty());
        BlockBuilder steps = code.frame.open();
        boolean unused = move && place instanceof Place.Variable;
        return steps.finish(
                code.access.transfer(movable(place, locate(place, steps)), layout, unused, destination, steps));
    }

    ExprNode borrow(TExpr.Borrow borrow) {
        BlockBuilder steps = code.frame.open();
        PlaceRef location = locate(borrow.place(), steps);
        return steps.finish(
                borrow.ty().mutable()
                        ? code.access.borrow(
                                location, code.layout(borrow.place().ty()))
                        : code.access.share(location, code.layout(borrow.place().ty())));
    }
}
