package org.rustlike.lowering.body;

import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.place.RawPlaces;
import org.rustlike.lowering.tree.LocalUsage;
import org.rustlike.nodes.access.FieldNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.nodes.memory.MemoryNodes;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.PointerUse;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.eval.NativeSize;

/** Lowers {@code &raw const place} and its like. The pointer can reach all of what the place is a part of, and nothing is read. */
public record AddressLowering(BodyLowering code, BlockBuilder steps, boolean shared) {
    /** A pointer to the target of a reference. */
    public ExprNode of(TExpr reference) {
        if (reference instanceof TExpr.Borrow borrow) {
            return of(borrow.place());
        }
        Layout target = code.layout(reference.ty()).element();
        return code.access.rawPlaces().pointerTo(code.places.target(reference, steps), target, shared);
    }

    private ExprNode of(Place written) {
        Place place = PointerUse.simplified(written);
        Layouts layouts = code.lowering.layouts();
        Layout layout = code.layout(place.ty());
        TExpr pointer = PointerUse.rawPointer(place);
        if (pointer != null) {
            return code.value(pointer);
        }
        if (place instanceof Place.Field field
                && (layouts.isSized(code.type(field.base().ty())) || isOnlyAddress(field.base()))) {
            return RawPlaces.offset(
                    of(field.base()),
                    NativeSize.offsets(layouts, code.type(field.base().ty()), 0).get(field.index()));
        }
        if (place instanceof Place.Index index && code.type(index.base().ty()) instanceof Ty.Array array) {
            return element(of(index.base()), layouts.of(array), index.index(), index.span());
        }
        PlaceRef location = code.places.locate(place, steps);
        Local owner = place instanceof Place.Deref ? null : LocalUsage.owner(place);
        if (location instanceof PlaceRef.Field cell
                && ((owner != null && code.usage.isExposed(owner)) || place instanceof Place.Static)) {
            ExprNode reference = new FieldNodes.Borrow(code.access.read(cell.holder()), cell.shape(), cell.position());
            return new MemoryNodes.ToVariable(layouts.dataTypes().of(layout.ty)).on(reference);
        }
        return code.access.rawPlaces().pointerTo(location, layout, shared && !isOwned(place));
    }

    /** Whether a place is behind a pointer that was cast from a thin one, as in {@code offset_of!}, so that it is no value. */
    private boolean isOnlyAddress(Place place) {
        return PointerUse.rawPointer(PointerUse.start(place)) instanceof TExpr.Call call
                && call.callee().ty() instanceof Ty.FnItem function
                && LangItem.POINTER_CAST.is(function.def())
                && code.lowering.layouts().isSized(code.type(function.args().getFirst()));
    }

    /** Whether a place is reached without passing a {@code &}, so that it is no constant. */
    private boolean isOwned(Place place) {
        return place instanceof Place.Deref deref
                && !(code.type(deref.base().ty()) instanceof Ty.Ref reference && !reference.mutable())
                && (PointerUse.start(deref.base()) instanceof Place.Variable
                        || isOwned(PointerUse.start(deref.base())));
    }

    /** A pointer to an element of the array that {@code pointer} points at. */
    ExprNode element(ExprNode pointer, Layout array, TExpr index, Span span) {
        return new AddressNodes.Offset(
                pointer,
                new AddressNodes.CheckedIndex(array.length())
                        .on(code.value(index))
                        .at(code.site(span)),
                NativeSize.of(code.lowering.layouts(), array.element().ty).size());
    }
}
