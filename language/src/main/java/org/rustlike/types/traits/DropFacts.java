package org.rustlike.types.traits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** What dropping a value of some type does. A type that is not fully known is assumed to do the most. */
public record DropFacts(TypeContext context) {
    private static final int MAX_DEPTH = 32;

    /** The type's {@code impl Drop}. */
    public @Nullable ImplDef destructor(AdtDef adt) {
        for (ImplDef impl : context.impls()
                .ofTrait(context.trait(LangItem.DROP), List.of(context.items().type(adt)))) {
            if (context.items().type(impl) instanceof Ty.Adt self && self.def() == adt) {
                return impl;
            }
        }
        return null;
    }

    /** Whether dropping some value of the type may run a destructor or free memory. */
    public boolean hasDropGlue(Ty ty) {
        Set<Ty> seen = new HashSet<>();
        Fuel fuel = new Fuel("finding what this type drops");
        Deque<Ty> waiting = new ArrayDeque<>(List.of(ty));
        for (Ty part = waiting.poll(); part != null; part = waiting.poll()) {
            fuel.spend();
            if (part instanceof Ty.Param
                    || part instanceof Ty.Projection
                    || part instanceof Ty.Opaque
                    || part instanceof Ty.Dyn
                    || Types.is(part, LangItem.BOX)
                    || Types.is(part, LangItem.ARRAY_BUFFER)
                    || (part instanceof Ty.Adt adt && destructor(adt.def()) != null)) {
                return true;
            }
            owned(part).stream().filter(seen::add).forEach(waiting::add);
        }
        return false;
    }

    /** Whether a type owns itself with a larger argument, so that listing what it drops has no end. */
    public boolean growsWithoutEnd(AdtDef adt) {
        Deque<Ty> waiting =
                new ArrayDeque<>(InlineParts.of(context, context.items().type(adt)));
        for (Ty part = waiting.poll(); part != null; part = waiting.poll()) {
            if (part instanceof Ty.Adt inner && inner.def() == adt) {
                if (inner.args().stream()
                        .anyMatch(
                                arg -> arg instanceof Ty.Compound && Types.contains(arg, Ty.Param.class::isInstance))) {
                    return true;
                }
            } else if (part instanceof Ty.Tuple
                    || Types.is(part, LangItem.BOX)
                    || Types.is(part, LangItem.OPTION)
                    || Types.is(part, LangItem.VEC)) {
                waiting.addAll(Types.parts(part));
            }
        }
        return false;
    }

    /** The parts of a type that a destructor may look into, whose lifetimes must so last until the drop. */
    public List<Ty> usedByDrop(Ty ty) {
        List<Ty> used = new ArrayList<>();
        collect(ty, used, new HashSet<>(), new Fuel("finding what this type drops"), 0);
        return used;
    }

    private void collect(Ty ty, List<Ty> used, Set<Ty> seen, Fuel fuel, int depth) {
        fuel.spend();
        if (ty instanceof Ty.Projection && depth <= MAX_DEPTH && !Types.contains(ty, Ty.Param.class::isInstance)) {
            // Working it out loses its lifetimes, so it counts whole if any part of it does.
            List<Ty> inside = new ArrayList<>();
            Ty value = new Solver(context, List.of())
                    .normalizeNow(ty, context.crate().root().span());
            if (!(value instanceof Ty.Projection || Types.hasVariables(value))) {
                collect(value, inside, new HashSet<>(), fuel, depth + 1);
            } else {
                inside.add(ty);
            }
            if (!inside.isEmpty()) {
                used.add(ty);
            }
        } else if (ty instanceof Ty.Param
                || ty instanceof Ty.Projection
                || ty instanceof Ty.Opaque
                || ty instanceof Ty.Dyn
                || depth > MAX_DEPTH) {
            used.add(ty);
        } else if (ty instanceof Ty.Adt adt && looksAtContents(destructor(adt.def()))) {
            used.add(ty);
        } else if (ty instanceof Ty.Compound && seen.add(ty)) {
            for (Ty part : owned(ty)) {
                collect(part, used, seen, fuel, depth + 1);
            }
        }
    }

    private static boolean looksAtContents(@Nullable ImplDef destructor) {
        return destructor != null && !destructor.hasCompilerAttribute("may_dangle");
    }

    private List<Ty> owned(Ty ty) {
        if (ty instanceof Ty.Array array && array.length().equals(Ty.Const.of(0))) {
            return List.of();
        }
        if (ty instanceof Ty.Closure closure) {
            return closure.def().isFinished() ? closure.captureTypes() : List.of();
        }
        if (ty instanceof Ty.Tuple || ty instanceof Ty.Array || ty instanceof Ty.Slice) {
            return Types.parts(ty);
        }
        if (!(ty instanceof Ty.Adt adt)) {
            return List.of();
        }
        AdtDef def = adt.def();
        if (def.isUnion()) {
            return List.of();
        }
        if (def.isStandard()) {
            if (LangItem.PHANTOM_DATA.is(def) || LangItem.POINTER.is(def) || LangItem.UNDROPPED.is(def)) {
                return List.of();
            }
            // A container drops its elements, wherever it keeps them.
            if (LangItem.BOX.is(def) || LangItem.ARRAY_BUFFER.is(def) || destructor(def) != null) {
                return adt.args();
            }
        }
        return InlineParts.of(context, adt);
    }

    /** Whether a value holds a cell itself, not behind a pointer. */
    public boolean hasInteriorMutability(Ty ty) {
        return InlineParts.any(context, ty, part -> Types.is(part, LangItem.INTERIOR));
    }
}
