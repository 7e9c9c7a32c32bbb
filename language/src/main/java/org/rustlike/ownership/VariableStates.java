package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Label;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Trees;

/**
 * Which variables are in scope before each statement of a checked body, and which of them Rust would refuse to use
 * there. A debugger shows this, and an interactive session carries it from one input to the next.
 */
public final class VariableStates extends TreeRewriter {
    /** Why a variable cannot be used: it may have been moved at {@code span}, or was declared there without a value. */
    public record Absence(Kind kind, Span span) {
        /** What became of the value. */
        public enum Kind {
            UNASSIGNED,
            MOVED,
            PARTLY_MOVED
        }

        /** What a tool shows in place of the value. */
        public String text() {
            return "<" + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ">";
        }
    }

    /** The variables in the order of their declaration. */
    public record State(List<Local> variables, Map<Local, Absence> absent) {}

    private final @Nullable TExpr wanted;
    private final List<Local> variables = new ArrayList<>();
    private final Map<Local, Absence> everAbsent = new HashMap<>();
    private final Map<Label, Map<Local, Absence>> atBreaks = new HashMap<>();

    /** Null where control does not get. */
    private @Nullable Map<Local, Absence> absent;

    private @Nullable State found;

    private VariableStates(@Nullable TExpr wanted, Map<Local, Absence> initial) {
        this.wanted = wanted;
        this.absent = new HashMap<>(initial);
        everAbsent.putAll(initial);
    }

    public static State before(TExpr statement, Body body) {
        VariableStates walk = new VariableStates(statement, Map.of());
        walk.declare(body.params());
        walk.expr(body.value());
        return Objects.requireNonNull(walk.found);
    }

    /** What is absent once a body has run to its end, or with {@code interrupted} wherever it may have stopped. */
    public static Map<Local, Absence> after(Body body, Map<Local, Absence> initial, boolean interrupted) {
        VariableStates walk = new VariableStates(null, initial);
        walk.expr(body.value());
        return interrupted || walk.absent == null ? walk.everAbsent : walk.absent;
    }

    @Override
    public TExpr expr(TExpr expr) {
        if (expr == wanted) {
            found = new State(List.copyOf(variables), absent == null ? Map.of() : Map.copyOf(absent));
        }
        int outer = variables.size();
        switch (expr) {
            case TExpr.Let let -> {
                optional(let.value());
                if (let.orElse() != null) {
                    alternatives(List.of(() -> optional(let.orElse()), () -> {}));
                }
                bind(let.pattern(), let.value() instanceof Place place ? place : null);
                if (let.value() == null) {
                    let.pattern()
                            .locals()
                            .forEach(local -> lose(local, new Absence(Absence.Kind.UNASSIGNED, local.span())));
                }
            }
            case TExpr.If branch -> {
                expr(branch.condition());
                alternatives(List.of(() -> expr(branch.then()), () -> expr(branch.otherwise())));
            }
            case TExpr.Match match -> {
                place(match.scrutinee());
                alternatives(match.arms().stream()
                        .<Runnable>map(arm -> () -> enter(arm, match.scrutinee()))
                        .toList());
            }
            case TExpr.Loop loop -> {
                optional(loop.condition());
                repeat(loop.label(), loop.condition() != null, () -> expr(loop.body()));
            }
            case TExpr.For loop -> {
                expr(loop.start());
                repeat(loop.label(), true, () -> enter(loop.arm(), null));
            }
            default -> afterParts(super.expr(expr));
        }
        if (expr instanceof TExpr.Block block && !block.locals().isEmpty()) {
            variables.subList(outer, variables.size()).clear();
        }
        if (expr.ty() == Prim.NEVER) {
            absent = null;
        }
        return expr;
    }

    private void afterParts(TExpr expr) {
        if (expr instanceof TExpr.Read read && read.move()) {
            move(read.place(), true, read.span());
        }
        if (expr instanceof TExpr.Assign assign
                && assign.place() instanceof Place.Variable variable
                && absent != null) {
            absent.remove(variable.local());
        }
        if (expr instanceof TExpr.Break jump) {
            atBreaks.put(jump.label(), merged(atBreaks.get(jump.label()), absent));
        }
        if (expr instanceof TExpr.Labelled labelled && atBreaks.containsKey(labelled.label())) {
            absent = merged(absent, atBreaks.get(labelled.label()));
        }
    }

    private void repeat(Label label, boolean mayEnd, Runnable body) {
        Map<Local, Absence> before = absent == null || !mayEnd ? null : merged(absent, null);
        body.run();
        absent = merged(merged(before, mayEnd ? absent : null), atBreaks.get(label));
    }

    private void alternatives(List<Runnable> branches) {
        Map<Local, Absence> before = absent;
        Map<Local, Absence> after = null;
        for (Runnable branch : branches) {
            absent = before == null ? null : merged(before, null);
            branch.run();
            if (absent != null) {
                after = merged(after, absent);
            }
        }
        absent = after;
    }

    private static Map<Local, Absence> merged(
            @Nullable Map<Local, Absence> first, @Nullable Map<Local, Absence> second) {
        Map<Local, Absence> both = new HashMap<>(Objects.requireNonNullElse(first, Map.of()));
        both.putAll(Objects.requireNonNullElse(second, Map.of()));
        return both;
    }

    private void enter(TExpr.Arm arm, @Nullable Place scrutinee) {
        int outer = variables.size();
        optional(arm.guard());
        bind(arm.pattern(), scrutinee);
        expr(arm.body());
        variables.subList(outer, variables.size()).clear();
    }

    private void bind(Pattern pattern, @Nullable Place source) {
        pattern.forEachBinding(binding -> {
            if (source != null && binding.mode() == Pattern.Mode.MOVE) {
                move(source, binding == pattern, binding.span());
            }
        });
        declare(pattern.locals());
    }

    private void declare(List<Local> locals) {
        locals.stream().filter(Local::isNamed).forEach(variables::add);
    }

    private void move(Place place, boolean whole, Span span) {
        if (Trees.root(place) instanceof Place.Variable variable) {
            lose(
                    variable.local(),
                    new Absence(whole && place == variable ? Absence.Kind.MOVED : Absence.Kind.PARTLY_MOVED, span));
        }
    }

    private void lose(Local local, Absence why) {
        if (absent != null && local.isNamed()) {
            absent.put(local, why);
            everAbsent.put(local, why);
        }
    }
}
