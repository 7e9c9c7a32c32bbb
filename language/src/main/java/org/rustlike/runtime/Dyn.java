package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.ValueType;

/**
 * A trait object behind any pointer.
 *
 * @param pointer what a {@code &mut} to the hidden value is, or to the struct that ends in it
 */
@ValueType
public record Dyn(Object pointer, MethodTable table) {}
