package org.rustlike.lowering;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.Indexing;
import org.rustlike.runtime.Kind;
import org.rustlike.runtime.Shape;
import org.rustlike.runtime.Site;
import org.rustlike.runtime.Storage;

/** Where a value is, as lowering knows it. {@link Access} makes the nodes that read, write or borrow it. */
sealed interface Location {
    /** Where values without data are, and where unwanted ones go. */
    Location NOWHERE = new Nowhere();

    static Location of(Kind kind, ExprNode node) {
        if (node instanceof ConstantNodes.Known known) {
            return constant(kind, known.constant());
        }
        return new Computed(kind, () -> node, false);
    }

    static Location constant(Kind kind, @Nullable Object value) {
        return new Computed(kind, () -> ConstantNodes.of(value), true);
    }

    static Location inCell(Location cell, Kind kind) {
        return new Field(cell, Shape.CELL, kind, 0);
    }

    record Nowhere() implements Location {}

    record Slot(Kind kind, int index) implements Location {}

    /** In the {@link Struct} that is at {@code holder}. Its shape is null if it ends in an unsized field. */
    record Field(Location holder, @Nullable Shape shape, Kind kind, int position) implements Location {}

    record Element(
            Location container,
            Location index,
            Indexing indexing,
            Storage storage,
            @Nullable Site site) implements Location {}

    /** What the {@link Ref} at {@code reference} points at. */
    record Target(Location reference, Storage storage) implements Location {}

    /**
     * The inside of an object that is its own pointer. Writing changes that object, since its owner is unknown.
     *
     * @param boxed whether the pointer is a traced box, which is released when the value is moved out
     */
    record Contents(Location pointer, Layout layout, boolean boxed) implements Location {}

    /** The content of a counted box that is held as its content. Moving it out releases the box. */
    record Boxed(Location box, Layout layout) implements Location {}

    /** A value that is in no place. Unless {@code repeatable}, its node may be asked for once only. */
    record Computed(Kind kind, Supplier<ExprNode> node, boolean repeatable) implements Location {}

    /** An aggregate that has no object: its tag, if it is an enum, and the fields of each variant are apart. */
    record Split(Layout layout, Location tag, List<List<Location>> fields) implements Location {}

    /** The tag of a {@link Split} {@code Option} that is kept only if it is {@code Some}; see {@link Attempts}. */
    record Exit(Supplier<ExprNode> jump) implements Location {}

    /** A {@code &mut} that is made only if something needs it as a value. */
    record Borrowed(Location target, Layout layout) implements Location {}
}
