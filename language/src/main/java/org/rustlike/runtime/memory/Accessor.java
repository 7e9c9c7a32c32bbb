package org.rustlike.runtime.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Reads and writes through pointers, in every case and with every check. Nodes do the common cases themselves. */
public record Accessor(Allocations allocations, @Nullable Node node) {
    public Parts parts() {
        return new Parts(this);
    }

    public Addresses addresses() {
        return new Addresses(this);
    }

    public References references() {
        return new References(this);
    }

    public Ownership ownership() {
        return new Ownership(this);
    }

    Stop undefined(String what) {
        return Stop.undefined(what, node);
    }

    Stop unsupported(String what) {
        return Stop.unsupported(what, node);
    }

    /** The region of an access that is neither null, nor out of bounds, nor after a release. */
    MemoryRegion check(Pointer pointer, DataType type, long count, boolean writes) {
        MemoryRegion region = pointer.region();
        String access = writes ? "a write" : "a read";
        if (region == null) {
            throw undefined(access + " of " + type + " through a "
                    + (pointer.isNull()
                            ? "null pointer"
                            : "dangling pointer: nothing is at 0x" + Long.toHexString(pointer.offset())));
        }
        if (region.life.released && region.life.onLoan) {
            throw unsupported("a pointer that outlives the call which saw its memory as another type");
        }
        if (region.life.released) {
            throw undefined(access + " of " + type + " in memory that has been released" + region.life.history());
        }
        if (region.element != null && region.element.form instanceof DataType.Tailed) {
            throw unsupported("seeing a " + region.element + " as a " + type);
        }
        long room = region.size() - pointer.offset();
        if (pointer.offset() < 0 || room < 0 || count < 0 || count > room / type.size) {
            throw undefined(access + " out of bounds: " + (count == 1 ? "a " : Long.toUnsignedString(count) + " of ")
                    + type + " at offset " + pointer.offset() + " of " + region.size() + " bytes"
                    + region.life.history());
        }
        if (writes && region.readOnly) {
            throw undefined("a write through a pointer that was made from a shared reference" + region.life.history());
        }
        return region;
    }

    public void requireAligned(Pointer pointer, DataType type) {
        if (pointer.offset() % type.align != 0) {
            throw undefined("a misaligned access: " + type + " needs an address that is a multiple of " + type.align
                    + (pointer.region() == null ? "" : pointer.region().life.history()));
        }
    }

    @Nullable
    Spot find(Pointer pointer, DataType type, long count, boolean run, Spot.Purpose purpose) {
        MemoryRegion region = check(pointer, type, count, purpose != Spot.Purpose.READ);
        return Spot.find(this, region, pointer.offset(), new Spot.Request(type, count, run, purpose));
    }

    /** Whether a number at a spot may never have been written. */
    static boolean isPoisoned(Pointer pointer, Spot spot) {
        return spot.type().mayBeUninit()
                || (pointer.region() instanceof UntypedBlock block
                        && !block.isZeroed()
                        && !(spot.holder() instanceof Struct));
    }

    /** The value at a pointer. It is the object itself if one is there, which the caller may not keep. */
    public @Nullable Object peek(Pointer pointer, DataType type) {
        if (type.size == 0) {
            return parts().blank(type);
        }
        Spot spot = find(pointer, type, 1, false, Spot.Purpose.READ);
        if (spot == null) {
            return type.form instanceof DataType.Array
                    ? references().arrayAt(pointer, type, false)
                    : bytesAt(pointer, type.size).value(type);
        }
        Object value = spot.get();
        if (type.mayBeUninit()) {
            if (!isPoisoned(pointer, spot)) {
                allocations.poison().noteStored(type, value);
            }
            return value;
        }
        if ((value == null && !(type.form instanceof DataType.Optional))
                || (isPoisoned(pointer, spot) && allocations.poison().proves(type, value))) {
            throw undefined("a " + type + " is read from uninitialised memory" + history(pointer));
        }
        if (!type.hasParts()) {
            parts().validate(type, value);
        }
        return value;
    }

    private static String history(Pointer pointer) {
        return pointer.region() == null ? "" : pointer.region().life.history();
    }

    /** {@code ptr::read}: a second owner of the value at a pointer. */
    public @Nullable Object duplicate(DataType type, @Nullable Object value) {
        parts().validate(type, value);
        parts().watchOwned(type, value);
        return parts().copy(type, value);
    }

    /** Stores a value, and drops nothing. */
    public void store(Pointer pointer, DataType type, @Nullable Object value) {
        if (type.size == 0) {
            return;
        }
        Spot spot = find(pointer, type, 1, false, Spot.Purpose.REPLACE);
        if (spot == null && value != null && type.held.form instanceof DataType.Array array) {
            for (int i = 0; i < array.length(); i++) {
                TruffleSafepoint.poll(null);
                store(
                        pointer.plus(i * array.element().size),
                        array.element(),
                        array.element().storage.get(value, i));
            }
            return;
        }
        if (spot == null) {
            Image image = new Image(this, type.size);
            image.encode(type, value, 0);
            storeBytes(pointer, image);
            return;
        }
        if (!type.mayBeUninit()) {
            allocations.poison().noteStored(type, value);
        }
        // Other pointers may lead straight to the object that is here. A variable's may have been moved elsewhere.
        boolean variable =
                pointer.region() != null && pointer.region().holder == spot.holder() && spot.holder() instanceof Struct;
        Object old = spot.type().held.ownPointer && !variable ? spot.get() : null;
        if (old == null) {
            spot.set(value);
        } else if (value != null) {
            overwrite(spot.type().held, old, value);
        }
    }

    private static void overwrite(DataType type, Object target, Object value) {
        if (type.form instanceof DataType.Fields struct) {
            struct.shape().copy((Struct) value, (Struct) target);
        } else if (type.form instanceof DataType.Array array) {
            array.element().storage.copy(value, 0, target, 0, (int) array.length());
        } else {
            throw new IllegalStateException("no struct or array: " + type);
        }
    }

    Image bytesAt(Pointer pointer, long length) {
        MemoryRegion region = check(pointer, Image.BYTE, length, false);
        Image image = new Image(this, length);
        if (region instanceof UntypedBlock block) {
            block.show(image, -pointer.offset());
        } else if (region.element != null) {
            image.read(new Spot(region.holder, region.start, region.element), region.count, -pointer.offset(), false);
        }
        return image;
    }

    void storeBytes(Pointer pointer, Image image) {
        MemoryRegion region = check(pointer, Image.BYTE, image.length(), true);
        if (region instanceof UntypedBlock block) {
            block.take(this, image, -pointer.offset());
        } else if (region.element != null) {
            image.write(new Spot(region.holder, region.start, region.element), region.count, -pointer.offset());
        }
    }

    /** The type of the values that a stretch consists of, if it is whole values; otherwise {@code type}. */
    private static DataType wholeValues(Pointer pointer, DataType type, long bytes) {
        MemoryRegion region = pointer.region();
        DataType own = region instanceof UntypedBlock block
                ? block.typeAt(pointer.offset())
                : region == null ? null : region.element;
        long offset = pointer.offset();
        while (own != null && own.size > bytes) {
            offset %= own.size;
            DataType.Field field =
                    own.held.form instanceof DataType.Fields struct ? DataType.fieldAt(struct, offset, bytes) : null;
            offset -= field == null ? 0 : field.offset();
            own = field != null ? field.type() : own.held.form instanceof DataType.Array array ? array.element() : null;
        }
        return own != null && own.size > 0 && bytes % own.size == 0 && offset % own.align == 0 ? own : type;
    }

    /** {@code ptr::copy}. */
    public void copy(Pointer from, Pointer to, DataType type, long count, boolean mayOverlap) {
        requireAligned(from, type);
        requireAligned(to, type);
        if (type.size == 0 || count == 0) {
            return;
        }
        check(from, type, count, false);
        check(to, type, count, true);
        long bytes = type.size * count;
        if (!mayOverlap && from.sharesBase(to) && Math.abs(from.offset() - to.offset()) < bytes) {
            throw undefined("the two ranges of `copy_nonoverlapping` overlap");
        }
        // Bytes that are copied keep what they stand for, even where we could not spell it out as numbers.
        DataType unit = type.isPlainNumber() ? wholeValues(from, type, bytes) : type;
        long units = bytes / unit.size;
        Spot source = find(from, unit, units, units > 1, Spot.Purpose.READ);
        if (source == null && unit == type && type.form instanceof DataType.Array array) {
            copy(from, to, array.element(), units * array.length(), mayOverlap);
            return;
        }
        if (source == null && Image.canShow(unit)) {
            storeBytes(to, bytesAt(from, bytes));
            return;
        }
        Spot target = source == null || units == 1 ? null : find(to, unit, units, true, Spot.Purpose.REPLACE);
        if (source != null && target != null) {
            copyRun(source, target, (int) units, isPoisoned(to, target) && !isPoisoned(from, source));
        } else {
            copyEach(from, to, unit, units, source);
        }
    }

    private void copyEach(Pointer from, Pointer to, DataType type, long count, @Nullable Spot source) {
        Spot kept = new Spot(parts().allocate(type, count), 0, type);
        for (long i = 0; i < count; i++) {
            TruffleSafepoint.poll(null);
            Pointer next = from.plus(i * type.size);
            Spot spot = source != null ? source.plus(i) : find(next, type, 1, false, Spot.Purpose.READ);
            kept.plus(i).set(spot == null ? bytesAt(next, type.size).decode(type, 0) : parts().copy(type, spot.get()));
        }
        for (long i = 0; i < count; i++) {
            TruffleSafepoint.poll(null);
            store(to.plus(i * type.size), type, kept.plus(i).get());
        }
    }

    private void copyRun(Spot source, Spot target, int count, boolean intoPoisoned) {
        source.type().storage.copy(source.holder(), source.position(), target.holder(), target.position(), count);
        if (intoPoisoned) {
            allocations.poison().noteLent(target.type());
        }
        // Within one array, only the places that were not overwritten are left with a value that is elsewhere too.
        int shift = target.position() - source.position();
        if (source.holder() == target.holder() && Math.abs(shift) < count) {
            parts().unshare(shift > 0 ? source : source.plus((long) count + shift), Math.abs(shift));
        } else {
            parts().unshare(target, count);
        }
    }

    /** {@code ptr::write_bytes}. */
    public void fill(Pointer pointer, DataType type, long count, byte content) {
        requireAligned(pointer, type);
        if (type.size == 0 || count == 0) {
            return;
        }
        MemoryRegion region = check(pointer, type, count, true);
        Spot first = region instanceof UntypedBlock && type.size == 1
                ? null
                : find(pointer, type, count, true, Spot.Purpose.REPLACE);
        if (first != null && !first.type().ownPointer) {
            Image.fill(this, first, count, content);
        } else {
            storeBytes(pointer, Image.filled(this, type.size * count, content));
        }
    }

    /** {@code transmute}, between types of one size. */
    public @Nullable Object transmute(DataType from, DataType to, @Nullable Object value) {
        allocations.noteUnchecked();
        if (Likeness.holds(from, to)) {
            if (from.mayBeUninit() && !to.mayBeUninit() && allocations.poison().proves(from, value)) {
                throw undefined("a " + to + " is read from uninitialised memory");
            }
            if (to.mayBeUninit() && !from.mayBeUninit()) {
                allocations.poison().noteStored(to, value);
            } else if (to.form instanceof DataType.Array array && from.form instanceof DataType.Array old) {
                recheck(old.element(), array, Values.present(value));
            } else if (to.form instanceof DataType.Reference reference) {
                noteLentUninit(reference.target().get());
            }
            parts().validate(to, value);
            return value;
        }
        if (References.isPointer(from) && References.isPointer(to)) {
            Object converted = references().fromPointer(to, references().asPointer(from, value));
            parts().validate(to, converted);
            return converted;
        }
        Image image = new Image(this, from.size);
        image.encode(from, value, 0);
        return image.value(to);
    }

    private void recheck(DataType old, DataType.Array array, Object values) {
        for (int i = 0;
                i < array.length() && old.mayBeUninit() != array.element().mayBeUninit();
                i++) {
            TruffleSafepoint.poll(null);
            transmute(old, array.element(), old.storage.get(values, i));
        }
    }

    private void noteLentUninit(DataType target) {
        allocations.poison().noteLent(target.form instanceof DataType.Run run ? run.element() : target);
    }

    /** {@code MaybeUninit::assume_init}. */
    public @Nullable Object assumeInit(DataType type, @Nullable Object value) {
        allocations.noteUnchecked();
        if (!type.mayBeUninit() && allocations.poison().proves(type, value)) {
            throw undefined("a " + type + " is read from uninitialised memory");
        }
        Object whole = value == null && isAllUninit(type) ? parts().skeleton(type) : value;
        parts().validate(type, whole);
        return whole;
    }

    /** Whether a struct or array needs none of its bytes written. */
    static boolean isAllUninit(DataType type) {
        return switch (type.form) {
            case DataType.Array array -> array.element().mayBeUninit();
            case DataType.Fields struct ->
                struct.fields().stream().allMatch(field -> field.type().mayBeUninit());
            default -> type.form instanceof DataType.Union;
        };
    }

    /** {@code MaybeUninit::zeroed}. */
    public @Nullable Object zeroed(DataType type) {
        return Image.filled(this, type.size, (byte) 0).decode(type, 0);
    }
}
