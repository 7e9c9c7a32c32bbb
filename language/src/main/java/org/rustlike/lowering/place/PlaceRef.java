package org.rustlike.lowering.place;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.memory.Route;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Storage;

/** Where a value is, as lowering knows it. {@link PlaceAccess} makes the nodes that read, write or borrow it. */
public sealed interface PlaceRef {
    /** The place of every value without data. As a destination it means that the value is not wanted. */
    PlaceRef NOWHERE = new Nowhere();

    static PlaceRef of(Kind kind, ExprNode node) {
        if (node instanceof ConstantNodes.Known known) {
            return constant(kind, known.constant());
        }
        return new Computed(kind, () -> node, false);
    }

    static PlaceRef constant(Kind kind, @Nullable Object value) {
        return new Computed(kind, () -> ConstantNodes.of(value), true);
    }

    static PlaceRef inCell(PlaceRef cell, Kind kind) {
        return new Field(cell, Shape.CELL, kind, 0);
    }

    record Nowhere() implements PlaceRef {}

    public record Slot(Kind kind, int index) implements PlaceRef {}

    /** In the {@code Struct} that is at {@code holder}. Its shape is null if it ends in an unsized field. */
    record Field(PlaceRef holder, @Nullable Shape shape, Kind kind, int position) implements PlaceRef {}

    record Element(
            PlaceRef container,
            PlaceRef index,
            Indexing indexing,
            Storage storage,
            @Nullable Site site) implements PlaceRef {}

    /** What the {@code Ref} at {@code reference} points at. */
    record Target(PlaceRef reference, Storage storage) implements PlaceRef {}

    /**
     * What a {@code &mut} points at when the pointer is the struct or array itself. A write copies into that object,
     * since the place that owns it is unknown. If {@code boxed}, the pointer is a counted box, which moving the value
     * out releases.
     */
    record Contents(PlaceRef pointer, Layout layout, boolean boxed) implements PlaceRef {}

    /** What the raw pointer at {@code pointer} points at, or a field of that. */
    record Raw(PlaceRef pointer, Route route, @Nullable Site site) implements PlaceRef {}

    /** The content of a counted box that is held as its content. Moving it out releases the box. */
    record Boxed(PlaceRef box, Layout layout) implements PlaceRef {}

    /**
     * The result of an expression, which is stored nowhere. Unless it is {@code repeatable}, its node has effects and
     * may be used once only.
     */
    record Computed(Kind kind, Supplier<ExprNode> node, boolean repeatable) implements PlaceRef {}

    /** An aggregate that has no object: its tag, if it is an enum, and the fields of each variant are apart. */
    public record Split(Layout layout, PlaceRef tag, List<List<PlaceRef>> fields) implements PlaceRef {}

    /** The tag of a {@link Split} {@code Option} that is kept only if it is {@code Some}; see {@code OptionJumpLowering}. */
    record Exit(Supplier<ExprNode> jump) implements PlaceRef {}

    /**
     * A {@code &mut} to {@code target} that has not been allocated. Most are dereferenced at once, and never need to
     * be.
     */
    record Borrowed(PlaceRef target, Layout layout) implements PlaceRef {}
}
