package org.rustlike.runtime.type;

import com.oracle.truffle.api.CompilerDirectives.ValueType;

/**
 * A trait object behind any pointer.
 *
 * @param pointer what a {@code &mut} to the hidden value is, or to the struct that ends in it
 */
@ValueType
public record Dyn(Object pointer, MethodTable table) {
    /** How code that knows the hidden type takes the value: as a {@code T} or {@code &T}, a {@code &mut T} or a {@code Box<T>}. */
    public enum Passing {
        VALUE,
        POINTER,
        BOX
    }
}
