package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * A {@code &mut} to a value that is no object of its own, such as a number: the {@link Struct} or Java array that holds
 * it, and its position there.
 */
@ValueType
public record Ref(Object holder, int position) {
    /** A holder that is neither a struct nor an array: a value that unsafe code sees in the bytes of others. */
    public interface View {
        @Nullable
        Object get();

        void set(@Nullable Object value);
    }

    /** Points at a new cell that holds {@code value}. */
    public static Ref to(Kind kind, @Nullable Object value) {
        Struct cell = Shape.CELL.allocate();
        cell.set(kind, 0, value);
        return new Ref(cell, 0);
    }

    public @Nullable Object get(Storage storage) {
        if (holder instanceof View view) {
            return view.get();
        }
        return holder instanceof Struct struct ? struct.get(storage.kind(), position) : storage.get(holder, position);
    }
}
