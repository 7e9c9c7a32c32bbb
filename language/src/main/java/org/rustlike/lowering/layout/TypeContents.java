package org.rustlike.lowering.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Instance;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Answers the questions that take a walk through everything that a type holds, such as whether it needs dropping. */
public final class TypeContents {
    private final Layouts layouts;
    private final Program program;
    private final Map<Ty, Boolean> needingDrop = new HashMap<>();

    TypeContents(Layouts layouts) {
        this.layouts = layouts;
        this.program = layouts.program();
    }

    /** Whether dropping a value runs any code. */
    public boolean needsDrop(Ty ty) {
        if (ty instanceof Prim || ty instanceof Ty.Ref) {
            return false;
        }
        Boolean needs = needingDrop.get(ty);
        if (needs == null) {
            needs = reachesDrop(ty, layouts.accounts(), new HashSet<>());
            needingDrop.put(ty, needs);
        }
        return needs;
    }

    /** Whether dropping a value does more than release memory. */
    public boolean runsDestructor(Ty ty) {
        return reachesDrop(ty, false, new HashSet<>());
    }

    /** Whether Rust would give the type drop code. */
    public boolean ownsResources(Ty ty) {
        return reachesDrop(ty, true, new HashSet<>());
    }

    private boolean reachesDrop(Ty ty, boolean memoryCounts, Set<Ty> seen) {
        if (ty instanceof Prim
                || ty instanceof Ty.Ref
                || Types.is(ty, LangItem.POINTER)
                || Types.is(ty, LangItem.UNDROPPED)
                || !seen.add(ty)) {
            return false;
        }
        if (ty instanceof Ty.Dyn
                || (memoryCounts && (Types.is(ty, LangItem.BOX) || Types.is(ty, LangItem.ARRAY_BUFFER)))) {
            return true;
        }
        List<Ty> parts = parts(ty);
        Instance.Function destructor = ty instanceof Ty.Adt ? program.destructor(ty) : null;
        if (destructor != null) {
            if (memoryCounts || !onlyDropsContents(destructor.def())) {
                return true;
            }
            parts.addAll(((Ty.Adt) ty).args());
        }
        for (Ty part : parts) {
            if (reachesDrop(part, memoryCounts, seen)) {
                return true;
            }
        }
        return false;
    }

    private static boolean onlyDropsContents(FnDef destructor) {
        Def impl = destructor.parent();
        return destructor.isStandard() && impl != null && impl.has("may_dangle") && !impl.has("always_drop");
    }

    /** Whether anything that a value leads to can change, so that contexts must not share it. */
    public boolean reachesInterior(Ty ty) {
        return reaches(
                ty,
                part -> part instanceof Ty.Dyn
                        || Types.is(part, LangItem.INTERIOR)
                        || Types.is(part, LangItem.POINTER)
                        || (part instanceof Ty.Adt adt && adt.def().isUnion()),
                new HashSet<>());
    }

    /** Whether a part of a value itself, and not of what it points at, can change behind a {@code &}. */
    boolean hasInterior(Ty ty) {
        return hasInterior(ty, new HashSet<>());
    }

    private boolean hasInterior(Ty ty, Set<Ty> seen) {
        if (ty instanceof Ty.Dyn || Types.is(ty, LangItem.INTERIOR)) {
            return true;
        }
        boolean points = ty instanceof Ty.Ref
                || Types.is(ty, LangItem.BOX)
                || Types.is(ty, LangItem.POINTER)
                || Types.is(ty, LangItem.ARRAY_BUFFER);
        return !points && seen.add(ty) && parts(ty).stream().anyMatch(part -> hasInterior(part, seen));
    }

    /** Whether a value may hold a reference. A trait object may, since lowering no longer knows its lifetime. */
    public boolean holdsReferences(Ty ty) {
        return reaches(ty, part -> part instanceof Ty.Ref || part instanceof Ty.Dyn, new HashSet<>());
    }

    public boolean mayRunUserDrop(Ty ty) {
        return reaches(
                ty,
                part -> part instanceof Ty.Dyn
                        || (part instanceof Ty.Adt adt && !adt.def().isStandard() && program.destructor(part) != null),
                new HashSet<>());
    }

    private boolean reaches(Ty ty, Predicate<Ty> wanted, Set<Ty> seen) {
        if (wanted.test(ty)) {
            return true;
        }
        if (seen.add(ty)) {
            for (Ty part : parts(ty)) {
                if (reaches(part, wanted, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Ty> parts(Ty ty) {
        List<Ty> parts = new ArrayList<>();
        if (ty instanceof Ty.Array
                || ty instanceof Ty.Slice
                || ty instanceof Ty.Ref
                || Types.is(ty, LangItem.BOX)
                || Types.is(ty, LangItem.ARRAY_BUFFER)
                || Types.is(ty, LangItem.POINTER)) {
            parts.add(Layouts.elementOf(ty));
        } else if (ty instanceof Ty.Adt adt) {
            for (int i = 0; i < adt.def().variants().size(); i++) {
                parts.addAll(layouts.fieldTypes(ty, i));
            }
        } else if (ty instanceof Ty.Tuple || ty instanceof Ty.Closure) {
            parts.addAll(layouts.fieldTypes(ty, 0));
        }
        return parts;
    }
}
