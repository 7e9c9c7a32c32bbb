package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;

/** Helpers for values in their boxed form, as {@code execute} and calls pass them. */
public final class Values {
    /** The value of {@code ()}, and of every other type without data. */
    public static final Long UNIT = 0L;

    private Values() {}

    /** A value whose static type says that it is neither {@code None} nor moved. */
    @SuppressWarnings("NullAway") // The type checker has proved it, and a test here would run on every access.
    public static Object present(@Nullable Object value) {
        return value;
    }

    /** A cast for compiled code. Java's lets null pass, which takes the compiler several more instructions. */
    public static <T> T exactly(Object value, Class<T> type) {
        if (!CompilerDirectives.isExact(value, type)) {
            throw CompilerDirectives.shouldNotReachHere();
        }
        return CompilerDirectives.castExact(value, type);
    }

    /** A {@code bool} as a boxed value. */
    public static Long of(boolean value) {
        return value ? 1L : 0L;
    }
}
