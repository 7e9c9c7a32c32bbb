package org.rustlike.lowering.body;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.types.Instance;
import org.rustlike.types.TExpr;

/** Lowers the calls of the functions in {@code intrinsics.rs}. That needs the lowering of bodies, and so is built above it. */
public interface IntrinsicLowering {
    /** The node for a call. What must happen first goes into {@code steps}. */
    ExprNode lower(
            BodyLowering code,
            Instance.Function intrinsic,
            List<TExpr> args,
            BlockBuilder steps,
            @Nullable PlaceRef destination);

    /** The place that a call gives a reference to; null if the intrinsic is not one of those. */
    @Nullable
    PlaceRef target(BodyLowering code, Instance.Function intrinsic, List<TExpr> args, BlockBuilder steps);
}
