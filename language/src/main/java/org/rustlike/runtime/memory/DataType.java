package org.rustlike.runtime.memory;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Storage;

/** How Rust lays a type out in bytes, beside how we hold its values. A struct that is held as its only field is that field. */
public final class DataType {
    /** What the values are made of. */
    public sealed interface Form {}

    /** No data. A type such as {@code !} has no values either. */
    public record Empty(boolean inhabited) implements Form {}

    /** The numbers, by which of their bit patterns are values. */
    public enum Scalar implements Form {
        ANY,
        BOOL,
        CHAR,
        NON_ZERO
    }

    /** An enum without data. Each discriminant is cut to the size of the type. */
    public record Tag(List<Long> discriminants) implements Form {}

    /** A field with data, and its place among the words or the objects of its struct. */
    public record Field(long offset, int position, DataType type) {}

    /** A struct, tuple, closure or variant. Unless it is {@code ordered}, Rust does not say where its fields are. */
    public record Fields(List<Field> fields, Shape shape, boolean ordered) implements Form {}

    /** An enum with data. If it has a {@code repr}, its first {@code tagSize} bytes are the discriminant; otherwise that is 0. */
    public record Variants(List<Fields> variants, Tag tag, long tagSize) implements Form {}

    /** An {@code Option} whose {@code None} is null. */
    public record Optional(DataType content) implements Form {}

    /** {@code [T; N]}. */
    public record Array(DataType element, long length) implements Form {}

    /** {@code MaybeUninit}: held as its content, with null or {@link Poison} for no value. */
    public record Uninit(DataType content) implements Form {}

    /** A union, held as a {@link UntypedBlock}. */
    public record Union() implements Form {}

    /** A raw pointer. */
    public record Address(boolean nonNull) implements Form {}

    /**
     * A reference or a box.
     *
     * @param direct whether it is held as its target, where a {@code &mut} would be a {@code Ref}
     */
    public record Reference(Supplier<DataType> target, boolean direct, boolean mutable, boolean owning)
            implements Form {}

    /** The buffer of a collection. */
    public record Buffer(Supplier<DataType> element) implements Form {}

    /** A {@code fn} pointer. */
    public record Code() implements Form {}

    /** What unsafe code can move, but not look into. */
    public record Opaque() implements Form {}

    /** {@code [T]} or {@code str}. */
    public record Run(DataType element) implements Form {}

    /** A trait object. */
    public record Hidden(Function<MethodTable, DataType> types) implements Form {}

    /** A struct that ends in an unsized field. */
    public record Tailed() implements Form {}

    /**
     * What a value takes.
     *
     * @param counted the bytes that one element counts for toward {@code MaxHeap}
     */
    public record Room(long size, long align, long counted) {}

    public final Form form;
    public final long size;
    public final long align;
    public final long counted;
    public final Storage storage;
    public final boolean ownPointer;

    /** Whether a part of a value can change behind a {@code &}. */
    public final boolean interior;

    /** This type without any {@code MaybeUninit} around it. */
    public final DataType held;

    private final Supplier<String> name;

    public DataType(
            Supplier<String> name, Form form, Room room, Storage storage, boolean ownPointer, boolean interior) {
        this.name = name;
        this.form = form;
        this.size = room.size();
        this.align = room.align();
        this.counted = room.counted();
        this.storage = storage;
        this.ownPointer = ownPointer;
        this.interior = interior;
        this.held = form instanceof Uninit uninit ? uninit.content().held : this;
    }

    public boolean mayBeUninit() {
        return form instanceof Uninit;
    }

    /** Whether every bit pattern is a value that is held as a {@code long} or a {@code double}. */
    public boolean isPlainNumber() {
        return held.form == Scalar.ANY && storage != Storage.OBJECT;
    }

    /** Whether a value is several objects at most, each of which stands for bytes of the value itself. */
    public boolean hasParts() {
        return held.form instanceof Fields
                || held.form instanceof Array
                || held.form instanceof Variants
                || held.form instanceof Optional
                || held.form instanceof Union;
    }

    /** How many values come before an offset in a run of them. It is far out of range if the offset is not that of a value. */
    public long indexAt(long offset) {
        if (Long.bitCount(size) == 1) {
            return Long.rotateRight(offset, Long.numberOfTrailingZeros(size));
        }
        return offset % size == 0 ? offset / size : -1;
    }

    /** The field that has all of these bytes. */
    static @Nullable Field fieldAt(Fields struct, long offset, long length) {
        for (Field field : struct.fields()) {
            if (offset >= field.offset() && offset + length <= field.offset() + field.type().size) {
                return field;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return "`" + name.get() + "`";
    }
}
