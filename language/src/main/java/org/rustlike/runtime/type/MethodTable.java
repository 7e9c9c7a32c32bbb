package org.rustlike.runtime.type;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/**
 * What a trait object knows of its hidden type. There is one table for a type, whatever the trait, so that casting to a
 * supertrait does nothing. Methods are numbered across the program and found when first called.
 */
public final class MethodTable {
    private final Storage storage;
    private final boolean ownPointer;
    private final boolean bareInBox;
    private final boolean withoutData;
    private final long size;
    private final long align;
    private final long heapSize;
    private final Supplier<TypeView> type;
    private final @Nullable Routine drop;
    private final IntFunction<Routine> resolver;
    private volatile Routine[] methods = new Routine[0];

    /**
     * Describes a type.
     *
     * @param ownPointer whether a value is its own {@code &mut}, and not reached through a {@link Ref}
     * @param bareInBox whether a {@code Box} of the type is held as its content
     * @param withoutData whether a field of this type takes no room
     */
    public MethodTable(
            Storage storage,
            boolean ownPointer,
            boolean bareInBox,
            boolean withoutData,
            long size,
            long align,
            long heapSize,
            @Nullable Routine drop,
            IntFunction<Routine> resolver,
            Supplier<TypeView> type) {
        this.heapSize = heapSize;
        this.type = type;
        this.storage = storage;
        this.ownPointer = ownPointer;
        this.bareInBox = bareInBox;
        this.withoutData = withoutData;
        this.size = size;
        this.align = align;
        this.drop = drop;
        this.resolver = resolver;
    }

    /** The bytes that Rust gives the type. */
    public long size() {
        return size;
    }

    public long align() {
        return align;
    }

    /** The bytes that a value counts for toward the heap's limit. */
    public long heapSize() {
        return heapSize;
    }

    public TypeView type() {
        return type.get();
    }

    /** Takes the value and drops it; null if there is nothing to do. */
    public @Nullable Routine drop() {
        return drop;
    }

    public @Nullable Object valueAt(Object pointer) {
        return ownPointer ? pointer : ((Ref) pointer).get(storage);
    }

    public @Nullable Object pass(Object pointer, Dyn.Passing passing) {
        return passing == Dyn.Passing.VALUE || (passing == Dyn.Passing.BOX && bareInBox) ? valueAt(pointer) : pointer;
    }

    /** A pointer to the last field of a struct whose other fields have the shape {@code before}. */
    public Object pointerToLast(Struct struct, Shape before) {
        if (withoutData) {
            return Values.UNIT;
        }
        int position = storage == Storage.OBJECT ? before.objects() : before.words();
        return ownPointer ? Values.present(struct.get(storage.kind(), position)) : new Ref(struct, position);
    }

    /** Makes what {@link #pointerToLast} looks into: the other fields of {@code struct}, and then the value at {@code pointer}. */
    public Struct withLast(Struct struct, Shape before, Object pointer) {
        boolean object = !withoutData && storage == Storage.OBJECT;
        boolean word = !withoutData && !object;
        Struct whole = new Shape(before.words() + (word ? 1 : 0), before.objects() + (object ? 1 : 0)).allocate();
        before.copy(struct, whole);
        if (!withoutData) {
            whole.set(storage.kind(), object ? before.objects() : before.words(), valueAt(pointer));
        }
        return whole;
    }

    public Routine method(int number) {
        Routine[] known = methods;
        return number < known.length && known[number] != null ? known[number] : resolve(number);
    }

    @TruffleBoundary
    private Routine resolve(int number) {
        Routine method = resolver.apply(number);
        // Losing another thread's entry is harmless: the resolver gives the same routine again.
        Routine[] known = methods;
        Routine[] grown = Arrays.copyOf(known, Math.max(known.length, number + 1));
        grown[number] = method;
        methods = grown;
        return method;
    }
}
