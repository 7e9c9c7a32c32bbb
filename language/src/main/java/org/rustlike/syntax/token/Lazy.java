package org.rustlike.syntax.token;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use, from any thread. */
public final class Lazy<T> {
    private final @Nullable Supplier<T> supplier;
    private volatile @Nullable T value;

    private Lazy(@Nullable Supplier<T> supplier, @Nullable T value) {
        this.supplier = supplier;
        this.value = value;
    }

    public static <T> Lazy<T> of(T value) {
        return new Lazy<>(null, value);
    }

    public static <T> Lazy<T> deferred(Supplier<T> supplier) {
        return new Lazy<>(supplier, null);
    }

    public boolean isDeferred() {
        return supplier != null;
    }

    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    /** The value if it has been computed, else null. */
    public @Nullable T peek() {
        return value;
    }

    private synchronized T compute() {
        T result = value;
        if (result == null) {
            result = Objects.requireNonNull(supplier).get();
            value = result;
        }
        return result;
    }
}
