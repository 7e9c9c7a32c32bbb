package org.rustlike.runtime.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.Boundary;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.TypeView.Category;

/** The type {@code Result<T, String>}, which turns the host's exceptions into {@code Err}. */
record Fallible(TypeView type) {
    /** Null for any other type. */
    static @Nullable Fallible of(TypeView type) {
        boolean fits =
                type.category() == Category.RESULT && type.fieldType(1, 0).category() == Category.TEXT;
        return fits ? new Fallible(type) : null;
    }

    @Nullable
    Object ok(@Nullable Object value) {
        return Objects.requireNonNull(type.tools().recipe(0)).build(value);
    }

    @Nullable
    Object err(String message) {
        return Objects.requireNonNull(type.tools().recipe(1))
                .build(type.fieldType(1, 0).tools().text(message));
    }

    /** A limit, an exit, an interrupt and a host's {@link Error} are no {@code Err}, and go on unwinding. */
    @TruffleBoundary
    @Nullable
    Object caught(RunContext context, AbstractTruffleException failure) {
        Boundary.get(null).requireRunning();
        Throwable cause = context.env().isHostException(failure) ? context.env().asHostException(failure) : failure;
        if (cause instanceof InterruptedException) {
            // Throwing it has cleared the flag, which the host still needs.
            Thread.currentThread().interrupt();
        }
        if (cause instanceof Error || Boundary.isStop(failure)) {
            throw failure;
        }
        return err(
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getName()));
    }
}
