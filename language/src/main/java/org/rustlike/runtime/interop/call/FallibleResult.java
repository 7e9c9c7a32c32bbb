package org.rustlike.runtime.interop.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;

/** The type {@code Result<T, String>}, which turns the host's exceptions into {@code Err}. */
record FallibleResult(TypeView type) {
    /** Null for any other type. */
    static @Nullable FallibleResult of(TypeView type) {
        boolean fits =
                type.category() == Category.RESULT && type.fieldType(1, 0).category() == Category.TEXT;
        return fits ? new FallibleResult(type) : null;
    }

    @Nullable
    Object ok(@Nullable Object value) {
        return Objects.requireNonNull(type.tools().factory(0)).build(value);
    }

    @Nullable
    Object err(String message) {
        return Objects.requireNonNull(type.tools().factory(1))
                .build(type.fieldType(1, 0).tools().text(message));
    }

    /** A limit, an exit, an interrupt and a host's {@link Error} are no {@code Err}, and go on unwinding. */
    @TruffleBoundary
    @Nullable
    Object caught(RunContext context, AbstractTruffleException failure) {
        HostEntry.get(null).requireRunning();
        restoreInterrupt(context, failure);
        Throwable cause = context.env().isHostException(failure) ? context.env().asHostException(failure) : failure;
        if (cause instanceof Error || HostEntry.isStop(failure)) {
            throw failure;
        }
        return err(
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getName()));
    }

    /** An {@link InterruptedException} from the host has cleared the thread's flag, which the host's callers still need. */
    @TruffleBoundary
    static void restoreInterrupt(RunContext context, AbstractTruffleException failure) {
        if (context.env().isHostException(failure)
                && context.env().asHostException(failure) instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
    }
}
