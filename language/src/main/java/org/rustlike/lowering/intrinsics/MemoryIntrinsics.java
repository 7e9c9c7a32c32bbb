package org.rustlike.lowering.intrinsics;

import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.HeapSize;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.Aggregates;
import org.rustlike.lowering.place.HeapAccounting;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.tree.Effects;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.ArrayNodes;
import org.rustlike.nodes.intrinsics.PointerNodes;
import org.rustlike.nodes.limits.LimitNodes.Change;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.types.Ty;

/** Lowers the intrinsics that allocate and move values. They become the same reads and writes as the language's own. */
final class MemoryIntrinsics {
    private MemoryIntrinsics() {}

    static PlaceRef pointee(IntrinsicCall call) {
        return call.code.places.through(
                call.operand(0), call.code.type(call.argument(0).ty()), call.steps);
    }

    static PlaceRef arrayElement(IntrinsicCall call) {
        return element(call, Indexing.UNCHECKED_ARRAY);
    }

    static PlaceRef sliceElement(IntrinsicCall call) {
        return element(call, Indexing.UNCHECKED_SLICE);
    }

    private static PlaceRef element(IntrinsicCall call, Indexing indexing) {
        return new PlaceRef.Element(call.target(0), call.operand(1), indexing, call.storage(), null);
    }

    static ExprNode take(IntrinsicCall call, PlaceRef element) {
        return call.layout().kind() == Kind.OBJECT ? call.access.take(element) : call.access.read(element);
    }

    static ExprNode part(IntrinsicCall call, Indexing indexing) {
        return new ElementNodes.Part(indexing, call.storage(), call.value(0), call.value(1), call.value(2));
    }

    static ExprNode swap(IntrinsicCall call) {
        return call.access.exchange(call.stableTarget(0), call.stableTarget(1), call.layout(), call.steps);
    }

    static ExprNode forget(IntrinsicCall call) {
        call.steps.add(call.code.effect(call.argument(0)));
        return ConstantNodes.unit();
    }

    static ExprNode newBox(IntrinsicCall call) {
        return call.layouts.isBareInBox(call.type(0))
                ? call.access.accounting().acquire(call.value(0), call.layout())
                : allocated(call);
    }

    static ExprNode leakBox(IntrinsicCall call) {
        return call.layouts.isBareInBox(call.type(0))
                ? PlaceAccess.pointerTo(call.value(0), call.layout())
                : call.value(0);
    }

    static ExprNode free(IntrinsicCall call) {
        call.steps.add(call.access.accounting().release(call.value(0), call.layout()));
        return ConstantNodes.unit();
    }

    static ExprNode allocated(IntrinsicCall call) {
        return call.access.accounting().acquire(PlaceAccess.pointerTo(call.value(0), call.layout()), call.layout());
    }

    /** Unlike in an assignment, the place is an earlier argument than the value, and is evaluated first if that can matter. */
    static ExprNode write(IntrinsicCall call, PlaceRef place, int valueIndex, boolean lasting) {
        PlaceRef location = Effects.mayWrite(call.argument(valueIndex), true) ? pinned(call, place) : place;
        ExprNode value = call.value(valueIndex);
        call.steps.add(call.access.write(location, lasting ? Aggregates.sharingNone(value, call.layout()) : value));
        return ConstantNodes.unit();
    }

    private static PlaceRef pinned(IntrinsicCall call, PlaceRef place) {
        if (place instanceof PlaceRef.Element at) {
            PlaceRef container = call.steps.spill(Kind.OBJECT, call.access.read(at.container()));
            return new PlaceRef.Element(
                    container,
                    call.steps.spill(Kind.LONG, call.access.read(at.index())),
                    at.indexing(),
                    at.storage(),
                    null);
        }
        return call.access.stable(place, call.steps);
    }

    static ExprNode read(IntrinsicCall call) {
        PlaceRef place = call.target(0);
        if (place instanceof PlaceRef.Contents) {
            return PlaceAccess.detach(call.access.read(place), call.layout());
        }
        return call.access.transfer(place, call.layout(), true, null, call.steps);
    }

    static ExprNode replace(IntrinsicCall call, @Nullable PlaceRef destination) {
        Layout layout = call.layout();
        PlaceRef place = call.stableTarget(0);
        if (place instanceof PlaceRef.Split) {
            PlaceRef value = call.steps.room(layout);
            PlaceRef old = call.steps.room(layout);
            call.steps.add(call.code.lower(call.argument(1), value));
            call.steps.add(call.access.transfer(place, layout, true, old, call.steps));
            call.steps.add(call.access.transfer(value, layout, true, place, call.steps));
            return call.access.transfer(old, layout, true, destination, call.steps);
        }
        PlaceRef value = call.steps.spill(layout.kind(), call.value(1));
        if (place instanceof PlaceRef.Contents || place instanceof PlaceRef.Raw) {
            call.steps.add(call.access.exchange(place, value, layout, call.steps));
            return call.access.deliver(call.access.read(value), destination);
        }
        PlaceRef old = call.steps.spill(layout.kind(), call.access.read(place));
        call.steps.add(call.access.write(place, call.access.read(value)));
        return call.access.deliver(call.access.read(old), destination);
    }

    static ExprNode dropInPlace(IntrinsicCall call) {
        if (!call.layout().needsDrop()) {
            if (!Effects.isInert(call.argument(0))) {
                call.access.touch(call.target(0), call.steps);
            }
            return ConstantNodes.unit();
        }
        PlaceRef place = call.target(0);
        boolean emptied = call.layouts.isSized(call.type(0)) && !(place instanceof PlaceRef.Contents);
        return call.code
                .lowering
                .drops()
                .drop(emptied ? call.access.take(place) : call.access.read(place), call.layout());
    }

    static ExprNode unboxLast(IntrinsicCall call) {
        Layout layout = call.layout();
        PlaceRef struct = call.steps.spill(Kind.OBJECT, call.value(0));
        if (call.layouts.accounts()) {
            int last = layout.variants().getFirst().fields().size() - 1;
            // The box's content stays, as a part of the struct; only the room for its pointer is given up.
            HeapAccounting accounting = call.access.accounting();
            call.steps.add(accounting.trace(
                    call.access.read(call.access.aggregates().field(struct, layout, 0, last)), Change.RELEASE));
            call.steps.add(accounting.reserve(Change.RELEASE, new ConstantNodes.OfLong(1), layout.field(0, last)));
        }
        return call.layouts.tail(call.type(1)) instanceof Ty.Dyn ? embedHidden(call, struct) : call.access.read(struct);
    }

    private static ExprNode embedHidden(IntrinsicCall call, PlaceRef struct) {
        Layout.Variant boxed = call.layout().variants().getFirst();
        Shape before = new Shape(boxed.shape().words(), boxed.shape().objects() - 1);
        boolean nested = boxed.fields().getLast().element().core().form == Layout.Form.STRUCT;
        return new PointerNodes.EmbedHidden(before, nested, call.isTraced()).on(call.access.read(struct));
    }

    static ExprNode newArray(IntrinsicCall call) {
        HeapAccounting accounting = call.access.accounting();
        return accounting.trace(
                new ArrayNodes.Allocate(call.storage())
                        .on(accounting.reserve(Change.CHARGE, call.value(0), call.layout())),
                Change.CHARGE);
    }

    /** All empty arrays are one object, unless the heap's trace has to tell them apart. */
    static ExprNode emptyArray(IntrinsicCall call) {
        return call.isTraced()
                ? call.access
                        .accounting()
                        .trace(new ArrayNodes.Allocate(call.storage()).on(new ConstantNodes.OfLong(0)), Change.CHARGE)
                : ConstantNodes.of(call.storage().allocate(0));
    }

    static ExprNode resize(IntrinsicCall call) {
        PlaceRef buffer = call.stableTarget(0);
        ExprNode length = call.value(1);
        if (call.layouts.options().countHeap()) {
            length = new ArrayNodes.ChargeGrowth(call.storage(), HeapSize.ofElement(call.layouts, call.type(0)))
                    .on(call.access.read(buffer), length);
        }
        ExprNode old = call.access.accounting().ending(call.access.read(buffer), true);
        return call.access.write(buffer, new ArrayNodes.Resize(call.storage(), call.isTraced()).on(old, length));
    }
}
