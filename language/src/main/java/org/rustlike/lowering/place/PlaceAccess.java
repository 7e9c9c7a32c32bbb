package org.rustlike.lowering.place;

import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.PlaceRef.Borrowed;
import org.rustlike.lowering.place.PlaceRef.Computed;
import org.rustlike.lowering.place.PlaceRef.Contents;
import org.rustlike.lowering.place.PlaceRef.Element;
import org.rustlike.lowering.place.PlaceRef.Field;
import org.rustlike.lowering.place.PlaceRef.Nowhere;
import org.rustlike.lowering.place.PlaceRef.Slot;
import org.rustlike.lowering.place.PlaceRef.Split;
import org.rustlike.lowering.place.PlaceRef.Target;
import org.rustlike.nodes.access.CopyNode;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.access.FieldNodes;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.access.RefNodes;
import org.rustlike.nodes.arithmetic.LogicNodes;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.core.SlotNodes;
import org.rustlike.nodes.intrinsics.SliceNodes;
import org.rustlike.nodes.memory.MemoryNodes;
import org.rustlike.nodes.memory.PointeeNodes;
import org.rustlike.nodes.memory.WindowNodes;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Makes the nodes that read, write, move and borrow what is at a {@link PlaceRef}. */
public final class PlaceAccess {
    private final FrameBuilder frame;
    private final Aggregates aggregates;
    private final HeapAccounting accounting;
    private final RawPlaces rawPlaces;
    private final Layouts layouts;
    private int slotsBorrowed;

    public PlaceAccess(FrameBuilder frame, Layouts layouts) {
        this.frame = frame;
        this.layouts = layouts;
        this.rawPlaces = new RawPlaces(this, layouts);
        this.aggregates = new Aggregates(this, layouts);
        this.accounting = new HeapAccounting(this, frame, layouts);
    }

    public Aggregates aggregates() {
        return aggregates;
    }

    public RawPlaces rawPlaces() {
        return rawPlaces;
    }

    public HeapAccounting accounting() {
        return accounting;
    }

    /**
     * Reads the value without copying it. This also makes a {@code &} to it, since a shared reference is held as its
     * target.
     */
    public ExprNode read(PlaceRef location) {
        return switch (location) {
            case Slot slot -> SlotNodes.read(slot.kind(), slot.index());
            case Computed computed -> computed.node().get();
            case Field field ->
                new FieldNodes.Read(read(field.holder()), field.shape(), field.kind(), field.position());
            case Contents contents
            when mayBeWindow(contents) ->
                new SliceNodes.ToArray(elementStorage(contents), false).on(elements(contents));
            case Contents contents -> read(contents.pointer());
            case PlaceRef.Raw raw -> new PointeeNodes.Read(raw.route(), read(raw.pointer())).at(raw.site());
            case PlaceRef.Boxed boxed -> read(boxed.box());
            case Element at ->
                new ElementNodes.Read(indexing(at, false), at.storage(), container(at, false), read(at.index()))
                        .at(at.site());
            case Target target -> new RefNodes.Read(target.storage(), read(target.reference()));
            case Split split -> aggregates.pack(split);
            case Borrowed borrowed -> borrow(borrowed.target(), borrowed.layout());
            case Nowhere nowhere -> ConstantNodes.unit();
            case PlaceRef.Exit exit -> ConstantNodes.of(true);
        };
    }

    /** Stores a value without dropping what was there. The value is evaluated before the location. */
    public ExprNode write(PlaceRef location, ExprNode value) {
        return switch (location) {
            case Slot slot -> SlotNodes.write(slot.kind(), slot.index(), value);
            case Nowhere nowhere -> value;
            case PlaceRef.Boxed boxed -> write(boxed.box(), value);
            case PlaceRef.Exit exit -> {
                if (value instanceof ConstantNodes.OfLong tag) {
                    yield tag.value() == 0 ? exit.jump().get() : ConstantNodes.unit();
                }
                yield new IfNode(new LogicNodes.Not(value), exit.jump().get(), ConstantNodes.unit());
            }
            case Field field ->
                new FieldNodes.Write(read(field.holder()), field.shape(), field.kind(), field.position(), value);
            case Element at ->
                new ElementNodes.Write(indexing(at, true), at.storage(), container(at, true), read(at.index()), value)
                        .at(at.site());
            case Target target -> new RefNodes.Write(target.storage(), read(target.reference()), value);
            case PlaceRef.Raw raw -> new PointeeNodes.Write(raw.route(), read(raw.pointer()), value).at(raw.site());
            case Contents contents
            when mayBeWindow(contents) ->
                new SliceNodes.Copy(elementStorage(contents), null)
                        .on(new WindowNodes.Elements(elementStorage(contents)).on(value), elements(contents));
            case Contents contents -> overwrite(contents.layout(), read(contents.pointer()), value);
            case Split split -> {
                BlockBuilder steps = frame.openAround();
                yield steps.finish(aggregates.unpack(steps.spill(Kind.OBJECT, value), split, steps));
            }
            case Computed computed -> throw new IllegalStateException("a write to a value that is in no place");
            case Borrowed borrowed -> throw new IllegalStateException("a write to a reference that was never made");
        };
    }

    /** Whether a place is an array that a {@code &mut} leads to, which may be a part of a longer one. */
    private boolean mayBeWindow(PlaceRef place) {
        return layouts.hasWindows()
                && place instanceof Contents contents
                && contents.layout().core().form == Form.ARRAY;
    }

    private static Storage elementStorage(Contents array) {
        return array.layout().core().element().storage;
    }

    private ExprNode elements(Contents array) {
        return new WindowNodes.Elements(elementStorage(array)).on(read(array.pointer()));
    }

    /** An array behind a raw pointer may be read as a copy, but must be changed where it is. */
    private boolean isSeenAsSlice(Element at, boolean changes) {
        return mayBeWindow(at.container())
                || (changes
                        && at.container() instanceof PlaceRef.Raw raw
                        && raw.route().type.form instanceof DataType.Array);
    }

    private Indexing indexing(Element at, boolean changes) {
        return isSeenAsSlice(at, changes) ? Indexing.SLICE : at.indexing();
    }

    private ExprNode container(Element at, boolean changes) {
        if (!isSeenAsSlice(at, changes)) {
            return read(at.container());
        }
        return at.container() instanceof PlaceRef.Raw raw
                ? new WindowNodes.Elements(at.storage()).on(borrow(raw, true))
                : elements((Contents) at.container());
    }

    private ExprNode borrow(PlaceRef.Raw raw, boolean mutable) {
        return new PointeeNodes.Borrow(raw.route(), read(raw.pointer()), mutable).at(raw.site());
    }

    ExprNode borrowElement(Element at) {
        return new ElementNodes.Borrow(indexing(at, true), at.storage(), container(at, true), read(at.index()))
                .at(at.site());
    }

    /** A {@code &} to a value of this layout. */
    public ExprNode share(PlaceRef location, Layout layout) {
        return layouts.keepsPlaces() && !layout.ownPointer ? lend(location, layout) : read(location);
    }

    /** What a {@code &mut} would be, for reading alone. So a value in a frame can be lent as a copy. */
    ExprNode lend(PlaceRef location, Layout layout) {
        return switch (location) {
            case PlaceRef.Raw raw when !layout.ownPointer -> borrow(raw, false);
            case Element at
            when !layout.ownPointer ->
                new ElementNodes.Borrow(indexing(at, false), at.storage(), container(at, false), read(at.index()))
                        .at(at.site());
            case Field field -> borrow(location, layout);
            case Target target -> borrow(location, layout);
            case Contents contents -> borrow(location, layout);
            default -> pointerTo(read(location), layout);
        };
    }

    /** Gives a struct or an array the contents of another. */
    public static ExprNode overwrite(Layout layout, ExprNode target, ExprNode value) {
        Layout core = layout.core();
        if (core.form == Form.STRUCT) {
            return new FieldNodes.Overwrite(core.allocation(0), target, value);
        }
        Storage storage = core.element().storage;
        int length = (int) core.length();
        return new OperationNodes.Binary("overwrite", value, target, (node, from, to) -> {
            storage.copy(from, 0, to, 0, length);
            return Values.UNIT;
        });
    }

    /** Puts a value at {@code destination}; with none, the node gives the value. */
    public ExprNode deliver(ExprNode value, @Nullable PlaceRef destination) {
        return destination == null ? value : write(destination, value);
    }

    /** Moves an object out, and leaves null there so that the scope does not drop it again. */
    public ExprNode take(PlaceRef location) {
        return switch (location) {
            case Slot slot -> new SlotNodes.Take(slot.index());
            case Field field -> new FieldNodes.Take(read(field.holder()), field.shape(), field.position());
            case Element at ->
                new ElementNodes.Take(indexing(at, true), container(at, true), read(at.index())).at(at.site());
            case Target target -> new RefNodes.Take(read(target.reference()));
            case PlaceRef.Raw raw -> new MemoryNodes.Duplicate(raw.route().type).on(read(raw));
            case PlaceRef.Boxed boxed -> accounting.vacate(take(boxed.box()), boxed.layout());
            case Contents contents ->
                contents.boxed() ? accounting.vacate(take(contents.pointer()), contents.layout()) : read(location);
            default -> read(location);
        };
    }

    /**
     * Moves or copies a value to {@code destination}, as its type says.
     *
     * @param unused whether nothing looks at the source again, so that even a {@code Copy} value need not be copied
     * @param steps the sequence that the result will be part of
     */
    public ExprNode transfer(
            PlaceRef source, Layout layout, boolean unused, @Nullable PlaceRef destination, BlockBuilder steps) {
        if (destination instanceof Split split) {
            return aggregates.unpack(stable(source, steps), split, steps);
        }
        if (layout.kind() != Kind.OBJECT || layout.form == Form.WORD || source instanceof Split) {
            return deliver(read(source), destination);
        }
        if (layout.needsDrop() || (source instanceof Contents contents && contents.boxed() && !layout.isCopy())) {
            return deliver(take(source), destination);
        }
        Copier copier = unused ? null : layout.copier();
        return deliver(copier == null ? read(source) : new CopyNode(copier, read(source)), destination);
    }

    /** Exchanges the values at two locations, which must be {@link #stable}. */
    public ExprNode exchange(PlaceRef first, PlaceRef second, Layout layout, BlockBuilder steps) {
        if (first instanceof PlaceRef.Raw || second instanceof PlaceRef.Raw) {
            PlaceRef kept = steps.spill(layout.kind(), movedOut(first, layout));
            steps.add(write(first, movedOut(second, layout)));
            return write(second, read(kept));
        }
        if (first instanceof Contents || second instanceof Contents) {
            Layout core = layout.core();
            if (core.form == Form.STRUCT && !(first instanceof Split) && !(second instanceof Split)) {
                Shape shape = core.allocation(0);
                return new OperationNodes.Binary("swap", read(first), read(second), (node, a, b) -> {
                    shape.swap((Struct) a, (Struct) b);
                    return Values.UNIT;
                });
            }
        }
        PlaceRef kept =
                steps.spill(layout.kind(), first instanceof Contents ? detach(read(first), layout) : read(first));
        steps.add(write(first, second instanceof Contents ? detach(read(second), layout) : read(second)));
        return write(second, read(kept));
    }

    /** The value at a place that is about to be written, which may overwrite the object that is there. */
    public ExprNode movedOut(PlaceRef location, Layout layout) {
        boolean overwritten = location instanceof Contents
                || (location instanceof PlaceRef.Raw && layout.ownPointer && !layout.isEmpty());
        return overwritten ? detach(read(location), layout) : read(location);
    }

    /** A shallow copy of a struct or array, for moving its contents out while the owner keeps the object itself. */
    public static ExprNode detach(ExprNode value, Layout layout) {
        Layout core = layout.core();
        Copier shallow = core.form == Form.STRUCT
                ? Copier.ofStruct(core.allocation(0), 0, new Copier[0])
                : Copier.ofArray(core.element().storage, (int) core.length(), null);
        return new CopyNode(shallow, value);
    }

    /** A {@code &mut} to a value of this layout. */
    public ExprNode borrow(PlaceRef location, Layout layout) {
        if (location instanceof PlaceRef.Raw raw && (!layout.ownPointer || rawPlaces.isSeenAs(raw, layout))) {
            return borrow(raw, true);
        }
        if (location instanceof Contents contents) {
            return read(contents.pointer());
        }
        if (layout.ownPointer && !(location instanceof Split)) {
            return read(location);
        }
        return switch (location) {
            case Field field -> new FieldNodes.Borrow(read(field.holder()), field.shape(), field.position());
            case Element at -> borrowElement(at);
            case Target target -> read(target.reference());
            case Computed computed -> pointerTo(read(location), layout);
            case PlaceRef.Boxed boxed -> borrow(boxed.box(), layout);
            default -> {
                slotsBorrowed++;
                yield ConstantNodes.unit();
            }
        };
    }

    /**
     * Whether some node made since the last call needed a {@code &mut} to a frame slot. No pointer can lead into a
     * frame, so the caller must lower that code again with the value in a cell.
     */
    public boolean borrowedFromFrame() {
        boolean borrowed = slotsBorrowed > 0;
        slotsBorrowed = 0;
        return borrowed;
    }

    /** A {@code &mut} to a value that was just computed. It is put in a new cell unless it is its own pointer. */
    public static ExprNode pointerTo(ExprNode value, Layout layout) {
        return layout.ownPointer
                ? value
                : new FieldNodes.Borrow(FieldNodes.New.cell(layout.kind(), value), Shape.CELL, 0);
    }

    /** What the {@code &mut}, or the library's pointer, at {@code pointer} points at. */
    public static PlaceRef target(PlaceRef pointer, Layout layout, boolean boxed) {
        if (pointer instanceof Borrowed borrowed) {
            return borrowed.target();
        }
        if (layout.isEmpty()) {
            return PlaceRef.NOWHERE;
        }
        return layout.ownPointer ? new Contents(pointer, layout, boxed) : new Target(pointer, layout.storage);
    }

    /**
     * The same place in a form that can be used many times: any index or call on the way to it is evaluated once, in
     * {@code steps}.
     */
    public PlaceRef stable(PlaceRef location, BlockBuilder steps) {
        return switch (location) {
            case Computed computed -> computed.repeatable() ? computed : steps.spill(computed.kind(), read(computed));
            case Field field ->
                new Field(settled(field.holder(), steps), field.shape(), field.kind(), field.position());
            case Target target -> new Target(settled(target.reference(), steps), target.storage());
            case Contents contents ->
                new Contents(stable(contents.pointer(), steps), contents.layout(), contents.boxed());
            case Element at ->
                new Element(
                        settled(at.container(), steps),
                        settled(at.index(), steps),
                        at.indexing(),
                        at.storage(),
                        at.site());
            case PlaceRef.Raw raw -> new PlaceRef.Raw(settled(raw.pointer(), steps), raw.route(), raw.site());
            case Borrowed borrowed -> new Borrowed(stable(borrowed.target(), steps), borrowed.layout());
            default -> location;
        };
    }

    /** As {@link #stable}, for a location that is only read on the way to another: an element is looked up once. */
    private PlaceRef settled(PlaceRef location, BlockBuilder steps) {
        return location instanceof Element at ? steps.spill(at.storage().kind(), read(at)) : stable(location, steps);
    }

    /** Evaluates a location whose value is not wanted, for its effects and its bounds check. */
    public void touch(PlaceRef location, BlockBuilder steps) {
        PlaceRef stable = stable(location, steps);
        if (stable instanceof Element) {
            steps.add(read(stable));
        }
    }
}
