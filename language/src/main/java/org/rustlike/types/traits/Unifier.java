package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Makes types equal by giving values to inference variables, and can take that back. */
public class Unifier {
    /** How lifetimes are treated. Inference ignores them; the borrow checker turns them into constraints. */
    public interface Regions {
        Regions IGNORED = new Regions() {};

        default Region fresh() {
            return Region.ERASED;
        }

        default void equate(Region a, Region b) {}

        default void outlives(Clause.Outlives clause) {}
    }

    private static final int MAX_PARTS_EQUATED = 10_000_000;

    final Regions regions;
    private final List<Runnable> undo = new ArrayList<>();
    private final List<Runnable> onCommit = new ArrayList<>();
    private int openTrials;
    private int bindings;

    /** Counts within one unification, since variables can make two small types share parts without end. */
    private int partsEquated;

    Unifier(Regions regions) {
        this.regions = regions;
    }

    public static Ty.Var fresh(Span origin) {
        return new Ty.Var(Ty.Var.Sort.ANY, origin);
    }

    /** A new variable for each generic parameter of {@code def} after those {@code given}. */
    public List<Ty> freshArguments(Def def, List<Ty> given, Span origin) {
        List<ParamDef> params = def.generics();
        List<Ty> args = new ArrayList<>(given);
        while (args.size() < params.size()) {
            args.add(params.get(args.size()).isLifetime() ? regions.fresh() : fresh(origin));
        }
        return args;
    }

    /** Runs {@code action} and takes back all that it did. */
    public <T> T probe(Supplier<T> action) {
        partsEquated = 0;
        int undoMark = undo.size();
        int commitMark = onCommit.size();
        openTrials++;
        try {
            return action.get();
        } finally {
            rollBack(undoMark, commitMark);
        }
    }

    /** Runs {@code action}, and takes back all that it did if it gives null. */
    public <T> @Nullable T attempt(Supplier<@Nullable T> action) {
        int undoMark = undo.size();
        int commitMark = onCommit.size();
        openTrials++;
        T result = null;
        try {
            result = action.get();
            return result;
        } finally {
            if (result == null) {
                rollBack(undoMark, commitMark);
            } else if (--openTrials == 0) {
                undo.clear();
                List<Runnable> effects = List.copyOf(onCommit);
                onCommit.clear();
                effects.forEach(Runnable::run);
            }
        }
    }

    private void rollBack(int undoMark, int commitMark) {
        while (undo.size() > undoMark) {
            undo.removeLast().run();
        }
        while (onCommit.size() > commitMark) {
            onCommit.removeLast();
        }
        openTrials--;
    }

    /** Registers how to take back a change, should the trial under way fail. */
    void onRollBack(Runnable action) {
        if (openTrials > 0) {
            undo.add(action);
        }
    }

    /** Runs an effect that cannot be taken back, once no trial can fail any more. */
    void whenCommitted(Runnable effect) {
        if (openTrials > 0) {
            onCommit.add(effect);
        } else {
            effect.run();
        }
    }

    /** Grows whenever a variable gets a value. */
    int bindings() {
        return bindings;
    }

    /** Makes two types equal; changes nothing if they cannot be. */
    public boolean unify(Ty a, Ty b) {
        partsEquated = 0;
        return a == b || attempt(() -> equate(a, b) ? Boolean.TRUE : null) != null;
    }

    public boolean canUnify(Ty a, Ty b) {
        return probe(() -> equate(a, b));
    }

    boolean equateAll(List<Ty> a, List<Ty> b) {
        for (int i = 0; i < a.size(); i++) {
            if (!equate(a.get(i), b.get(i))) {
                return false;
            }
        }
        return true;
    }

    boolean equate(Ty first, Ty second) {
        Ty a = Types.shallow(first);
        Ty b = Types.shallow(second);
        if (a == b) {
            return true;
        }
        if (a instanceof Ty.Compound && ++partsEquated > MAX_PARTS_EQUATED) {
            throw Types.tooLarge();
        }
        if (a instanceof Ty.Var x && b instanceof Ty.Var y && x.sort == y.sort) {
            Ty.Var heavier = x.weight > y.weight ? x : y;
            heavier.weight = Math.min(1 << 20, x.weight + y.weight);
            return bind(heavier == x ? y : x, heavier);
        }
        if (a instanceof Ty.Var variable && (variable.sort == Ty.Var.Sort.ANY || !(b instanceof Ty.Var))) {
            return bind(variable, b);
        }
        if (b instanceof Ty.Var variable) {
            return bind(variable, a);
        }
        if (a instanceof Region x && b instanceof Region y) {
            if (regions != Regions.IGNORED) {
                whenCommitted(() -> regions.equate(x, y));
            }
            return true;
        }
        if (a == Prim.ERROR || b == Prim.ERROR) {
            Types.parts(a == Prim.ERROR ? b : a).forEach(part -> equate(part, Prim.ERROR));
            return true;
        }
        return Types.sameShape(a, b) && equateAll(Types.parts(a), Types.parts(b));
    }

    private boolean bind(Ty.Var variable, Ty value) {
        boolean fits =
                switch (variable.sort) {
                    case ANY -> !occurs(variable, value);
                    case INTEGER -> value == Prim.ERROR || isInteger(value);
                    case FLOAT -> value == Prim.ERROR || isFloat(value);
                };
        if (fits) {
            variable.value = value;
            bindings++;
            onRollBack(() -> variable.value = null);
        }
        return fits;
    }

    private static boolean occurs(Ty.Var variable, Ty ty) {
        return Types.contains(
                ty,
                part -> part == variable
                        || (part instanceof Ty.Closure closure
                                && !closure.def().isFinished()
                                && occurs(variable, closure.def().signature())));
    }

    public boolean isInteger(Ty ty) {
        return Types.shallow(ty) instanceof Prim prim
                ? prim.isInteger()
                : Types.shallow(ty) instanceof Ty.Var variable && variable.sort == Ty.Var.Sort.INTEGER;
    }

    public boolean isFloat(Ty ty) {
        return Types.shallow(ty) instanceof Prim prim
                ? prim.isFloat()
                : Types.shallow(ty) instanceof Ty.Var variable && variable.sort == Ty.Var.Sort.FLOAT;
    }
}
