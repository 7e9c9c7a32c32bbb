package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.algorithm.Slices;
import org.rustlike.runtime.number.FloatMath;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;

/**
 * A stretch of memory as the bytes that Rust would have there, for an access that does not fit the values. An offset {@code at}
 * says where something starts in the image. It may lie outside, and only the overlap counts.
 */
final class Image {
    static final DataType BYTE =
            new DataType(() -> "u8", DataType.Scalar.ANY, new DataType.Room(1, 1, 1), Storage.U8, false, false);

    private final Accessor accessor;
    private final byte[] bytes;
    private final BitSet defined = new BitSet();

    Image(Accessor accessor, long length) {
        this.accessor = accessor;
        this.bytes = (byte[]) accessor.parts().allocate(BYTE, length);
    }

    static Image filled(Accessor accessor, long length, byte value) {
        Image image = new Image(accessor, length);
        Arrays.fill(image.bytes, value);
        image.define(0, length);
        return image;
    }

    /** Gives every byte of some values the same content. */
    static void fill(Accessor accessor, Spot first, long count, byte content) {
        DataType type = first.type();
        Object value = filled(accessor, type.size, content).decode(type, 0);
        accessor.allocations().poison().noteStored(type, value);
        if (first.holder() instanceof Struct) {
            first.set(value);
        } else {
            Slices.fill(type.storage, null, first.holder(), first.position(), (int) count, value);
        }
        accessor.parts().unshare(first, count);
    }

    /** Whether the values of a type have bytes that we know. */
    static boolean canShow(DataType type) {
        TruffleSafepoint.poll(null);
        return switch (type.held.form) {
            case DataType.Fields form ->
                form.ordered() && form.fields().stream().allMatch(field -> canShow(field.type()));
            case DataType.Array form -> canShow(form.element());
            case DataType.Scalar form -> true;
            case DataType.Tag form -> true;
            case DataType.Empty form -> true;
            case DataType.Union form -> true;
            default -> false;
        };
    }

    int length() {
        return bytes.length;
    }

    void define(long at, long length) {
        defined.set(clip(at), clip(at + length));
    }

    private int clip(long at) {
        return Math.clamp(at, 0, bytes.length);
    }

    /** Shows some values. If they are {@code poisoned}, a number among them may never have been written. */
    void read(Spot first, long count, long at, boolean poisoned) {
        DataType type = first.type();
        for (long i = type.size == 0 ? count : Math.max(0, -at) / type.size;
                i < count && at + i * type.size < bytes.length;
                i++) {
            TruffleSafepoint.poll(null);
            Object value = first.plus(i).get();
            if (!(poisoned && accessor.allocations().poison().proves(type, value))) {
                encode(type, value, at + i * type.size);
            }
        }
    }

    void encode(DataType type, @Nullable Object value, long at) {
        if (type.size == 0 || at >= bytes.length || at + type.size <= 0) {
            return;
        }
        if (value == null) {
            if (type.form instanceof DataType.Optional form && form.content().size == type.size) {
                put(0, at, Long.BYTES);
            }
            return;
        }
        switch (type.form) {
            case DataType.Uninit form -> {
                if (!accessor.allocations().poison().proves(type, value)) {
                    encode(form.content(), value, at);
                }
            }
            case DataType.Scalar form -> encodeNumber(type, value, at);
            case DataType.Tag form -> {
                accessor.parts().validate(type, value);
                put(form.discriminants().get((int) (long) value), at, type.size);
            }
            case DataType.Fields form
            when form.ordered() || isInOnePart(form, at) ->
                form.fields()
                        .forEach(field ->
                                encode(field.type(), Spot.of(value, field).get(), at + field.offset()));
            case DataType.Array form -> read(new Spot(value, 0, form.element()), form.length(), at, false);
            case DataType.Union form -> ((UntypedBlock) value).show(this, at);
            case DataType.Variants form
            when bytes.length <= at + form.tagSize() ->
                put(form.tag().discriminants().get(((Struct) value).tag()), at, form.tagSize());
            case DataType.Optional form when form.content().size == type.size -> encode(form.content(), value, at);
            default -> {
                if (!isThinPointer(type)) {
                    throw accessor.unsupported("the bytes of a " + type);
                }
                put(accessor.addresses().of(accessor.references().asPointer(type, value)), at, type.size);
            }
        }
    }

    /** Whether the image is within one array or struct among some fields, so that their order does not matter. */
    private boolean isInOnePart(DataType.Fields form, long at) {
        DataType.Field field = DataType.fieldAt(form, -at, bytes.length);
        return field != null && field.type().held.ownPointer;
    }

    private static boolean isThinPointer(DataType type) {
        return type.size == Long.BYTES && References.isPointer(type);
    }

    private void encodeNumber(DataType type, Object value, long at) {
        if (value instanceof Int128 wide) {
            put(wide.low(), at, Long.BYTES);
            put(wide.high(), at + Long.BYTES, Long.BYTES);
        } else if (value instanceof Double number) {
            put(
                    type.storage == Storage.F32
                            ? Float.floatToRawIntBits(FloatMath.narrow(number))
                            : Double.doubleToRawLongBits(number),
                    at,
                    type.size);
        } else {
            put((long) value, at, type.size);
        }
    }

    private void put(long bits, long at, long length) {
        for (int i = clip(at); i < clip(at + length); i++) {
            bytes[i] = (byte) (bits >> (Byte.SIZE * Math.min(i - at, Long.BYTES - 1)));
        }
        define(at, length);
    }

    private long get(long at, long length) {
        long bits = 0;
        for (long i = Math.min(length, Long.BYTES) - 1; i >= 0; i--) {
            bits = bits << Byte.SIZE | Byte.toUnsignedLong(bytes[(int) (at + i)]);
        }
        return bits;
    }

    private boolean isDefined(long at, long length) {
        return defined.nextClearBit((int) at) >= at + length;
    }

    /** Whether the order of a struct's fields makes no difference to what they get. */
    private boolean isUniform(long at, long length) {
        for (int i = clip(at); i < clip(at + length); i++) {
            if (bytes[i] != bytes[clip(at)]) {
                return false;
            }
        }
        return at >= 0 && isDefined(at, length);
    }

    /** The valid value that the image starts with. */
    @Nullable
    Object value(DataType type) {
        requireDefined(type, 0);
        Object value = decode(type, 0);
        accessor.parts().validate(type, value);
        return value;
    }

    private void requireDefined(DataType type, long at) {
        TruffleSafepoint.poll(null);
        if (isDefined(at, type.size) || type.mayBeUninit() || type.form instanceof DataType.Union) {
            return;
        }
        switch (type.form) {
            case DataType.Fields form ->
                form.fields().forEach(field -> requireDefined(field.type(), at + field.offset()));
            case DataType.Array form -> {
                for (long i = 0; i < form.length(); i++) {
                    requireDefined(form.element(), at + i * form.element().size);
                }
            }
            default -> throw accessor.undefined("a " + type + " is read from uninitialised memory");
        }
    }

    /** The value of some bytes that are all in the image. It is not checked, since memory may hold what is never used. */
    @Nullable
    Object decode(DataType type, long at) {
        DataType held = type.held;
        if (type.size == 0
                || (type.mayBeUninit()
                        && defined.get((int) at, (int) (at + type.size)).isEmpty())) {
            return accessor.parts().blank(type);
        }
        if (held.form instanceof DataType.Fields
                || held.form instanceof DataType.Array
                || held.form instanceof DataType.Union) {
            Spot spot = new Spot(new Object[1], 0, type);
            patch(spot, at);
            return spot.get();
        }
        if (!isDefined(at, type.size) && !(held.form instanceof DataType.Optional && isDefined(at, Long.BYTES))) {
            return Poison.of(type.storage);
        }
        long bits = get(at, type.size);
        Object value =
                switch (held.form) {
                    case DataType.Scalar form -> decodeNumber(held, at);
                    case DataType.Tag form ->
                        (long) form.discriminants().indexOf(bits) & (type.storage == Storage.U8 ? 0xFF : -1);
                    case DataType.Optional form
                    when References.isPointer(form.content()) && form.content().size == type.size ->
                        bits == 0 ? null : decode(form.content(), at);
                    case DataType.Address form
                    when bits == 0 && isUniform(at, type.size) ->
                        new Pointer(null, 0, type.size > Long.BYTES ? (Object) 0L : null);
                    default -> decodePointer(held, bits);
                };
        accessor.allocations().poison().noteStored(type, value);
        return value;
    }

    private @Nullable Object decodePointer(DataType type, long address) {
        if (address == 0 && !(type.form instanceof DataType.Variants || type.form instanceof DataType.Optional)) {
            return null;
        }
        if (!isThinPointer(type)) {
            throw accessor.unsupported("making a " + type + " from bytes");
        }
        return accessor.references().fromPointer(type, accessor.addresses().pointerAt(address));
    }

    private Object decodeNumber(DataType type, long at) {
        long bits = get(at, type.size);
        return switch (type.storage) {
            case OBJECT -> new Int128(get(at + Long.BYTES, Long.BYTES), bits);
            case F32 -> (Object) FloatMath.widen(Float.intBitsToFloat((int) bits));
            case F64 -> (Object) Double.longBitsToDouble(bits);
            case I8 -> (Object) (long) (byte) bits;
            case I16 -> (Object) (long) (short) bits;
            case I32 -> (Object) (long) (int) bits;
            default -> (Object) bits;
        };
    }

    /** Stores the image in some values. */
    void write(Spot first, long count, long at) {
        long size = first.type().size;
        for (long i = size == 0 ? count : Math.max(0, -at) / size; i < count && at + i * size < bytes.length; i++) {
            patch(first.plus(i), at + i * size);
        }
    }

    private void patch(Spot spot, long at) {
        TruffleSafepoint.poll(null);
        DataType type = spot.type();
        if (type.size == 0 || at >= bytes.length || at + type.size <= 0) {
            return;
        }
        switch (type.held.form) {
            case DataType.Fields form -> {
                if (!form.ordered() && !isInOnePart(form, at) && !isUniform(at, type.size)) {
                    throw accessor.unsupported("making a " + type + " from bytes, since it is not `repr(C)`");
                }
                Object struct = spot.filled(accessor);
                form.fields().forEach(field -> patch(Spot.of(struct, field), at + field.offset()));
            }
            case DataType.Array form -> write(new Spot(spot.filled(accessor), 0, form.element()), form.length(), at);
            case DataType.Union form -> ((UntypedBlock) spot.filled(accessor)).take(accessor, this, at);
            default -> spot.set(at >= 0 && at + type.size <= bytes.length ? decode(type, at) : merged(spot, at));
        }
    }

    /** A value of which the image has only a part. */
    private @Nullable Object merged(Spot spot, long at) {
        Image whole = filled(accessor, spot.type().size, (byte) 0);
        whole.encode(spot.type().held, spot.get(), 0);
        System.arraycopy(bytes, clip(at), whole.bytes, (int) (clip(at) - at), clip(at + spot.type().size) - clip(at));
        return whole.decode(spot.type(), 0);
    }
}
