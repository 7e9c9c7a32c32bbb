package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.value.Values;

/**
 * Memory without a type: a block from {@code alloc}, or a union. Each part takes the type that it is written as, and is then
 * a Java array of such values. Most blocks get one type throughout, and are then as quick as any other region.
 */
public final class UntypedBlock extends MemoryRegion {
    /** What the JVM spends on a segment beside its values, as {@code MaxHeap} counts it. */
    private static final long SEGMENT_COST = 24;

    private static final Object NO_VALUES = new Object[0];

    private record Segment(long offset, Spot first, long count) {
        long end() {
            return offset + count * first.type().size;
        }
    }

    final long size;
    final long align;

    /** Whether {@code alloc} gave it. */
    final boolean onHeap;

    private final boolean zeroed;
    private final TreeMap<Long, Segment> segments = new TreeMap<>();

    UntypedBlock(long size, long align, boolean onHeap, boolean zeroed, @Nullable Site origin) {
        super(new Allocation(NO_VALUES, origin), NO_VALUES, 0, 0, null, false);
        this.size = size;
        this.align = align;
        this.onHeap = onHeap;
        this.zeroed = zeroed;
    }

    @Override
    long size() {
        return size;
    }

    synchronized @Nullable Spot find(Accessor accessor, long offset, Spot.Request request) {
        Map.Entry<Long, Segment> entry = segments.floorEntry(offset);
        Segment around = entry == null ? null : entry.getValue();
        Spot found = around == null ? null : around.first.find(accessor, around.count, offset - around.offset, request);
        if (found != null) {
            return found;
        }
        DataType type = request.type();
        List<Segment> old = overlapping(offset, offset + request.bytes());
        // A read takes a copy of the bytes, unless it puts together values that were written one by one.
        boolean assembles = (type.hasParts() && !Image.canShow(type))
                || old.stream().allMatch(segment -> Likeness.holds(segment.first.type(), type));
        if (request.purpose() == Spot.Purpose.READ && !assembles) {
            return null;
        }
        long count = segments.isEmpty() ? (size - offset) / type.size : request.count();
        Spot first = newRun(accessor, offset, type, count);
        if (request.purpose() != Spot.Purpose.REPLACE) {
            old.forEach(segment -> carryOver(accessor, segment, new Segment(offset, first, count)));
        }
        old.forEach(segment -> cut(accessor, segment, offset, offset + request.bytes()));
        put(accessor, new Segment(offset, first, count));
        return first;
    }

    private Spot newRun(Accessor accessor, long offset, DataType type, long length) {
        Object array = accessor.parts().blankArray(type, length);
        Spot first = new Spot(array, 0, type);
        if (zeroed) {
            Image.fill(accessor, first, length, (byte) 0);
        }
        if (onHeap) {
            accessor.allocations().link(array, this, offset, accessor.node());
        }
        return first;
    }

    private static void carryOver(Accessor accessor, Segment from, Segment to) {
        long start = Math.max(from.offset, to.offset);
        long end = Math.min(from.end(), to.end());
        DataType type = to.first.type();
        if (Likeness.holds(from.first.type(), type) && (from.offset - to.offset) % type.size == 0) {
            type.storage.copy(
                    from.first.holder(),
                    from.first.position() + (int) ((start - from.offset) / type.size),
                    to.first.holder(),
                    (int) ((start - to.offset) / type.size),
                    (int) ((end - start) / type.size));
        } else if (type.hasParts() && !Image.canShow(type)) {
            assemble(accessor, from, to);
        } else {
            Image bytes = new Image(accessor, end - start);
            bytes.read(from.first, from.count, from.offset - start, true);
            bytes.write(to.first, to.count, to.offset - start);
        }
    }

    /** Moves the values that are written into the fields that they turn out to be. */
    private static void assemble(Accessor accessor, Segment from, Segment to) {
        DataType type = from.first.type();
        Spot.Request request = new Spot.Request(type, 1, false, Spot.Purpose.REPLACE);
        for (long i = Math.max(0, Math.ceilDiv(to.offset - from.offset, type.size));
                i < from.count && from.offset + i * type.size < to.end();
                i++) {
            TruffleSafepoint.poll(null);
            Object value = from.first.plus(i).get();
            long offset = from.offset + i * type.size - to.offset;
            Spot field = value == null ? null : to.first.find(accessor, to.count, offset, request);
            if (field != null) {
                field.set(value);
            } else if (value != null && !Poison.matches(type.storage, value) && !Values.UNIT.equals(value)) {
                Image bytes = new Image(accessor, type.size);
                bytes.encode(type, value, 0);
                bytes.write(to.first, to.count, -offset);
            }
        }
    }

    private List<Segment> overlapping(long start, long end) {
        Long before = segments.floorKey(start);
        List<Segment> found = new ArrayList<>(
                segments.subMap(before == null ? start : before, end).values());
        found.removeIf(segment -> segment.end() <= start);
        return found;
    }

    /** Takes a range out of a segment. What is left of a value that is cut through stays as bytes. */
    private void cut(Accessor accessor, Segment segment, long start, long end) {
        segments.remove(segment.offset);
        charge(accessor, -surchargeOf(segment));
        long step = segment.first.type().size;
        if (segment.offset < start) {
            Segment before = new Segment(segment.offset, segment.first, (start - segment.offset) / step);
            put(accessor, before);
            keepBytes(accessor, segment, before.end(), start);
        }
        if (segment.end() > end) {
            long kept = (segment.end() - end) / step;
            Segment after = new Segment(segment.end() - kept * step, segment.first.plus(segment.count - kept), kept);
            put(accessor, after);
            keepBytes(accessor, segment, end, after.offset);
        }
    }

    private void keepBytes(Accessor accessor, Segment from, long low, long high) {
        if (low < high && Image.canShow(from.first.type())) {
            Segment bytes = new Segment(low, newRun(accessor, low, Image.BYTE, high - low), high - low);
            carryOver(accessor, from, bytes);
            put(accessor, bytes);
        }
    }

    private void put(Accessor accessor, Segment segment) {
        if (segment.count > 0) {
            charge(accessor, surchargeOf(segment));
            segments.put(segment.offset, segment);
        }
        boolean sole =
                segments.size() == 1 && segment.offset == 0 && segment.count > 0 && segment.first.position() == 0;
        element = null;
        if (sole) {
            holder = segment.first.holder();
            count = (int) segment.count;
            poisoned = !zeroed;
            element = segment.first.type();
        }
    }

    private static long surchargeOf(Segment segment) {
        DataType type = segment.first.type();
        return (segment.offset == 0 ? 0 : SEGMENT_COST) + segment.count * Math.max(0, type.counted - type.size);
    }

    private void charge(Accessor accessor, long bytes) {
        if (onHeap) {
            accessor.allocations().charge(allocation, bytes, accessor.node());
        }
    }

    boolean isZeroed() {
        return zeroed;
    }

    /** Shows the block in an image, in which it starts at {@code at}. */
    synchronized void show(Image image, long at) {
        if (zeroed) {
            image.define(at, size);
        }
        for (Segment segment : overlapping(Math.max(0, -at), Math.max(0, image.length() - at))) {
            image.read(segment.first, segment.count, at + segment.offset, !zeroed);
        }
    }

    /** Stores the bytes of an image, in which the block starts at {@code at}. The parts keep their types. */
    synchronized void take(Accessor accessor, Image image, long at) {
        long start = Math.max(0, -at);
        long end = Math.min(size, image.length() - at);
        long covered = start;
        List<Segment> gaps = new ArrayList<>();
        for (Segment segment : overlapping(start, end)) {
            addGap(accessor, gaps, covered, segment.offset);
            covered = segment.end();
        }
        addGap(accessor, gaps, covered, end);
        gaps.forEach(gap -> put(accessor, gap));
        for (Segment segment : overlapping(start, end)) {
            image.write(segment.first, segment.count, at + segment.offset);
        }
    }

    private void addGap(Accessor accessor, List<Segment> gaps, long start, long end) {
        if (start < end) {
            gaps.add(new Segment(start, newRun(accessor, start, Image.BYTE, end - start), end - start));
        }
    }

    /** The type that was written at an offset; null if none was. */
    synchronized @Nullable DataType typeAt(long offset) {
        List<Segment> found = overlapping(offset, offset + 1);
        return found.isEmpty() ? null : found.getFirst().first.type();
    }

    /** Gives a new block as much of this one as fits. The values are copied, unless this block is about to be released. */
    synchronized void copyTo(Accessor accessor, UntypedBlock target, boolean moves) {
        for (Segment segment : segments.values()) {
            TruffleSafepoint.poll(null);
            DataType type = segment.first.type();
            long room = Math.max(0, target.size - segment.offset) / type.size;
            long kept = Math.min(room, segment.count);
            long length = segments.size() == 1 ? room : kept;
            Spot first = target.newRun(accessor, segment.offset, type, length);
            type.storage.copy(segment.first.holder(), segment.first.position(), first.holder(), 0, (int) kept);
            if (!moves) {
                accessor.parts().unshare(first, kept);
            }
            target.put(accessor, new Segment(segment.offset, first, length));
        }
    }

    /** Lets go of the values, which pointers that dangle would otherwise keep. */
    synchronized void clear() {
        segments.clear();
        element = null;
        holder = NO_VALUES;
    }
}
