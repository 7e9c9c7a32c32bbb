package org.rustlike.lowering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ExprNode;
import org.rustlike.runtime.Site;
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
final class Activation {
    final Lowering lowering;
    final Program program;
    final FrameBuilder frame;
    final Access access;
    final Inliner inliner;
    final Usage usage;
    final FrameMemory memory;
    final LoweringLimits limits;
    /** Whether this is the user's code, which has sites and statements. */
    final boolean visible;

    final Locals locals = new Locals(this);
    final Places places = new Places(this);
    final AssignmentLowering assignments = new AssignmentLowering(this);
    final Expressions expressions = new Expressions(this);
    final Control control = new Control(this);
    final Matches matches = new Matches(this);
    final Attempts attempts = new Attempts(this);
    final Calls calls = new Calls(this);

    final Body body;
    final List<Ty> typeArguments;

    /** Starts a function. */
    Activation(Lowering lowering, Body body, List<Ty> typeArguments, boolean visible, boolean runsOnce) {
        this.lowering = lowering;
        this.program = lowering.program();
        this.frame = new FrameBuilder();
        this.access = new Access(frame, lowering.layouts());
        this.inliner = new Inliner(runsOnce);
        this.usage = lowering.usage(body);
        this.memory = new FrameMemory(lowering.layouts());
        this.limits = new LoweringLimits(usage.size());
        this.visible = visible;
        this.body = body;
        this.typeArguments = typeArguments;
    }

    /** Starts a body that is inlined into the function of {@code caller}. */
    Activation(Activation caller, Body body, List<Ty> typeArguments) {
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

    Ty type(Ty generic) {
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

    @Nullable
    Site site(Span span) {
        return visible ? lowering.site(span) : null;
    }

    /** Whether to report what this code does with heap objects. */
    boolean traces() {
        return visible && lowering.layouts().options().traceHeap();
    }

    ExprNode value(TExpr expr) {
        return expressions.lower(expr, null);
    }

    ExprNode effect(TExpr expr) {
        return expressions.lower(expr, Location.NOWHERE);
    }

    ExprNode lower(TExpr expr, @Nullable Location destination) {
        return expressions.lower(expr, destination);
    }
}
