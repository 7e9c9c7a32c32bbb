package org.rustlike.lowering.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.tree.Effects;
import org.rustlike.lowering.tree.LocalUsage;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.names.LangItem;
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

    /** In a function that {@code runsOnce}, such as {@code main}, only calls inside loops are worth inlining. */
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
        LocalUsage body =
                lowering.usage(Objects.requireNonNull(lowering.program().body(def)));
        return asked ? body.size() <= MAX_SIZE_IF_ASKED : body.size() <= MAX_SIZE && !body.loops();
    }

    /**
     * Only the library's own closures are inlined. An {@code FnOnce} stays a call, since its body must drop what it has
     * captured.
     */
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
        return def.name().equals("fmt") || LangItem.FORMATTING.holds(def);
    }

    ExprNode inline(BodyLowering caller, Instance.Function function, List<TExpr> args, @Nullable PlaceRef destination) {
        Body body = Objects.requireNonNull(caller.program.body(function.def()));
        return inline(caller, function, new BodyLowering(caller, body, function.args()), args, destination);
    }

    ExprNode inline(BodyLowering caller, Ty.Closure closure, List<TExpr> args, @Nullable PlaceRef destination) {
        return inline(
                caller, closure, new BodyLowering(caller, closure.def().body(), closure.args()), args, destination);
    }

    private ExprNode inline(
            BodyLowering caller, Object key, BodyLowering callee, List<TExpr> args, @Nullable PlaceRef destination) {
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
            BodyLowering caller,
            List<TExpr> args,
            int index,
            BodyLowering callee,
            Local parameter,
            BlockBuilder scope) {
        TExpr argument = args.get(index);
        Layout layout = callee.layout(parameter.ty());
        if (callee.locals.canAlias(parameter)) {
            PlaceRef known = standingPlace(caller, simplified(argument), args.subList(index + 1, args.size()), scope);
            if (known == null && !layout.isSplittable()) {
                ExprNode value = caller.value(argument);
                known = value instanceof ConstantNodes.Known
                        ? PlaceRef.of(layout.kind(), value)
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

    /** Removes operations that have no effect at run time: a change of lifetime, or the reborrow of a borrow. */
    private static TExpr simplified(TExpr expr) {
        if (expr instanceof TExpr.Convert convert && convert.conversion().changesNothing()) {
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

    /**
     * The place that already holds an argument, if the value stays there unchanged during the call, so that the
     * parameter needs no slot of its own. Otherwise null.
     */
    private static @Nullable PlaceRef standingPlace(
            BodyLowering caller, TExpr argument, List<TExpr> later, BlockBuilder scope) {
        if (argument instanceof TExpr.Borrow borrow && staysPut(caller, borrow.place())) {
            if (!borrow.ty().mutable() && caller.layout(borrow.ty()).isRef()) {
                return null;
            }
            PlaceRef target = caller.places.locate(borrow.place(), scope);
            return borrow.ty().mutable()
                    ? new PlaceRef.Borrowed(target, caller.layout(borrow.place().ty()))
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
        PlaceRef location = caller.locals.location(variable.local());
        return location instanceof PlaceRef.Split
                        || caller.layout(variable.ty()).copier() == null
                ? location
                : null;
    }

    /** Whether a borrowed place is reached the same way throughout the borrow. A reference on the way could be changed. */
    private static boolean staysPut(BodyLowering caller, Place place) {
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
