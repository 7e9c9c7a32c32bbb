package org.rustlike.lowering.body;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.control.BlockNode;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.control.MatchNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Slots;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Lowers {@code match} and {@code let}. */
final class MatchLowering {
    /** Up to this many arms are a chain of {@code if}s, which can give a value without a slot. */
    private static final int MAX_CHAINED = 3;

    private static final int MAX_TABLE = 256;

    /** An arm, or one alternative of a guarded arm: its guard is tried for each way in which it can bind. */
    private record Case(TExpr.Arm arm, Pattern pattern) {}

    private final BodyLowering code;

    MatchLowering(BodyLowering code) {
        this.code = code;
    }

    ExprNode let(TExpr.Let let) {
        BlockBuilder steps = code.frame.open();
        TExpr value = let.value();
        if (value == null) {
            for (Local local : let.pattern().locals()) {
                steps.add(code.locals.leaveEmpty(local));
            }
            return steps.finishStatements();
        }
        code.locals.declareAll(let.temporaries(), steps, let.span().atEnd());
        if (let.pattern() instanceof Pattern.Binding binding && !code.locals.needsLocation(binding.local())) {
            // The compiler made this variable, and nothing came to use it.
            steps.add(code.effect(value));
            return steps.finishStatements();
        }
        if (!(value instanceof Place place)) {
            steps.add(code.locals.initialise(
                    ((Pattern.Binding) let.pattern()).local(), destination -> code.lower(value, destination)));
            publish(((Pattern.Binding) let.pattern()).local(), value, steps);
            return steps.finishStatements();
        }
        PatternLowering patterns = new PatternLowering(code);
        PlaceRef scrutinee = code.places.scrutinee(place, steps);
        ExprNode test = let.orElse() == null ? null : patterns.test(let.pattern(), scrutinee);
        ExprNode bind = patterns.bind(let.pattern(), scrutinee);
        if (test == null) {
            steps.add(bind);
            return steps.finishStatements();
        }
        TExpr orElse = Objects.requireNonNull(let.orElse());
        if (!steps.hasDrops()) {
            return steps.finish(new IfNode(test, bind, code.effect(orElse)));
        }
        ExprNode bound = new BlockNode(new ExprNode[] {bind}, ConstantNodes.of(true), Slots.NONE);
        ExprNode matched = steps.finish(new IfNode(test, bound, ConstantNodes.of(false)));
        return new IfNode(matched, ConstantNodes.unit(), code.effect(orElse));
    }

    /** A script's capturing function enters the host's bindings when its declaration is reached. */
    private void publish(Local local, TExpr value, BlockBuilder steps) {
        if (value instanceof TExpr.Convert convert
                && convert.operand().ty() instanceof Ty.Closure closure
                && closure.def().isScriptFunction()
                && !code.lowering.layouts().options().standalone()
                && code.program.entry().functions().contains(local)) {
            steps.add(code.lowering
                    .hosting()
                    .publish(local, closure.def(), code.access.read(code.locals.location(local))));
        }
    }

    ExprNode match(TExpr.Match match, @Nullable PlaceRef destination) {
        ExprNode attempt = code.optionJumps.match(match, destination);
        if (attempt != null) {
            return attempt;
        }
        List<Case> cases = new ArrayList<>();
        for (TExpr.Arm arm : match.arms()) {
            for (Pattern pattern :
                    arm.guard() == null ? List.of(arm.pattern()) : PatternLowering.alternatives(arm.pattern())) {
                cases.add(new Case(arm, pattern));
            }
        }
        if (cases.size() <= MAX_CHAINED) {
            return cases(match, cases, destination);
        }
        return code.control.viaStatement(code.layout(match.ty()), destination, result -> cases(match, cases, result));
    }

    private ExprNode cases(TExpr.Match match, List<Case> cases, @Nullable PlaceRef destination) {
        BlockBuilder steps = code.frame.open();
        PlaceRef scrutinee = code.places.scrutinee(match.scrutinee(), steps);
        boolean isPrivate = code.places.isPrivate(match.scrutinee());
        PatternLowering patterns = new PatternLowering(code);
        List<ExprNode> tests = new ArrayList<>();
        List<ExprNode> bodies = new ArrayList<>();
        for (Case each : cases) {
            // The match is exhaustive, so whatever reaches the last arm fits it.
            ExprNode test = tests.size() == cases.size() - 1 ? null : test(each, scrutinee, patterns);
            tests.add(test == null ? ConstantNodes.of(true) : test);
            bodies.add(arm(each.arm(), each.pattern(), scrutinee, isPrivate, destination));
            if (test == null) {
                break;
            }
        }
        if (bodies.size() > MAX_CHAINED) {
            ExprNode key = patterns.key(cases.getFirst().pattern(), scrutinee);
            int[] firstArms = key == null ? new int[0] : firstArms(cases.subList(0, bodies.size()));
            return steps.finish(new MatchNode(
                    key == null ? ConstantNodes.unit() : key,
                    firstArms,
                    tests.toArray(new ExprNode[0]),
                    bodies.toArray(new ExprNode[0])));
        }
        ExprNode chain = bodies.isEmpty() ? ConstantNodes.unit() : bodies.getLast();
        for (int i = bodies.size() - 2; i >= 0; i--) {
            chain = new IfNode(tests.get(i), bodies.get(i), chain);
        }
        return steps.finish(chain);
    }

    private static int[] firstArms(List<Case> cases) {
        int[] first = new int
                [Math.min(MAX_TABLE, PatternLowering.keyCount(cases.getFirst().pattern()))];
        for (int key = 0; key < first.length; key++) {
            Cancellation.check();
            while (first[key] < cases.size() - 1
                    && !PatternLowering.admits(cases.get(first[key]).pattern(), key)) {
                first[key]++;
            }
        }
        return first;
    }

    private @Nullable ExprNode test(Case each, PlaceRef scrutinee, PatternLowering patterns) {
        ExprNode test = patterns.test(each.pattern(), scrutinee);
        TExpr guard = each.arm().guard();
        if (guard == null) {
            return test;
        }
        patterns.peek(each.pattern(), scrutinee);
        ExprNode holds = code.value(guard);
        return test == null ? holds : new IfNode(test, holds, ConstantNodes.of(false));
    }

    /**
     * Binds an arm's variables, runs its body and drops them.
     *
     * @param isPrivate whether nothing else uses the scrutinee's slots, which can then be the variables
     */
    ExprNode arm(
            TExpr.Arm arm, Pattern pattern, PlaceRef scrutinee, boolean isPrivate, @Nullable PlaceRef destination) {
        long memory = code.memory.mark();
        BlockBuilder scope = code.control.openScope(destination);
        PatternLowering patterns = new PatternLowering(code);
        List<Local> locals = new ArrayList<>(arm.locals());
        if (isPrivate) {
            locals.removeAll(patterns.adopt(pattern, scrutinee));
        }
        Span span = arm.body().span();
        code.locals.declareAll(locals, scope, arm.body() instanceof TExpr.Block block ? block.end() : span.atEnd());
        scope.add(patterns.bind(pattern, scrutinee));
        ExprNode node = scope.finish(code.lower(arm.body(), destination));
        code.memory.releaseTo(memory);
        return node;
    }
}
