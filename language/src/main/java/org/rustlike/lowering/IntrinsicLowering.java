package org.rustlike.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ExprNode;
import org.rustlike.types.Instance;
import org.rustlike.types.TExpr;

/** Lowers the calls of the functions in {@code intrinsics.rs}. That needs the lowering of bodies, and so is built above it. */
public interface IntrinsicLowering {
    /** The node for a call. What must happen first goes into {@code steps}. */
    ExprNode lower(
            Activation code,
            Instance.Function intrinsic,
            List<TExpr> args,
            Sequence steps,
            @Nullable Location destination);

    /** The place that a call gives a reference to; null if the intrinsic is not one of those. */
    @Nullable
    Location target(Activation code, Instance.Function intrinsic, List<TExpr> args, Sequence steps);
}
