package org.rustlike.lowering.place;

import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.nodes.memory.Route;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.Pointer;
import org.rustlike.runtime.memory.UntypedBlock;
import org.rustlike.runtime.value.Kind;
import org.rustlike.types.eval.NativeSize;

/** Finds the places that are behind raw pointers or in unions, and the pointers that lead to places. */
public record RawPlaces(PlaceAccess access, Layouts layouts) {
    private DataType type(Layout layout) {
        return layouts.dataTypes().of(layout.ty);
    }

    /** What a pointer to a sized type points at. */
    public PlaceRef.Raw target(PlaceRef pointer, Layout layout, @Nullable Site site) {
        return new PlaceRef.Raw(pointer, Route.to(type(layout), true), site);
    }

    /** Whether a place is seen as the type that its route ends in, and not as the content of an {@code Option} or a box there. */
    boolean isSeenAs(PlaceRef.Raw place, Layout layout) {
        return place.route().type == type(layout);
    }

    PlaceRef field(PlaceRef.Raw struct, Layout layout, int index) {
        Route route = struct.route()
                .then(
                        NativeSize.offsets(layouts, layout.ty, 0).get(index),
                        layout.variants().getFirst().positions().get(index),
                        type(layout.field(0, index)));
        return new PlaceRef.Raw(struct.pointer(), route, struct.site());
    }

    PlaceRef fieldOfUnion(PlaceRef union, Layout field) {
        boolean repeatable = !(union instanceof PlaceRef.Computed computed) || computed.repeatable();
        PlaceRef pointer = union instanceof PlaceRef.Raw raw
                ? new PlaceRef.Computed(Kind.OBJECT, () -> pointerTo(raw), repeatable)
                : new PlaceRef.Computed(
                        Kind.OBJECT,
                        () -> new OperationNodes.Unary(
                                "open union",
                                access.read(union),
                                (node, block) -> new Pointer((UntypedBlock) block, 0, null)),
                        repeatable);
        return new PlaceRef.Raw(pointer, Route.to(type(field), false), null);
    }

    private ExprNode pointerTo(PlaceRef.Raw place) {
        return offset(access.read(place.pointer()), place.route().offset);
    }

    public static ExprNode offset(ExprNode pointer, long bytes) {
        return bytes == 0 ? pointer : new AddressNodes.Offset(pointer, new ConstantNodes.OfLong(bytes), 1);
    }

    /** A pointer to a place. A value that is in none is given a cell of its own. */
    public ExprNode pointerTo(PlaceRef place, Layout layout, boolean shared) {
        if (place instanceof PlaceRef.Raw raw && isSeenAs(raw, layout)) {
            return pointerTo(raw);
        }
        ExprNode reference;
        if (place instanceof PlaceRef.Element at && layouts.isSized(layout.ty)) {
            reference = access.borrowElement(at);
        } else {
            reference = shared ? access.lend(place, layout) : access.borrow(place, layout);
        }
        return new AddressNodes.FromReference(type(layout), shared).on(reference);
    }
}
