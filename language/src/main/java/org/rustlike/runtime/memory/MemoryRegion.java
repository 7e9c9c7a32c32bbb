package org.rustlike.runtime.memory;

import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;

/** The values that a pointer can reach: a run of places of one type, in a Java array or in one field of a struct. */
public sealed class MemoryRegion permits UntypedBlock {
    /** What has the address. */
    final Allocation allocation;

    /** What ends the region when it is released: {@link #allocation}, or that of the {@code Rc} around it. */
    final Allocation life;

    /** Whether it was reached through a {@code &}, and so may be a constant that other contexts share. */
    final boolean readOnly;

    /** The counts of the {@code Rc} or {@code Arc} whose value this is. */
    final @Nullable Object counts;

    /** The position of the field, if the holder is a struct; otherwise 0. */
    final int start;

    /** These four change only in a {@link UntypedBlock}. */
    Object holder;

    @Nullable
    DataType element;

    int count;

    /** Whether a number here may never have been written. */
    boolean poisoned;

    MemoryRegion(
            Allocation allocation, Object holder, int start, int count, @Nullable DataType element, boolean readOnly) {
        this.allocation = allocation;
        this.life = allocation;
        this.holder = holder;
        this.start = start;
        this.count = count;
        this.element = element;
        this.readOnly = readOnly;
        this.counts = null;
        this.poisoned = element != null && element.mayBeUninit();
    }

    MemoryRegion(MemoryRegion value, Object counts, Allocation life) {
        this.allocation = value.allocation;
        this.life = life;
        this.holder = value.holder;
        this.start = value.start;
        this.count = value.count;
        this.element = value.element;
        this.readOnly = false;
        this.counts = counts;
        this.poisoned = value.poisoned;
    }

    long size() {
        return element == null ? 0 : count * element.size;
    }

    public final Object holder() {
        return holder;
    }

    public final int start() {
        return start;
    }

    public final boolean isPoisoned() {
        return poisoned;
    }

    /** Whether the region is live and has this type. {@link Accessor} looks into any other access, right or wrong. */
    public final boolean admits(DataType type, boolean writes) {
        DataType own = element;
        return own != null && own.held == type.held && !life.released && !(writes && readOnly);
    }

    /** Whether an index is that of a place. */
    public final boolean hasPlace(long index) {
        return Long.compareUnsigned(index, count) < 0;
    }

    /** Whether an array is only our stand-in for the unknown place of one object, so that nobody would see a write to it. */
    final boolean isStandIn(Object array) {
        return array == holder && !(this instanceof UntypedBlock) && !allocation.refersTo(array);
    }

    public final boolean hasPlaces(long first, long length) {
        return length >= 0 && length <= count - first;
    }

    /** Whether a slice of this type can be lent without telling {@link Poison}. */
    public final boolean lendsPlainly(DataType type, boolean mutable) {
        return !(holder instanceof Struct)
                && (count > 1 || !mutable)
                && (type.storage == Storage.OBJECT || (type.mayBeUninit() ? poisoned : !(poisoned && mutable)));
    }

    /** Whether this is an array of bytes that are all written, with room for an access. */
    public final boolean hasBytes(long offset, long length, boolean writes) {
        DataType own = element;
        return own != null
                && own.form == DataType.Scalar.ANY
                && holder instanceof byte[]
                && !(poisoned || life.released || (writes && readOnly))
                && offset >= 0
                && offset <= count - length;
    }
}
