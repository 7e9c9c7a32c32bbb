package org.rustlike.runtime.memory;

import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** Allocates and releases blocks, and hands memory over between the program and the library's owning types. */
public record Ownership(Accessor accessor) {
    /** What the JVM spends on a block beside its values, as {@code MaxHeap} counts it. */
    private static final long BLOCK_COST = 48;

    /** No machine has as much, so Rust's allocator would answer with null. */
    private static final long NEVER_GRANTED = 1L << 46;

    public Pointer allocate(long size, long align, boolean zeroed) {
        if (size == 0) {
            throw accessor.undefined("a block of no bytes is allocated");
        }
        if (size < 0 || size >= NEVER_GRANTED) {
            return Pointer.bare(0);
        }
        UntypedBlock block = new UntypedBlock(size, align, true, zeroed, Site.running(accessor.node()));
        block.allocation.owner = Allocation.Owner.PROGRAM;
        accessor.allocations().charge(block.allocation, size + BLOCK_COST, accessor.node());
        accessor.allocations().keep(block);
        return new Pointer(block, 0, null);
    }

    /** The region that a pointer is the start of, which must be on the heap. */
    private MemoryRegion whole(Pointer pointer, String action) {
        MemoryRegion region = pointer.region();
        if (region == null) {
            throw accessor.undefined(action + " a pointer that leads to no allocation");
        }
        if (region.life.released) {
            throw accessor.undefined(action + " memory that has been released" + region.life.history());
        }
        if (pointer.offset() != 0 || region.readOnly || region.allocation.owner == Allocation.Owner.SCOPE) {
            throw accessor.undefined(action + " a pointer that the allocator did not give" + region.life.history());
        }
        return region;
    }

    private MemoryRegion withLayout(Pointer pointer, long size, long align, String action) {
        MemoryRegion region = whole(pointer, action);
        long ownAlign = region instanceof UntypedBlock block
                ? block.align
                : region.element == null ? align : region.element.align;
        if (region.size() != size || ownAlign != align) {
            throw accessor.undefined(action + " " + size + " bytes aligned to " + align + ", but the allocation has "
                    + region.size() + " aligned to " + ownAlign + region.life.history());
        }
        return region;
    }

    /** What a box or a vector was counted for stays counted, since nothing shows that the region was really one. */
    public void release(Pointer pointer, long size, long align) {
        MemoryRegion region = withLayout(pointer, size, align, "a release of");
        if (region instanceof UntypedBlock block) {
            accessor.allocations().end(block, accessor.node());
        } else {
            accessor.allocations().end(region.allocation, accessor.node());
        }
    }

    public Pointer reallocate(Pointer pointer, long size, long align, long newSize) {
        MemoryRegion region = withLayout(pointer, size, align, "a reallocation of");
        Pointer moved = allocate(newSize, align, false);
        if (moved.region() instanceof UntypedBlock target) {
            if (region instanceof UntypedBlock block) {
                block.copyTo(accessor, target, true);
                if (block.isZeroed() && block.element != null) {
                    accessor.allocations().poison().noteLent(block.element);
                }
            } else {
                accessor.copy(pointer, moved, Image.BYTE, Math.min(size, newSize), false);
            }
            release(pointer, size, align);
        }
        return moved;
    }

    /** {@code Box::into_raw}. */
    public Pointer fromBox(Object reference, DataType type) {
        Pointer pointer = accessor.references().to(reference, type, false);
        if (pointer.region() != null) {
            pointer.region().allocation.owner = Allocation.Owner.PROGRAM;
        }
        return pointer;
    }

    /** {@code Box::from_raw}: a reference to what the box is to own. */
    public Object intoBox(Pointer pointer, DataType type) {
        Object reference = accessor.references().at(pointer, type, true);
        DataType value = type.form instanceof DataType.Hidden hidden && pointer.metadata() instanceof MethodTable table
                ? hidden.types().apply(table)
                : type;
        long count = type.form instanceof DataType.Run && pointer.metadata() instanceof Long length ? length : 1;
        DataType element = value.form instanceof DataType.Run run ? run.element() : value;
        if (type.form instanceof DataType.Tailed) {
            whole(pointer, "a box is made of");
        } else if (element.size * count != 0) {
            MemoryRegion region = withLayout(pointer, element.size * count, element.align, "a box is made of");
            takeOver(region, reference, element, count);
        }
        return reference;
    }

    /** {@code Vec::from_raw_parts}: the array that the vector is to own. */
    public Object intoBuffer(Pointer pointer, DataType element, long length, long capacity) {
        if (Long.compareUnsigned(length, capacity) > 0) {
            throw accessor.undefined("a vector is made whose length is above its capacity");
        }
        if (element.size == 0 || capacity == 0) {
            long places = element.size == 0 && pointer.metadata() == null ? length : 0;
            accessor.allocations().heap().charge(places, element.counted, accessor.node());
            return accessor.parts().blankArray(element, places);
        }
        MemoryRegion region = withLayout(pointer, element.size * capacity, element.align, "a vector is made of");
        Spot first = accessor.find(pointer, element, capacity, true, Spot.Purpose.CHANGE);
        if (first != null && element.storage.length(first.holder()) == capacity) {
            takeOver(region, first.holder(), element, capacity);
            return first.holder();
        }
        // The elements are held in another way, so they move to an array of their own.
        accessor.allocations().heap().charge(capacity, element.counted, accessor.node());
        Slice old = accessor.references().slice(pointer, element, length, false);
        Object array = accessor.parts().allocate(element, capacity);
        element.storage.copy(old.array(), old.offset(), array, 0, old.length());
        release(pointer, region.size(), element.align);
        return array;
    }

    /** An owner gives back what its type counts for when it is dropped, so a block must count for just that from now on. */
    private void takeOver(MemoryRegion region, Object owner, DataType element, long count) {
        Object key = Allocations.keyOf(owner);
        if (key == null) {
            throw accessor.unsupported("a box of " + element + " in memory of another type");
        }
        if (region instanceof UntypedBlock block) {
            Allocations allocations = accessor.allocations();
            allocations.link(key, block, 0, accessor.node());
            if (block.allocation.charge > 0) {
                allocations.charge(block.allocation, -block.allocation.charge, accessor.node());
                allocations.heap().charge(count, element.counted, accessor.node());
            }
        }
    }

    /** The pointer to the value of an {@code Rc}, from which {@link #countsOf} finds the way back. */
    public Pointer counted(Pointer value, Object counts) {
        Allocation life = accessor.allocations().of(Values.present(Allocations.keyOf(counts)), accessor.node());
        MemoryRegion region =
                value.region() != null ? value.region() : new MemoryRegion(life, counts, 0, 0, null, false);
        return new Pointer(
                new MemoryRegion(region, counts, life), value.region() != null ? value.offset() : 0, value.metadata());
    }

    /** The counts, as a reference to a struct that ends in the type that the pointer now has. */
    public Object countsOf(Pointer pointer) {
        MemoryRegion region = pointer.region();
        @Nullable Object counts = region == null ? null : region.counts;
        if (region == null || counts == null) {
            throw accessor.undefined("a counted pointer is made from one that `into_raw` did not give");
        }
        if (region.life.released) {
            throw accessor.undefined(
                    "a counted pointer is made to memory that has been released" + region.life.history());
        }
        if (pointer.metadata() instanceof MethodTable table) {
            return new Dyn(counts instanceof Dyn object ? object.pointer() : counts, table);
        }
        return counts instanceof Dyn object && !(pointer.metadata() instanceof Dyn) ? object.pointer() : counts;
    }
}
