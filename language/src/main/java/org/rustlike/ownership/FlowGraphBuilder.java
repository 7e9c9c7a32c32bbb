package org.rustlike.ownership;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.ownership.regions.Variances;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Label;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Follows a body's control flow and scopes, in the order of evaluation. */
final class FlowGraphBuilder {
    /** The variables of an open scope, and the scopes around it. */
    private static final class OpenScope {
        final List<Local> locals;
        final Span end;
        final @Nullable OpenScope outer;

        /** For each target that a jump has left this scope for, where its way out starts. */
        final Map<Step, Step> exits = new HashMap<>(2);

        OpenScope(List<Local> locals, Span end, @Nullable OpenScope outer) {
            this.locals = locals;
            this.end = end;
            this.outer = outer;
        }
    }

    private record Target(@Nullable OpenScope scope, Step exit, Step repeat, Slot result) {}

    private final FlowGraph graph = new FlowGraph();
    private final Lifetimes lifetimes;
    private final AccessSteps accesses;
    private final ExpressionSteps operations;
    private final PatternSteps matching;
    private final Map<Label, Target> targets = new HashMap<>();
    private final Set<TExpr> scriptValues = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Target returning;
    private @Nullable OpenScope scope;

    FlowGraphBuilder(Lifetimes lifetimes, BorrowChecker checker) {
        this.lifetimes = lifetimes;
        accesses = new AccessSteps(graph, lifetimes, this::value);
        operations = new ExpressionSteps(graph, lifetimes, accesses, checker, this::value);
        matching = new PatternSteps(graph, lifetimes, accesses);
    }

    FlowGraph graph() {
        return graph;
    }

    /** {@code result} is null for a script, whose value may refer to its variables: it is read before they end. */
    void build(Body body, List<Ty> params, @Nullable Ty result) {
        Span span = body.span();
        graph.current = graph.label(span);
        for (int i = 0; i < params.size(); i++) {
            Slot param = accesses.declare(body.params().get(i), params.get(i));
            graph.params.add(param);
            graph.add(Step.Action.BIND, Location.of(param), param.span, List.of());
        }
        if (result == null) {
            markScriptValues(body.value());
        }
        Target target = new Target(
                null, graph.label(span), graph.label(span), graph.slot(result == null ? Ty.UNIT : result, span, null));
        returning = target;
        deliver(value(body.value()), target.result, OutlivesGraph.Origin.RETURN);
        accesses.permissions.reportBorrowsWithoutMut();
        graph.goOnAt(target.exit);
    }

    private void markScriptValues(TExpr expr) {
        switch (expr) {
            case TExpr.Block block -> markScriptValues(block.value());
            case TExpr.If branch -> List.of(branch.then(), branch.otherwise()).forEach(this::markScriptValues);
            case TExpr.Match match -> match.arms().forEach(arm -> markScriptValues(arm.body()));
            default -> scriptValues.add(expr);
        }
    }

    /** Evaluates an expression; the slot holds its value until some step uses that. */
    private Slot value(TExpr expr) {
        Slot value =
                switch (expr) {
                    case TExpr.Block block ->
                        within(block.locals(), block.end(), () -> {
                            block.statements().forEach(this::value);
                            return value(block.value());
                        });
                    case TExpr.Let let -> let(let);
                    case TExpr.If branch -> branch(branch);
                    case TExpr.Logical logical -> {
                        Step after = graph.label(expr.span());
                        value(logical.left());
                        graph.branchTo(after);
                        value(logical.right());
                        graph.goOnAt(after);
                        yield operations.produce(expr, List.of());
                    }
                    case TExpr.Match match -> match(match);
                    case TExpr.Loop loop -> loop(loop);
                    case TExpr.For loop -> forLoop(loop);
                    case TExpr.Labelled labelled -> {
                        Target target = target(labelled.label(), expr);
                        deliver(value(labelled.body()), target.result, OutlivesGraph.Origin.BRANCH);
                        graph.goOnAt(target.exit);
                        yield target.result;
                    }
                    case TExpr.Break jump ->
                        leave(
                                jump.value(),
                                Objects.requireNonNull(targets.get(jump.label())),
                                OutlivesGraph.Origin.BRANCH);
                    case TExpr.Return jump ->
                        leave(jump.value(), Objects.requireNonNull(returning), OutlivesGraph.Origin.RETURN);
                    case TExpr.Continue jump -> {
                        Target target = Objects.requireNonNull(targets.get(jump.label()));
                        jump(target.scope, target.repeat);
                        yield operations.produce(expr, List.of());
                    }
                    default -> operations.evaluate(expr);
                };
        if (expr.ty() == Prim.NEVER) {
            graph.current = null;
        }
        if (!scriptValues.contains(expr)) {
            return value;
        }
        graph.add(Step.Action.NONE, null, expr.span(), List.of(value));
        return operations.produce(expr, List.of());
    }

    private Slot within(List<Local> locals, Span end, Supplier<Slot> body) {
        if (locals.isEmpty()) {
            return body.get();
        }
        OpenScope open = new OpenScope(locals, end, scope);
        scope = open;
        Slot value = body.get();
        scope = open.outer;
        close(open);
        return value;
    }

    private void close(OpenScope closing) {
        for (Local local : closing.locals.reversed()) {
            graph.add(Step.Action.END, Location.of(accesses.slot(local)), closing.end, List.of());
        }
    }

    /** Leaves the scopes inside {@code outer}. Jumps to one target share their way out, which keeps the graph linear. */
    private void jump(@Nullable OpenScope outer, Step target) {
        for (OpenScope open = scope; open != outer && open != null && graph.current != null; open = open.outer) {
            Step shared = open.exits.get(target);
            if (shared != null) {
                graph.jumpTo(shared);
                return;
            }
            open.exits.put(target, graph.add(Step.Action.NONE, null, open.end, List.of()));
            close(open);
        }
        graph.jumpTo(target);
    }

    private Slot leave(TExpr value, Target target, OutlivesGraph.Origin origin) {
        deliver(value(value), target.result, origin);
        jump(target.scope, target.exit);
        return graph.slot(Prim.NEVER, value.span(), null);
    }

    private void deliver(Slot value, Slot result, OutlivesGraph.Origin origin) {
        if (graph.current == null) {
            return;
        }
        lifetimes.because(origin, value.span).flow(value.ty, result.ty);
        graph.add(Step.Action.NONE, null, value.span, List.of(value)).fills = result;
    }

    private Slot result(TExpr expr) {
        return graph.slot(lifetimes.renumber(expr.ty()), expr.span(), null);
    }

    private Target target(Label label, TExpr expr) {
        Target target = new Target(scope, graph.label(expr.span()), graph.label(expr.span()), result(expr));
        targets.put(label, target);
        return target;
    }

    private Slot let(TExpr.Let let) {
        Span span = let.span();
        TExpr written = let.value();
        Ty annotation = let.annotation() == null
                ? null
                : lifetimes
                        .because(OutlivesGraph.Origin.ANNOTATION, span)
                        .normalize(lifetimes.renumber(let.annotation()));
        if (annotation != null
                && let.pattern() instanceof Pattern.Binding binding
                && binding.mode().compareTo(Pattern.Mode.COPY) <= 0) {
            lifetimes.relate(accesses.slot(binding.local()).ty, annotation, Variances.Variance.INVARIANT);
        }
        if (written == null) {
            for (Local local : let.pattern().locals()) {
                graph.add(Step.Action.DECLARE, Location.of(accesses.slot(local)), local.span(), List.of());
            }
            return graph.slot(Ty.UNIT, span, null);
        }
        Step failed = graph.label(span);
        Slot unit = within(let.temporaries(), span.atEnd(), () -> {
            if (written instanceof Place place) {
                Location source = accesses.locate(place);
                if (annotation != null) {
                    lifetimes.because(OutlivesGraph.Origin.ANNOTATION, span).flow(source.ty(), annotation);
                }
                matching.test(let.pattern(), source, place.span());
                if (let.orElse() != null) {
                    graph.branchTo(failed);
                }
                matching.bind(let.pattern(), source, place.span());
            } else {
                accesses.bind(let.pattern().locals().getFirst(), value(written));
            }
            return graph.slot(Ty.UNIT, span, null);
        });
        if (let.orElse() != null) {
            Step bound = graph.current;
            graph.current = null;
            graph.goOnAt(failed);
            close(new OpenScope(let.temporaries(), span.atEnd(), null));
            value(let.orElse());
            graph.current = bound;
        }
        return unit;
    }

    private Slot branch(TExpr.If branch) {
        Slot result = result(branch);
        Step after = graph.label(branch.span());
        value(branch.condition());
        Step fork = graph.current;
        for (TExpr side : List.of(branch.then(), branch.otherwise())) {
            graph.current = fork;
            deliver(value(side), result, OutlivesGraph.Origin.BRANCH);
            graph.jumpTo(after);
        }
        graph.goOnAt(after);
        return result;
    }

    private Slot match(TExpr.Match match) {
        Span span = match.scrutinee().span();
        Slot result = result(match);
        Location scrutinee = accesses.locate(match.scrutinee());
        Set<Location> tested = new LinkedHashSet<>();
        for (TExpr.Arm arm : match.arms()) {
            tested.addAll(matching.test(arm.pattern(), scrutinee, span));
        }
        Step after = graph.label(match.span());
        for (TExpr.Arm arm : match.arms()) {
            Step nextArm = graph.label(span);
            graph.branchTo(nextArm);
            TExpr guard = arm.guard();
            if (guard != null) {
                matching.guard(arm, scrutinee, tested, () -> value(guard));
                graph.branchTo(nextArm);
            }
            deliver(arm(arm, scrutinee, span), result, OutlivesGraph.Origin.BRANCH);
            graph.jumpTo(after);
            graph.goOnAt(nextArm);
        }
        graph.current = null;
        graph.goOnAt(after);
        return result;
    }

    private Slot arm(TExpr.Arm arm, Location scrutinee, Span span) {
        return within(
                arm.locals(),
                arm.body() instanceof TExpr.Block block
                        ? block.end()
                        : arm.body().span().atEnd(),
                () -> {
                    matching.bind(arm.pattern(), scrutinee, span);
                    return value(arm.body());
                });
    }

    private Slot loop(TExpr.Loop loop) {
        Target target = target(loop.label(), loop);
        graph.goOnAt(target.repeat);
        if (loop.condition() != null) {
            value(loop.condition());
            graph.branchTo(target.exit);
        }
        value(loop.body());
        graph.jumpTo(target.repeat);
        graph.goOnAt(target.exit);
        return target.result;
    }

    private Slot forLoop(TExpr.For loop) {
        Span end = loop.span().atEnd();
        return within(List.of(loop.iterator()), end, () -> {
            accesses.bind(loop.iterator(), value(loop.start()));
            Target target = target(loop.label(), loop);
            graph.goOnAt(target.repeat);
            Slot next = value(loop.next());
            graph.branchTo(target.exit);
            within(List.of(loop.item()), end, () -> {
                Slot item = accesses.slot(loop.item());
                lifetimes
                        .because(OutlivesGraph.Origin.OTHER, next.span)
                        .flow(Types.parts(next.ty).getFirst(), item.ty);
                graph.add(Step.Action.BIND, Location.of(item), next.span, List.of(next));
                return arm(loop.arm(), Location.of(item), next.span);
            });
            graph.jumpTo(target.repeat);
            graph.goOnAt(target.exit);
            return target.result;
        });
    }
}
