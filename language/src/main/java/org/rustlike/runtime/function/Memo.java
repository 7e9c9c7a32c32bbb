package org.rustlike.runtime.function;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is worked out when it is first wanted. Threads do not wait for each other, since such a wait could not be
 * cancelled: each may work it out, and the first result stands.
 */
public final class Memo<T> implements Supplier<T> {
    private final Supplier<T> compute;
    private final AtomicReference<@Nullable T> value = new AtomicReference<>();

    public Memo(Supplier<T> compute) {
        this.compute = compute;
    }

    @Override
    public T get() {
        if (value.get() == null) {
            value.compareAndSet(null, compute.get());
        }
        return Objects.requireNonNull(value.get());
    }
}
