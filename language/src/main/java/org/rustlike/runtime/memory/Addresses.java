package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Makes addresses up when they are first asked for, and finds the region that an address was given to. */
public record Addresses(Accessor accessor) {
    static final long FIRST = 0x5600_0000_0000L;

    /** What {@code malloc} gives. Alignment is checked on offsets, so every region starts at such an address. */
    private static final long ALIGNMENT = 16;

    /** The room for each field of a struct whose type is unknown, and for how many such fields. */
    private static final long FIELD_ROOM = 64;

    private static final long UNKNOWN_STRUCT_ROOM = 1024 * FIELD_ROOM;

    /** How many of the latest regions are searched for an object that may be a part of one. */
    private static final int SEARCHED = 8;

    /** How many entries may be added before the stale ones are first swept out. */
    private static final int SWEEP_SLACK = 1024;

    /** What an entry counts for toward {@code MaxHeap} while it keeps its region. */
    private static final long PIN_COST = 16;

    /** A region with an address. It is {@code pinned} if the address may be all that the program keeps of it. */
    record Exposed(Reference<MemoryRegion> region, @Nullable MemoryRegion pinned) {
        boolean isStale() {
            MemoryRegion kept = region.get();
            return kept == null || kept.life.released;
        }

        Exposed unpinned() {
            return new Exposed(region, null);
        }
    }

    private record Leaf(Object holder, int position, Kind kind, long offset) {
        boolean isAt(Leaf other) {
            return holder == other.holder && position == other.position && kind == other.kind && offset == other.offset;
        }
    }

    public long of(Pointer pointer) {
        MemoryRegion region = pointer.region();
        if (region == null) {
            return pointer.offset();
        }
        if (region.allocation.onLoan) {
            throw accessor.unsupported("the address of memory that a call sees as another type");
        }
        synchronized (accessor.allocations()) {
            return base(region) + pointer.offset();
        }
    }

    private long base(MemoryRegion region) {
        Allocation allocation = region.allocation;
        boolean whole = region instanceof UntypedBlock || allocation.owner != Allocation.Owner.UNKNOWN;
        boolean inField = region.holder instanceof Struct;
        if (!whole && (inField || allocation.address == 0)) {
            long inside = search(region);
            if (inside != 0) {
                return inside;
            }
        }
        if (allocation.address == 0) {
            allocation.address = fresh(region);
        }
        long base = allocation.address;
        if (inField && region.element != null && (!whole || region.start > 0)) {
            base += FIELD_ROOM * (2L * region.start + (region.element.storage == Storage.OBJECT ? 1 : 0));
        }
        expose(base, region);
        return base;
    }

    private long fresh(MemoryRegion region) {
        Allocations allocations = accessor.allocations();
        DataType type = region.element;
        // A reference to a variable is its object, and must give the address that the variable's cell has.
        Object content = region.holder instanceof Struct cell && type != null && type.ownPointer
                ? cell.getObject(region.start)
                : null;
        Allocation twin = content == null ? null : allocations.find(content);
        if (twin != null && twin.address != 0) {
            return twin.address;
        }
        long align =
                Math.max(ALIGNMENT, region instanceof UntypedBlock block ? block.align : type == null ? 1 : type.align);
        long address = Math.ceilDiv(allocations.nextAddress, align) * align;
        allocations.nextAddress =
                address + ALIGNMENT + region.size() + (region.holder instanceof Struct ? UNKNOWN_STRUCT_ROOM : 0);
        return address;
    }

    private void expose(long base, MemoryRegion region) {
        Allocations allocations = accessor.allocations();
        Exposed known = allocations.exposed.get(base);
        MemoryRegion before = known == null ? null : known.region().get();
        boolean pins =
                !region.life.released && (region.allocation.owner == Allocation.Owner.PROGRAM || region.counts != null);
        boolean gains = before == null
                || (before.readOnly && !region.readOnly)
                || (before.counts == null && region.counts != null);
        if (gains || (pins && known != null && known.pinned() == null)) {
            if (pins) {
                allocations.charge(region.life, PIN_COST, accessor.node());
            }
            allocations.exposed.put(base, new Exposed(new SoftReference<>(region), pins ? region : null));
        }
        if (allocations.exposed.size() > 2L * allocations.exposedAfterSweep + SWEEP_SLACK) {
            allocations.exposed.values().removeIf(Exposed::isStale);
            allocations.exposedAfterSweep = allocations.exposed.size();
        }
    }

    /** A reference does not say what its target is a part of, so the latest regions are searched for it. 0 if none has it. */
    private long search(MemoryRegion part) {
        Leaf leaf = leafAt(part, 0);
        int searched = 0;
        for (Map.Entry<Long, Exposed> entry :
                accessor.allocations().exposed.descendingMap().entrySet()) {
            if (leaf == null || searched++ == SEARCHED) {
                break;
            }
            MemoryRegion region = entry.getValue().region().get();
            if (region != null && region.element != null && !region.life.released && region.size() >= part.size()) {
                long offset = offsetOf(leaf, new Spot(region.holder, region.start, region.element), region.count);
                if (offset >= 0) {
                    return entry.getKey() + offset;
                }
            }
        }
        return 0;
    }

    private static long offsetOf(Leaf leaf, Spot first, long count) {
        DataType type = first.type();
        if (first.holder() == leaf.holder && type.storage.kind() == leaf.kind) {
            long index = (long) leaf.position - first.position();
            if (index >= 0 && index < count) {
                return index * type.size;
            }
        }
        for (long i = 0;
                i < count && (type.held.form instanceof DataType.Fields || type.held.form instanceof DataType.Array);
                i++) {
            TruffleSafepoint.poll(null);
            Object value = first.plus(i).get();
            long offset = value == null ? -1 : offsetInside(leaf, type.held.form, value);
            if (offset >= 0) {
                return i * type.size + offset;
            }
        }
        return -1;
    }

    private static long offsetInside(Leaf leaf, DataType.Form form, Object value) {
        if (form instanceof DataType.Array array) {
            return offsetOf(leaf, new Spot(value, 0, array.element()), array.length());
        }
        for (DataType.Field field :
                form instanceof DataType.Fields struct ? struct.fields() : List.<DataType.Field>of()) {
            long offset = offsetOf(leaf, Spot.of(value, field), 1);
            if (offset >= 0) {
                return field.offset() + offset;
            }
        }
        return -1;
    }

    /** The innermost place that has the byte at an offset. */
    private static @Nullable Leaf leafAt(MemoryRegion region, long offset) {
        DataType type = region.element;
        if (type == null || offset < 0 || offset >= region.count * type.size) {
            return null;
        }
        Spot spot = new Spot(region.holder, region.start, type).plus(offset / type.size);
        long within = offset % type.size;
        while (spot.type().storage == Storage.OBJECT && spot.get() != null) {
            Object value = Values.present(spot.get());
            DataType.Field field = spot.type().held.form instanceof DataType.Fields struct
                    ? DataType.fieldAt(struct, within, 1)
                    : null;
            if (spot.type().held.form instanceof DataType.Array array) {
                spot = new Spot(value, 0, array.element()).plus(within / array.element().size);
                within %= array.element().size;
            } else if (field != null) {
                spot = Spot.of(value, field);
                within -= field.offset();
            } else {
                break;
            }
        }
        return new Leaf(spot.holder(), spot.position(), spot.type().storage.kind(), within);
    }

    /** Whether two pointers have one address. It gives neither an address unless it must. */
    public boolean areEqual(Pointer first, Pointer second) {
        MemoryRegion a = first.region();
        MemoryRegion b = second.region();
        if (a != null && b != null && a.allocation != b.allocation && !a.allocation.onLoan && !b.allocation.onLoan) {
            Leaf left = leafAt(a, first.offset());
            Leaf right = leafAt(b, second.offset());
            if (left != null && right != null) {
                return left.isAt(right) && a.life.released == b.life.released;
            }
        }
        return distance(first, second) == 0;
    }

    /** By how many bytes the first address is greater. The larger region goes first, as the other may be a part of it. */
    public long distance(Pointer first, Pointer second) {
        if (sizeOf(first) >= sizeOf(second)) {
            return of(first) - of(second);
        }
        long base = of(second);
        return of(first) - base;
    }

    private static long sizeOf(Pointer pointer) {
        return pointer.region() == null ? 0 : pointer.region().size();
    }

    public Pointer pointerAt(long address) {
        synchronized (accessor.allocations()) {
            Map.Entry<Long, Exposed> entry = accessor.allocations().exposed.floorEntry(address);
            MemoryRegion region =
                    entry == null ? null : entry.getValue().region().get();
            return entry == null || region == null || address - entry.getKey() > region.size()
                    ? Pointer.bare(address)
                    : new Pointer(region, address - entry.getKey(), null);
        }
    }
}
