package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.RootNode;
import org.jspecify.annotations.Nullable;

/** One function with all its type arguments, which is lowered when it is first called. */
public final class Routine {
    /** How a call asks for lazy lowering. */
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

    @TruffleBoundary
    private synchronized RootCallTarget lower() {
        RootCallTarget known = target;
        if (known == null) {
            known = lowerer.lower().getCallTarget();
            target = known;
        }
        return known;
    }
}
