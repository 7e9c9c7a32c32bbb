package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Values;

/**
 * A copy that stands for memory of another type during one call, which gets a {@code &mut} to it. Rust lets nothing else touch
 * the target of such an argument until the call ends, so no sound program can miss a write.
 */
public record LentCopy(Pointer original, Pointer copy, DataType element, int count) {
    /** Whether a type is only numbers, in a known order and without padding, so that its bytes survive the way there and back. */
    public static boolean suits(DataType type) {
        TruffleSafepoint.poll(null);
        return switch (type.form) {
            case DataType.Run run -> suits(run.element());
            case DataType.Array array -> type.size > 0 && suits(array.element());
            case DataType.Fields struct ->
                struct.ordered()
                        && type.size > 0
                        && struct.fields().stream().allMatch(field -> suits(field.type()))
                        && struct.fields().stream()
                                        .mapToLong(field -> field.type().size)
                                        .sum()
                                == type.size;
            case DataType.Scalar scalar -> type.isPlainNumber();
            default -> false;
        };
    }

    /** What a slice or an array is made of; any other type is its own element. */
    public static DataType elementOf(DataType type) {
        return switch (type.form) {
            case DataType.Run run -> run.element();
            case DataType.Array array -> array.element();
            default -> type;
        };
    }

    /** Null if the reference needs no copy, or if there is no memory, which making the reference will report. */
    public static @Nullable LentCopy open(Accessor accessor, Pointer pointer, DataType type) {
        MemoryRegion region = pointer.region();
        DataType element = elementOf(type);
        long count = type.form instanceof DataType.Run
                ? (long) Values.present(pointer.metadata())
                : type.size / element.size;
        if (region == null || count == 0) {
            return null;
        }
        accessor.requireAligned(pointer, type);
        if (!(type.form instanceof DataType.Run)
                && accessor.find(pointer, type, 1, false, Spot.Purpose.CHANGE) != null) {
            return null;
        }
        Spot run = element == type ? null : accessor.find(pointer, element, count, true, Spot.Purpose.CHANGE);
        if (run != null && !region.isStandIn(run.holder())) {
            return null;
        }
        Object array = accessor.parts().allocate(element, count);
        accessor.bytesAt(pointer, count * element.size).write(new Spot(array, 0, element), count, 0);
        MemoryRegion copy = new MemoryRegion(
                accessor.allocations().of(array, accessor.node()), array, 0, (int) count, element, false);
        mark(accessor, array, element, count, false);
        return new LentCopy(pointer, new Pointer(copy, 0, pointer.metadata()), element, (int) count);
    }

    /** Writes the copy back. A pointer to it that the call has kept is of no use from now on. */
    public void settle(Accessor accessor) {
        accessor.storeBytes(original, accessor.bytesAt(copy, count * element.size));
        mark(accessor, ((MemoryRegion) Values.present(copy.region())).holder, element, count, true);
    }

    private static void mark(Accessor accessor, Object array, DataType element, long count, boolean ended) {
        markObject(accessor, array, ended);
        for (long i = 0; i < count && element.hasParts(); i++) {
            markParts(accessor, new Spot(array, (int) i, element), ended);
        }
    }

    /** A pointer can be made from a reference to any struct or array in the copy. */
    private static void markParts(Accessor accessor, Spot spot, boolean ended) {
        TruffleSafepoint.poll(null);
        if (spot.type().form instanceof DataType.Array array) {
            mark(accessor, Values.present(spot.get()), array.element(), array.length(), ended);
        } else if (spot.type().form instanceof DataType.Fields struct) {
            Object value = Values.present(spot.get());
            markObject(accessor, value, ended);
            struct.fields().forEach(field -> markParts(accessor, Spot.of(value, field), ended));
        }
    }

    private static void markObject(Accessor accessor, Object object, boolean ended) {
        Allocation allocation = accessor.allocations().of(object, accessor.node());
        allocation.onLoan = true;
        allocation.released = ended;
    }
}
