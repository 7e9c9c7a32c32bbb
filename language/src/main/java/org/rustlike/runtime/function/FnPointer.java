package org.rustlike.runtime.function;

import com.oracle.truffle.api.CompilerDirectives.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * A value of a {@code fn} type.
 *
 * @param environment the first argument, if the routine is a closure's
 */
@ValueType
public record FnPointer(Routine routine, @Nullable Object environment) {}
