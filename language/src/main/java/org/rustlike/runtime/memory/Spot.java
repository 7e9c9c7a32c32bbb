package org.rustlike.runtime.memory;

import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** One place of a Java array or a struct, with the type that it really has. */
record Spot(Object holder, int position, DataType type) {
    /** What an access is for. */
    enum Purpose {
        READ,
        /** The value is looked at, and may be changed. */
        CHANGE,
        /** The old value does not matter. */
        REPLACE
    }

    /** An access to {@code count} values in a row. A {@code run} must be in a Java array even if it is one value. */
    record Request(DataType type, long count, boolean run, Purpose purpose) {
        long bytes() {
            return type.size * count;
        }
    }

    @Nullable
    Object get() {
        return holder instanceof Struct struct
                ? struct.get(type.storage.kind(), position)
                : type.storage.get(holder, position);
    }

    void set(@Nullable Object value) {
        if (holder instanceof Struct struct) {
            struct.set(type.storage.kind(), position, value);
        } else {
            type.storage.set(holder, position, value);
        }
    }

    Spot plus(long places) {
        return new Spot(holder, position + (int) places, type);
    }

    static Spot of(Object struct, DataType.Field field) {
        return new Spot(struct, field.position(), field.type());
    }

    /** Finds the place that holds what is asked for as a value of its own; null if it is only bytes of other values. */
    static @Nullable Spot find(Accessor accessor, MemoryRegion region, long offset, Request request) {
        if (region instanceof UntypedBlock block) {
            return block.find(accessor, offset, request);
        }
        return region.element == null
                ? null
                : new Spot(region.holder, region.start, region.element).find(accessor, region.count, offset, request);
    }

    /** Looks in the {@code places} places from this one on, and in their parts. */
    @Nullable
    Spot find(Accessor accessor, long places, long offset, Request request) {
        if (type.size == 0 || offset + request.bytes() > places * type.size) {
            return null;
        }
        Spot spot = plus(offset / type.size);
        long within = offset % type.size;
        boolean inArray = !(holder instanceof Struct);
        if (within == 0 && (inArray || !request.run())) {
            if (Likeness.holds(type, request.type())) {
                return spot;
            }
            if (inArray && Likeness.shareArrays(type, request.type())) {
                return new Spot(holder, spot.position, request.type());
            }
        }
        return within + request.bytes() > type.size ? null : spot.findInside(accessor, within, request);
    }

    private @Nullable Spot findInside(Accessor accessor, long offset, Request request) {
        DataType.Form form = type.held.form;
        if (!(form instanceof DataType.Fields || form instanceof DataType.Array || form instanceof DataType.Union)) {
            return null;
        }
        Object value = request.purpose() == Purpose.READ ? get() : filled(accessor);
        if (value == null) {
            return null;
        }
        if (form instanceof DataType.Fields struct) {
            DataType.Field field = DataType.fieldAt(struct, offset, request.bytes());
            return field == null ? null : of(value, field).find(accessor, 1, offset - field.offset(), request);
        }
        return form instanceof DataType.Array array
                ? new Spot(value, 0, array.element()).find(accessor, array.length(), offset, request)
                : ((UntypedBlock) value).find(accessor, offset, request);
    }

    /** The struct or array that is here. One that was never written is made now, so that its parts can be. */
    Object filled(Accessor accessor) {
        Object value = get();
        if (value == null) {
            value = accessor.parts().skeleton(type);
            set(value);
        }
        return Values.present(value);
    }
}
