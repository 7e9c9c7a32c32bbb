package org.rustlike.lowering.body;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.LoweringLimits;
import org.rustlike.lowering.place.FrameBuilder;
import org.rustlike.lowering.place.FrameMemory;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.tree.LocalUsage;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.error.Site;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/**
 * The lowering of one body with one list of type arguments: that of a whole function, or of a call inlined into one.
 *
 * <p>An expression is lowered toward a destination. With none, its node gives the value. With one, its node is a
 * statement that stores the value there: so each branch writes its own result, an aggregate can be built straight into
 * slots, and a jump has only statements between it and its target.
 */
public final class BodyLowering {
    public final Lowering lowering;
    public final Program program;
    final FrameBuilder frame;
    public final PlaceAccess access;
    final Inliner inliner;
    final LocalUsage usage;
    final FrameMemory memory;
    final LoweringLimits limits;
    /** Whether this is the user's code, which has sites and statements. */
    final boolean visible;

    final LocalSlots locals = new LocalSlots(this);
    public final PlaceLowering places = new PlaceLowering(this);
    final AssignmentLowering assignments = new AssignmentLowering(this);
    final ExpressionLowering expressions = new ExpressionLowering(this);
    final ControlFlowLowering control = new ControlFlowLowering(this);
    final MatchLowering matches = new MatchLowering(this);
    final OptionJumpLowering optionJumps = new OptionJumpLowering(this);
    final CallLowering calls = new CallLowering(this);
    final LoanLowering loans = new LoanLowering(this);

    /** How many {@code const} blocks are around what is being lowered. What they make is not on the heap, and is not traced. */
    int constantBlocks;

    final Body body;
    final List<Ty> typeArguments;

    /** Starts a function. */
    BodyLowering(Lowering lowering, Body body, List<Ty> typeArguments, boolean visible, boolean runsOnce) {
        this.lowering = lowering;
        this.program = lowering.program();
        this.frame = new FrameBuilder();
        this.access = new PlaceAccess(frame, lowering.layouts());
        this.inliner = new Inliner(runsOnce);
        this.usage = lowering.usage(body);
        this.memory = new FrameMemory(lowering.layouts());
        this.limits = new LoweringLimits(usage.size());
        this.visible = visible;
        this.body = body;
        this.typeArguments = typeArguments;
    }

    /** Starts a body that is inlined into the function of {@code caller}. */
    BodyLowering(BodyLowering caller, Body body, List<Ty> typeArguments) {
        this.lowering = caller.lowering;
        this.program = caller.program;
        this.frame = caller.frame;
        this.access = caller.access;
        this.inliner = caller.inliner;
        this.usage = lowering.usage(body);
        this.memory = caller.memory;
        this.limits = caller.limits;
        this.visible = false;
        this.body = body;
        this.typeArguments = typeArguments;
    }

    public Ty type(Ty generic) {
        return generic instanceof Prim ? generic : program.instantiate(generic, typeArguments);
    }

    List<Ty> types(List<Ty> generic) {
        List<Ty> types = new ArrayList<>(generic.size());
        for (Ty ty : generic) {
            types.add(type(ty));
        }
        return types;
    }

    Layout layout(Ty generic) {
        return lowering.layouts().of(type(generic));
    }

    public @Nullable Site site(Span span) {
        return visible ? lowering.site(span) : null;
    }

    /** Whether to report what this code does with heap objects. */
    boolean traces() {
        return visible && constantBlocks == 0 && lowering.layouts().options().traceHeap();
    }

    public ExprNode value(TExpr expr) {
        return expressions.lower(expr, null);
    }

    public ExprNode effect(TExpr expr) {
        return expressions.lower(expr, PlaceRef.NOWHERE);
    }

    public ExprNode lower(TExpr expr, @Nullable PlaceRef destination) {
        return expressions.lower(expr, destination);
    }
}
