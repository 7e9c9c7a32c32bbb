package org.rustlike.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Turns references into pointers and back. A reference here is what a {@code &mut} to the type is held as. */
public record References(Accessor accessor) {
    /** A function has no bytes, but needs a size to have an address of its own. */
    private static final DataType CODE =
            new DataType(() -> "fn", new DataType.Opaque(), new DataType.Room(1, 1, 1), Storage.OBJECT, false, false);

    /** The target of a {@code &mut} that is only bytes of other values. */
    private record Bytes(Accessor accessor, Pointer pointer, DataType type) implements Ref.View {
        @Override
        @TruffleBoundary
        public @Nullable Object get() {
            return accessor.peek(pointer, type);
        }

        @Override
        @TruffleBoundary
        public void set(@Nullable Object value) {
            accessor.store(pointer, type, value);
        }
    }

    /** Whether a type is a pointer of some kind, or an {@code Option} of one that takes no more room. */
    static boolean isPointer(DataType type) {
        return switch (type.form) {
            case DataType.Optional form -> form.content().size == type.size && isPointer(form.content());
            case DataType.Address form -> true;
            case DataType.Reference form -> true;
            case DataType.Code form -> true;
            default -> false;
        };
    }

    /** A value of a type for which {@link #isPointer} holds, as a raw pointer. */
    public Pointer asPointer(DataType type, @Nullable Object value) {
        return switch (type.form) {
            case DataType.Optional form -> value == null ? Pointer.bare(0) : asPointer(form.content(), value);
            case DataType.Reference form -> {
                DataType target = form.target().get();
                yield to(
                        form.direct() ? Ref.to(target.storage.kind(), value) : Values.present(value),
                        target,
                        !form.mutable());
            }
            case DataType.Code form -> {
                FnPointer function = (FnPointer) Values.present(value);
                Object key = function.environment() instanceof Struct captures ? captures : function.routine();
                yield new Pointer(
                        new MemoryRegion(
                                accessor.allocations().of(key, null), new Object[] {function}, 0, 1, CODE, true),
                        0,
                        null);
            }
            default -> (Pointer) Values.present(value);
        };
    }

    @Nullable
    Object fromPointer(DataType type, Pointer pointer) {
        return switch (type.form) {
            case DataType.Optional form -> pointer.isNull() ? null : fromPointer(form.content(), pointer);
            case DataType.Reference form -> {
                DataType target = form.target().get();
                Object reference = form.owning()
                        ? accessor.ownership().intoBox(pointer, target)
                        : at(pointer, target, form.mutable());
                yield form.direct() ? ((Ref) reference).get(target.storage) : reference;
            }
            case DataType.Code form -> {
                MemoryRegion region = pointer.region();
                if (region == null || region.element != CODE || pointer.offset() != 0) {
                    throw accessor.undefined("a " + type + " is made from a pointer that leads to no function");
                }
                yield Storage.objects(region.holder)[0];
            }
            default -> pointer;
        };
    }

    /** A pointer to the elements of a slice. Compiled code includes it, so that the region need not be allocated. */
    public static Pointer toElements(
            Allocations allocations, Slice slice, DataType element, boolean shared, @Nullable Node node) {
        int length = element.storage.length(slice.array());
        Long metadata = (long) slice.length();
        if (length == 0 || element.size == 0) {
            return new Pointer(null, element.align, metadata);
        }
        Allocation allocation = allocations.of(slice.array(), node);
        UntypedBlock block = allocation.block == null ? null : blockOf(allocation);
        long offset = slice.offset() * element.size;
        return block != null
                ? new Pointer(block, allocation.offsetInBlock + offset, metadata)
                : new Pointer(
                        new MemoryRegion(allocation, slice.array(), 0, length, element, shared && !element.interior),
                        offset,
                        metadata);
    }

    @TruffleBoundary
    private static @Nullable UntypedBlock blockOf(Allocation allocation) {
        return allocation.block == null ? null : allocation.block.get();
    }

    /** A pointer to the target of a reference. A {@code Ref} serves for any sized type. */
    public Pointer to(Object reference, DataType type, boolean shared) {
        Allocations allocations = accessor.allocations();
        boolean readOnly = shared && !type.interior;
        if (type.form instanceof DataType.Run run) {
            return toElements(allocations, (Slice) reference, run.element(), shared, accessor.node());
        }
        if (type.form instanceof DataType.Hidden hidden) {
            Dyn object = (Dyn) reference;
            return to(object.pointer(), hidden.types().apply(object.table()), shared)
                    .with(object.table());
        }
        if (type.form instanceof DataType.Tailed) {
            Object struct = reference instanceof Dyn object ? object.pointer() : reference;
            return new Pointer(
                    new MemoryRegion(
                            allocations.of(struct, accessor.node()), new Object[] {struct}, 0, 1, type, readOnly),
                    0,
                    reference);
        }
        if (type.size == 0) {
            return Pointer.bare(type.align);
        }
        if (reference instanceof Ref ref) {
            if (ref.holder() instanceof Bytes bytes) {
                return bytes.pointer();
            }
            return ref.holder() instanceof Struct
                    ? new Pointer(
                            new MemoryRegion(
                                    allocations.of(ref.holder(), accessor.node()),
                                    ref.holder(),
                                    ref.position(),
                                    1,
                                    type,
                                    readOnly),
                            0,
                            null)
                    : toElements(allocations, new Slice(ref.holder(), ref.position(), 1), type, shared, accessor.node())
                            .with(null);
        }
        if (type.form instanceof DataType.Array array) {
            Slice elements = reference instanceof Slice window ? window : new Slice(reference, 0, (int) array.length());
            return toElements(allocations, elements, array.element(), shared, accessor.node())
                    .with(null);
        }
        Allocation allocation = allocations.of(reference, accessor.node());
        UntypedBlock block = blockOf(allocation);
        return new Pointer(
                block != null ? block : new MemoryRegion(allocation, new Object[] {reference}, 0, 1, type, readOnly),
                0,
                null);
    }

    /** A pointer to a variable, which lives in this cell. */
    public Pointer toVariable(Ref cell, DataType type) {
        // A static without size has an address of its own all the same.
        Pointer pointer = type.size > 0
                ? to(cell, type, false)
                : new Pointer(
                        new MemoryRegion(
                                accessor.allocations().of(cell.holder(), accessor.node()),
                                cell.holder(),
                                0,
                                0,
                                null,
                                false),
                        0,
                        null);
        if (pointer.region() != null) {
            pointer.region().allocation.owner = Allocation.Owner.SCOPE;
        }
        return pointer;
    }

    /** A reference to what a pointer points at. A shared one may be to a copy. */
    public Object at(Pointer pointer, DataType type, boolean mutable) {
        if (pointer.isNull()) {
            throw accessor.undefined("a reference to a " + type + " is made from a null pointer");
        }
        accessor.requireAligned(pointer, type);
        if (type.form instanceof DataType.Run run && pointer.metadata() instanceof Long length) {
            return slice(pointer, run.element(), length, mutable);
        }
        if (type.form instanceof DataType.Hidden hidden && pointer.metadata() instanceof MethodTable table) {
            return new Dyn(at(pointer, hidden.types().apply(table), mutable), table);
        }
        if (type.form instanceof DataType.Run
                || type.form instanceof DataType.Hidden
                || type.form instanceof DataType.Tailed) {
            return tailed(pointer, type);
        }
        if (type.size == 0) {
            Object value = accessor.parts().blank(type);
            return type.ownPointer ? Values.present(value) : Ref.to(type.storage.kind(), value);
        }
        return sized(pointer, type, mutable);
    }

    private Object tailed(Pointer pointer, DataType type) {
        MemoryRegion region = pointer.region();
        if (region == null || region.element != type || pointer.offset() != 0 || pointer.metadata() == null) {
            throw accessor.unsupported("making a " + type + " from a pointer to another type");
        }
        if (region.life.released) {
            throw accessor.undefined("a reference to a " + type + " that has been released" + region.life.history());
        }
        return pointer.metadata();
    }

    private Spot.Purpose purpose(Pointer pointer, DataType type, boolean mutable) {
        boolean cell = type.interior && pointer.region() != null && !pointer.region().readOnly;
        return mutable || cell ? Spot.Purpose.CHANGE : Spot.Purpose.READ;
    }

    private Object sized(Pointer pointer, DataType type, boolean mutable) {
        Spot.Purpose purpose = purpose(pointer, type, mutable);
        Spot spot = accessor.find(pointer, type, 1, false, purpose);
        if (spot != null && type.ownPointer) {
            boolean mayBeBlank = purpose == Spot.Purpose.CHANGE || Accessor.isAllUninit(type);
            return mayBeBlank ? spot.filled(accessor) : Values.present(accessor.peek(pointer, type));
        }
        if (type.form instanceof DataType.Array) {
            return arrayAt(pointer, type, mutable);
        }
        if (type.ownPointer) {
            if (purpose == Spot.Purpose.CHANGE) {
                throw accessor.unsupported("a mutable reference to a " + type + " in memory of another type");
            }
            return Values.present(accessor.peek(pointer, type));
        }
        if (!mutable) {
            accessor.peek(pointer, type);
        }
        if (spot == null || (type.held.ownPointer && mutable && !spot.type().mayBeUninit())) {
            return new Ref(new Bytes(accessor, pointer, type), 0);
        }
        noteLent(pointer, spot, type, mutable);
        return new Ref(spot.holder(), spot.position());
    }

    /** An array that is a run of elements, and no value of its own. A mutable part of a longer array is a window on that. */
    Object arrayAt(Pointer pointer, DataType type, boolean mutable) {
        DataType.Array array = (DataType.Array) type.form;
        Slice elements = slice(pointer, array.element(), array.length(), mutable);
        boolean whole = array.element().storage.length(elements.array()) == elements.length();
        return whole ? elements.array() : mutable ? elements : copyOf(elements, array.element());
    }

    private void noteLent(Pointer pointer, Spot spot, DataType type, boolean mutable) {
        boolean poisoned = Accessor.isPoisoned(pointer, spot);
        if (type.mayBeUninit() ? !poisoned : poisoned && mutable) {
            accessor.allocations().poison().noteLent(type);
        }
    }

    private Object copyOf(Slice elements, DataType element) {
        Object array = accessor.parts().allocate(element, elements.length());
        element.storage.copy(elements.array(), elements.offset(), array, 0, elements.length());
        return array;
    }

    Slice slice(Pointer pointer, DataType element, long length, boolean mutable) {
        if (element.size == 0) {
            return new Slice(accessor.parts().blankArray(element, length), 0, (int) length);
        }
        if (length == 0 && pointer.region() == null) {
            return new Slice(element.storage.allocate(0), 0, 0);
        }
        if (length == 0) {
            return emptySlice(pointer, element);
        }
        Spot.Purpose purpose = purpose(pointer, element, mutable);
        Spot first = accessor.find(pointer, element, length, true, purpose);
        if (first != null
                && !(mutable && pointer.region() != null && pointer.region().isStandIn(first.holder()))) {
            noteLent(pointer, first, element, mutable);
            return new Slice(first.holder(), first.position(), (int) length);
        }
        if (mutable) {
            throw accessor.unsupported("a mutable slice of " + element + " in memory that is no array of that type");
        }
        return gathered(pointer, element, length);
    }

    /** Even an empty slice keeps its place if it can, since a pointer may be taken from it again. */
    private Slice emptySlice(Pointer pointer, DataType element) {
        MemoryRegion region = pointer.region();
        boolean placed = region != null
                && region.element != null
                && region.element.held == element.held
                && !(region.holder instanceof Struct)
                && pointer.offset() >= 0
                && pointer.offset() <= region.count * element.size;
        return region != null && placed
                ? new Slice(region.holder, (int) (pointer.offset() / element.size), 0)
                : new Slice(element.storage.allocate(0), 0, 0);
    }

    /** A copy of values that are not in one array. Nothing can change them while the reference lasts. */
    private Slice gathered(Pointer pointer, DataType element, long length) {
        Spot first = new Spot(accessor.parts().allocate(element, length), 0, element);
        if (element.isPlainNumber()) {
            accessor.bytesAt(pointer, length * element.size).write(first, length, 0);
        } else {
            for (long i = 0; i < length; i++) {
                TruffleSafepoint.poll(null);
                first.plus(i).set(accessor.peek(pointer.plus(i * element.size), element));
            }
        }
        return new Slice(first.holder(), 0, (int) length);
    }
}
