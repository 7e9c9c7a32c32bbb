package org.rustlike.lowering.tree;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.PointerUse;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** What a body does with its locals, which decides where each can live. It holds for every instance of the body. */
public final class LocalUsage {
    private static final int NAMED = 1;
    private static final int ASSIGNED = 2;
    private static final int POINTED_AT = 4;
    private static final int LENT = 8;
    private static final int CONSTANT = 16;
    private static final int EXPOSED = 32;

    private final IdentityHashMap<Local, Integer> flags = new IdentityHashMap<>();
    private boolean returns;
    private boolean loops;
    private int size;

    private final boolean keepsPlaces;

    /** If the body {@code keepsPlaces}, a {@code &} to a local must know where that is, as a {@code &mut} does. */
    public LocalUsage(TExpr body, boolean keepsPlaces) {
        this.keepsPlaces = keepsPlaces;
        scan(body);
    }

    /** Whether a {@code return} is anywhere in the body. */
    public boolean returns() {
        return returns;
    }

    /** The number of nodes in the typed tree. */
    public int size() {
        return size;
    }

    public boolean loops() {
        return loops;
    }

    /** Whether a {@code &mut} is taken to the local or to a part of it. */
    public boolean isPointedAt(Local local) {
        return has(local, POINTED_AT);
    }

    /** Whether a {@code &} is taken to the local, or to a part of it that is more than a number. */
    public boolean isLent(Local local) {
        return has(local, LENT);
    }

    /** Whether a raw pointer is taken to the local or to a part of it. */
    public boolean isExposed(Local local) {
        return has(local, EXPOSED);
    }

    /** Whether a temporary holds the value of a named constant. */
    public boolean isConstant(Local local) {
        return has(local, CONSTANT);
    }

    public boolean changes(Local local) {
        return has(local, ASSIGNED | POINTED_AT);
    }

    /** Whether a temporary needs a slot, because it is named again, assigned to or borrowed mutably. */
    public boolean needsPlace(Local local) {
        return has(local, NAMED | ASSIGNED | POINTED_AT);
    }

    private boolean has(Local local, int wanted) {
        return (flags.getOrDefault(local, 0) & wanted) != 0;
    }

    private void scan(TExpr expr) {
        if (expr instanceof Place.Variable variable) {
            flag(variable.local(), NAMED);
        } else if (expr instanceof Place.Temporary temporary && temporary.value() instanceof TExpr.ConstRef) {
            flag(temporary.local(), CONSTANT);
        } else if (expr instanceof TExpr.Borrow borrow) {
            mark(
                    borrow.place(),
                    borrow.ty().mutable() || keepsPlaces
                            ? POINTED_AT
                            : borrow.place().ty() instanceof Prim ? 0 : LENT);
        } else if (expr instanceof TExpr.Call call) {
            markExposed(call);
        } else if (expr instanceof TExpr.Assign assign) {
            mark(assign.place(), ASSIGNED);
        } else if (expr instanceof TExpr.CompoundAssign assign) {
            mark(assign.place(), ASSIGNED);
        } else if (expr instanceof TExpr.Let let && let.value() instanceof Place place && pointsInto(let.pattern())) {
            mark(place, POINTED_AT);
        } else if (expr instanceof TExpr.Match match) {
            for (TExpr.Arm arm : match.arms()) {
                mark(match.scrutinee(), pointsInto(arm.pattern()) ? POINTED_AT : 0);
            }
        } else if (expr instanceof TExpr.For loop) {
            flag(loop.item(), pointsInto(loop.arm().pattern()) ? POINTED_AT : 0);
        }
        size++;
        returns |= expr instanceof TExpr.Return;
        loops |= expr instanceof TExpr.Loop || expr instanceof TExpr.For;
        for (TExpr operand : Effects.operands(expr)) {
            scan(operand);
        }
    }

    /** Notes the variable or temporary that a call takes a raw pointer into, if it takes one. */
    private void markExposed(TExpr.Call call) {
        boolean takesPointer = call.callee().ty() instanceof Ty.FnItem function
                && (LangItem.POINTER_FROM_REF.is(function.def()) || LangItem.POINTER_FROM_MUT.is(function.def()));
        Place start = takesPointer && call.args().getFirst() instanceof TExpr.Borrow borrow
                ? PointerUse.start(borrow.place())
                : null;
        if (start != null && !(start instanceof Place.Deref)) {
            mark(start, EXPOSED | POINTED_AT);
        }
    }

    /** Whether the pattern takes a {@code &mut} to a part of the matched place, and not to something that it points at. */
    private boolean pointsInto(Pattern pattern) {
        if (pattern instanceof Pattern.Binding binding
                && (binding.mode() == Pattern.Mode.MUTABLE || (keepsPlaces && binding.mode() == Pattern.Mode.SHARED))) {
            return true;
        }
        if (!(pattern instanceof Pattern.Deref)) {
            for (Pattern child : pattern.children()) {
                if (pointsInto(child)) {
                    return true;
                }
            }
        }
        return false;
    }

    private void mark(Place place, int flag) {
        Local owner = owner(place);
        if (owner != null) {
            flag(owner, flag);
        }
    }

    private void flag(Local local, int flag) {
        flags.put(local, flags.getOrDefault(local, 0) | flag);
    }

    /** The local that a place is part of; null if it lies behind a reference or in a static. */
    public static @Nullable Local owner(Place place) {
        if (place instanceof Place.Variable variable) {
            return variable.local();
        }
        if (place instanceof Place.Temporary temporary) {
            return temporary.local();
        }
        if (place instanceof Place.Field field) {
            return owner(field.base());
        }
        if (place instanceof Place.Index index) {
            return owner(index.base());
        }
        return place instanceof Place.Deref deref && !(deref.base().ty() instanceof Ty.Ref)
                ? owner(deref.base())
                : null;
    }
}
