package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.algorithm.Slices;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Walks the objects that a value is made of, without following its pointers. */
public record Parts(Accessor accessor) {
    private static final int FIRST_SURROGATE = 0xD800;
    private static final int LAST_SURROGATE = 0xDFFF;

    /** A value of which nothing is written yet, but whose parts have places. */
    public @Nullable Object skeleton(DataType type) {
        TruffleSafepoint.poll(null);
        return switch (type.held.form) {
            case DataType.Fields form -> {
                Struct struct = form.shape().allocate();
                for (DataType.Field field : form.fields()) {
                    if (field.type().size == 0 || field.type().mayBeUninit()) {
                        Spot.of(struct, field).set(blank(field.type()));
                    }
                }
                yield struct;
            }
            case DataType.Array form ->
                form.element().mayBeUninit() || form.element().size == 0
                        ? blankArray(form.element(), form.length())
                        : allocate(form.element(), form.length());
            case DataType.Union form -> new UntypedBlock(type.size, type.align, false, false, null);
            case DataType.Empty form -> Values.UNIT;
            default -> type.size == 0 && type.storage != Storage.OBJECT ? Values.UNIT : Poison.of(type.storage);
        };
    }

    /** What stands for no value. A type without size has only one, so that is always there. */
    public @Nullable Object blank(DataType type) {
        return type.size == 0 ? skeleton(type) : Poison.of(type.storage);
    }

    Object allocate(DataType element, long length) {
        if (length < 0 || length > Storage.MAX_LENGTH) {
            throw Stop.exhausted(
                    "out of memory: an array of " + Long.toUnsignedString(length)
                            + " elements is larger than the JVM allows",
                    accessor.node());
        }
        accessor.allocations().heap().requireScratch(length * element.storage.elementBytes(), accessor.node());
        return element.storage.allocate((int) length);
    }

    Object blankArray(DataType element, long length) {
        Object array = allocate(element, length);
        Object blank = blank(element);
        if (blank != null && !Values.UNIT.equals(blank)) {
            Slices.fill(element.storage, null, array, 0, (int) length, blank);
        }
        return array;
    }

    /** A copy of the bytes of a value: it shares what the value points at, and nothing else. */
    public @Nullable Object copy(DataType type, @Nullable Object value) {
        if (value == null || !type.hasParts()) {
            return value;
        }
        TruffleSafepoint.poll(null);
        return switch (type.held.form) {
            case DataType.Fields form -> copy(form, (Struct) value);
            case DataType.Variants form -> copy(form.variants().get(((Struct) value).tag()), (Struct) value);
            case DataType.Optional form -> copy(form.content(), value);
            case DataType.Array form -> {
                Object array = allocate(form.element(), form.length());
                form.element().storage.copy(value, 0, array, 0, (int) form.length());
                unshare(new Spot(array, 0, form.element()), form.length());
                yield array;
            }
            default -> {
                UntypedBlock union = new UntypedBlock(type.size, type.align, false, false, null);
                ((UntypedBlock) value).copyTo(accessor, union, false);
                yield union;
            }
        };
    }

    private Struct copy(DataType.Fields form, Struct value) {
        Struct struct = form.shape().allocate();
        struct.setTag(value.tag());
        form.shape().copy(value, struct);
        for (DataType.Field field : form.fields()) {
            unshare(Spot.of(struct, field), 1);
        }
        return struct;
    }

    /** Replaces each of some values by a copy. */
    void unshare(Spot first, long count) {
        for (long i = 0; i < count && first.type().hasParts(); i++) {
            Spot spot = first.plus(i);
            spot.set(copy(spot.type(), spot.get()));
        }
    }

    /** Has the memory that a value owns watched, since a second owner of it is being made. */
    public void watchOwned(DataType type, @Nullable Object value) {
        if (value == null) {
            return;
        }
        switch (type.form) {
            case DataType.Fields form -> watchOwned(form, value);
            case DataType.Variants form -> watchOwned(form.variants().get(((Struct) value).tag()), value);
            case DataType.Optional form -> watchOwned(form.content(), value);
            case DataType.Buffer form -> accessor.allocations().watch(value);
            case DataType.Reference form
            when form.owning() && !form.direct() -> accessor.allocations().watch(value);
            default -> {}
        }
    }

    private void watchOwned(DataType.Fields form, Object struct) {
        TruffleSafepoint.poll(null);
        for (DataType.Field field : form.fields()) {
            watchOwned(field.type(), Spot.of(struct, field).get());
        }
    }

    /** Ends the run unless all of a value is written and is valid for its type. */
    public void validate(DataType type, @Nullable Object value) {
        if (type.mayBeUninit() || (value == null && type.form instanceof DataType.Optional)) {
            return;
        }
        if (value == null) {
            throw accessor.undefined("a value of type " + type + " is uninitialised or invalid");
        }
        switch (type.form) {
            case DataType.Fields form -> {
                TruffleSafepoint.poll(null);
                form.fields()
                        .forEach(field ->
                                validate(field.type(), Spot.of(value, field).get()));
            }
            case DataType.Array form -> validate(new Spot(value, 0, form.element()), form.length());
            case DataType.Scalar form
            when !isValid(form, value) ->
                throw accessor.undefined((value instanceof Long ? value : "0") + " is not a valid " + type);
            case DataType.Tag form
            when (long) value < 0 || (long) value >= form.discriminants().size() ->
                throw accessor.undefined("the value names no variant of " + type);
            case DataType.Address form
            when form.nonNull() && ((Pointer) value).isNull() -> throw accessor.undefined("a " + type + " is null");
            case DataType.Empty form when !form.inhabited() -> throw accessor.undefined(type + " has no values");
            default -> {}
        }
    }

    void validate(Spot first, long count) {
        for (long i = 0;
                i < count && !first.type().isPlainNumber() && !first.type().mayBeUninit();
                i++) {
            TruffleSafepoint.poll(null);
            validate(first.type(), first.plus(i).get());
        }
    }

    private static boolean isValid(DataType.Scalar scalar, Object value) {
        if (!(value instanceof Long number)) {
            return scalar == DataType.Scalar.ANY || !value.equals(Int128.of(0, false));
        }
        return switch (scalar) {
            case ANY -> true;
            case BOOL -> number == 0 || number == 1;
            case CHAR ->
                number >= 0
                        && number <= Character.MAX_CODE_POINT
                        && (number < FIRST_SURROGATE || number > LAST_SURROGATE);
            case NON_ZERO -> number != 0;
        };
    }
}
