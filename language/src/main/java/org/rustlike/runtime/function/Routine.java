package org.rustlike.runtime.function;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One function with all its type arguments (what rustc calls an instance). It is lowered to a call target when it is
 * first called.
 */
public final class Routine {
    /** Makes the routine's nodes. */
    @FunctionalInterface
    public interface Lowerer {
        RootNode lower();
    }

    private final Lowerer lowerer;
    private volatile @Nullable RootCallTarget target;

    public Routine(Lowerer lowerer) {
        this.lowerer = lowerer;
    }

    public RootCallTarget target() {
        RootCallTarget known = target;
        return known != null ? known : lower();
    }

    /** No lock is held while lowering, since another context could not stop waiting for it. The first result stands. */
    @TruffleBoundary
    private RootCallTarget lower() {
        RootNode made = lowerer.lower();
        synchronized (this) {
            // Tools learn of a root when it gets its target, and no thread may run it before they have set their
            // breakpoints.
            RootCallTarget first = Objects.requireNonNullElseGet(target, made::getCallTarget);
            target = first;
            return first;
        }
    }
}
