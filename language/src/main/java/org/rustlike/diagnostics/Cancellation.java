package org.rustlike.diagnostics;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one point at which checking looks for a request to stop, which is an interrupt of its thread. Every loop whose
 * length a source controls passes through {@link #check}.
 */
public final class Cancellation {
    private static final ThreadLocal<Boolean> DEFERRED = ThreadLocal.withInitial(() -> false);

    private Cancellation() {}

    /**
     * Gives up if the thread was interrupted. The interrupt stays set, so a caller that catches this meets it again.
     *
     * @throws CancellationException if it was
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted() && !DEFERRED.get()) {
            throw new CancellationException();
        }
    }

    /** Runs work that other sources share to its end, since they would find it half done. Its length must not be a source's choice. */
    public static <T extends @Nullable Object> T deferredDuring(Supplier<T> work) {
        boolean outer = DEFERRED.get();
        DEFERRED.set(true);
        try {
            return work.get();
        } finally {
            DEFERRED.set(outer);
        }
    }
}
