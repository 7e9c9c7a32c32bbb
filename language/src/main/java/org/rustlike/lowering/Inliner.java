package org.rustlike.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.types.Body;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Instance;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/**
 * Inlines the library's small functions into one function. That spares the interpreter most calls, and the {@code
 * Option}s and references that would pass between them. The user's functions stay calls, for traces and debuggers.
 */
final class Inliner {
    /** Sizes count the nodes of the typed tree, so they do not depend on how the library is formatted. */
    private static final int MAX_SIZE = 78;

    private static final int MAX_SIZE_IF_ASKED = 330;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_PER_CALL = 48;
    private static final int MAX_PER_FUNCTION = 600;

    /** The functions and closures that are being inlined. */
    private final List<Object> active = new ArrayList<>();

    private final boolean runsOnce;
    private int loopDepth;
    private int coldDepth;
    private int inlinedInCall;
    private int inlinedInFunction;

    /** If the function {@code runsOnce}, only its loops are worth the effort. */
    Inliner(boolean runsOnce) {
        this.runsOnce = runsOnce;
    }

    void enterLoop() {
        loopDepth++;
    }

    void leaveLoop() {
        loopDepth--;
    }

    void enterColdCode() {
        coldDepth++;
    }

    void leaveColdCode() {
        coldDepth--;
    }

    boolean accepts(Lowering lowering, Instance.Function function) {
        FnDef def = function.def();
        boolean asked = def.has("inline");
        if (def.item().body() == null
                || !Lowering.isInternal(def)
                || def.has("cold")
                || !hasRoomFor(lowering, function)
                || (!asked && isFormatting(def))) {
            return false;
        }
        Usage body = lowering.usage(Objects.requireNonNull(lowering.program().body(def)));
        return asked ? body.size() <= MAX_SIZE_IF_ASKED : body.size() <= MAX_SIZE && !body.loops();
    }

    /** A closure that is called only once may own what it has captured, and stays a call. */
    boolean accepts(Lowering lowering, Ty.Closure closure) {
        Body body = closure.def().body();
        return lowering.site(body.span()) == null
                && closure.def().kind() != ClosureDef.Kind.FN_ONCE
                && hasRoomFor(lowering, closure)
                && !lowering.usage(body).loops();
    }

    private boolean hasRoomFor(Lowering lowering, Object callee) {
        return !lowering.layouts().options().traceHeap()
                && coldDepth == 0
                && !(runsOnce && loopDepth == 0)
                && active.size() < MAX_DEPTH
                && (active.isEmpty() || inlinedInCall < MAX_PER_CALL)
                && inlinedInFunction < MAX_PER_FUNCTION
                && !active.contains(callee);
    }

    /** Formatting is mostly on cold paths, and slow enough on the others that a call does not show. */
    private static boolean isFormatting(FnDef def) {
        return def.name().equals("fmt") || def.path().startsWith("fmt::");
    }

    ExprNode inline(Activation caller, Instance.Function function, List<TExpr> args, @Nullable Location destination) {
        Body body = Objects.requireNonNull(caller.program.body(function.def()));
        return inline(caller, function, new Activation(caller, body, function.args()), args, destination);
    }

    ExprNode inline(Activation caller, Ty.Closure closure, List<TExpr> args, @Nullable Location destination) {
        return inline(caller, closure, new Activation(caller, closure.def().body(), closure.args()), args, destination);
    }

    private ExprNode inline(
            Activation caller, Object key, Activation callee, List<TExpr> args, @Nullable Location destination) {
        Body body = callee.body;
        int depth = active.size();
        ExprNode node = callee.control.body(body, destination, scope -> {
            for (int i = 0; i < args.size(); i++) {
                pass(caller, args, i, callee, body.params().get(i), scope);
            }
            inlinedInCall = depth == 0 ? 1 : inlinedInCall + 1;
            inlinedInFunction++;
            active.add(key);
        });
        active.removeLast();
        return node;
    }

    private static void pass(
            Activation caller, List<TExpr> args, int index, Activation callee, Local parameter, Sequence scope) {
        TExpr argument = args.get(index);
        Layout layout = callee.layout(parameter.ty());
        if (callee.locals.canAlias(parameter)) {
            Location known = standingPlace(caller, simplified(argument), args.subList(index + 1, args.size()), scope);
            if (known == null && !layout.isSplittable()) {
                ExprNode value = caller.value(argument);
                known = value instanceof ConstantNodes.Known
                        ? Location.of(layout.kind(), value)
                        : scope.spill(layout.kind(), value);
            }
            if (known != null) {
                callee.locals.alias(parameter, known);
                return;
            }
        }
        callee.locals.declare(parameter, scope, argument.span(), true);
        scope.add(callee.locals.initialise(parameter, destination -> caller.lower(argument, destination)));
    }

    /** Takes off what does nothing: a change of lifetime, or the reborrow of a borrow. */
    private static TExpr simplified(TExpr expr) {
        if (expr instanceof TExpr.Convert convert && convert.conversion() == TExpr.Conversion.SUBTYPE) {
            return simplified(convert.operand());
        }
        if (expr instanceof TExpr.Borrow borrow
                && borrow.place() instanceof Place.Deref deref
                && deref.base() instanceof Place.Temporary temporary
                && simplified(temporary.value()) instanceof TExpr.Borrow inner) {
            return new TExpr.Borrow(borrow.ty(), borrow.span(), inner.place(), false);
        }
        return expr;
    }

    /** Where an argument's value is, if it will be there for as long as the call lasts. */
    private static @Nullable Location standingPlace(
            Activation caller, TExpr argument, List<TExpr> later, Sequence scope) {
        if (argument instanceof TExpr.Borrow borrow && staysPut(caller, borrow.place())) {
            Location target = caller.places.locate(borrow.place(), scope);
            return borrow.ty().mutable()
                    ? new Location.Borrowed(target, caller.layout(borrow.place().ty()))
                    : target;
        }
        if (!(argument instanceof TExpr.Read read)
                || !(read.place() instanceof Place.Variable variable)
                || caller.usage.isPointedAt(variable.local())) {
            return null;
        }
        for (TExpr other : caller.usage.changes(variable.local()) ? later : List.<TExpr>of()) {
            if (Effects.mayWrite(other, false)) {
                return null;
            }
        }
        Location location = caller.locals.location(variable.local());
        return location instanceof Location.Split
                        || caller.layout(variable.ty()).copier() == null
                ? location
                : null;
    }

    /** Whether a borrowed place is reached the same way throughout the borrow. A reference on the way could be changed. */
    private static boolean staysPut(Activation caller, Place place) {
        if (place instanceof Place.Field field) {
            return staysPut(caller, field.base());
        }
        if (place instanceof Place.Deref deref) {
            return deref.base().ty() instanceof Ty.Ref
                    ? deref.base() instanceof Place.Variable root && !caller.usage.changes(root.local())
                    : staysPut(caller, deref.base());
        }
        return place instanceof Place.Variable;
    }
}
