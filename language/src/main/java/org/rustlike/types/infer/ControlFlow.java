package org.rustlike.types.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Edition;
import org.rustlike.source.Mark;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.BinaryOp;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.types.Label;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Unifier;

/** Checks branches, loops and jumps. */
final class ControlFlow {
    /** A loop or labelled block that a jump may name. {@code value} is null where {@code break} takes none. */
    static final class Target {
        final Label label = new Label();
        final @Nullable Ident name;
        final boolean isLoop;
        final @Nullable Ty value;
        boolean left;
        boolean inCondition;

        Target(@Nullable Ident name, boolean isLoop, @Nullable Ty value) {
            this.name = name;
            this.isLoop = isLoop;
            this.value = value;
        }
    }

    /** One of the conditions that {@code &&} joins; with a pattern it is a {@code let}. */
    record Test(TExpr value, @Nullable Pattern pattern) {
        TExpr choose(Ty ty, TExpr then, TExpr otherwise, Span span) {
            if (pattern == null) {
                return new TExpr.If(ty, span, value, then, otherwise);
            }
            return new TExpr.Match(
                    ty,
                    span,
                    Inference.asPlace(value),
                    List.of(arm(pattern, then), arm(new Pattern.Wildcard(value.ty(), span), otherwise)));
        }
    }

    /** The condition of an {@code if} or {@code while}. */
    record Condition(List<Test> tests) {
        boolean isPlain() {
            return tests.size() == 1 && tests.getFirst().pattern == null;
        }

        /** From 2024 on, what a {@code let} condition has made is dropped before the {@code else}, so that follows the tests as a statement would. */
        TExpr choose(Ty ty, TExpr then, TExpr otherwise, Span span) {
            if (isPlain() || (tests.size() == 1 && !span.edition().isAtLeast(Edition.E2024))) {
                return tests.getFirst().choose(ty, then, otherwise, span);
            }
            Label done = new Label();
            TExpr taken = new TExpr.Convert(
                    Ty.UNIT, span, TExpr.Conversion.NEVER, new TExpr.Break(Prim.NEVER, span, done, then));
            for (Test test : tests.reversed()) {
                taken = test.choose(Ty.UNIT, taken, TExpr.unit(span), span);
            }
            return new TExpr.Labelled(ty, span, done, Inference.block(List.of(taken), otherwise, span));
        }
    }

    private final Inference inference;

    ControlFlow(Inference inference) {
        this.inference = inference;
    }

    static TExpr.Arm arm(Pattern pattern, TExpr body) {
        return new TExpr.Arm(pattern, List.of(), null, body);
    }

    /** Checks a condition; the caller ends the scope of what it binds. */
    Condition condition(Expr condition) {
        Deque<Expr> links = new ArrayDeque<>(List.of(condition));
        boolean binds = hasLet(condition);
        while (binds && links.element() instanceof Expr.Binary chain && chain.op() == BinaryOp.AND) {
            links.pop();
            links.push(chain.right());
            links.push(chain.left());
        }
        List<Test> tests = new ArrayList<>();
        for (Expr link : links) {
            TExpr value = link instanceof Expr.Let let
                    ? inference.check(let.value(), null)
                    : inference.checkAs(link, Prim.BOOL);
            tests.add(new Test(
                    value,
                    link instanceof Expr.Let let ? inference.patterns.declare(let.pat(), value.ty(), false) : null));
        }
        return new Condition(tests);
    }

    static boolean hasLet(Expr condition) {
        Expr rest = condition;
        while (rest instanceof Expr.Binary chain
                && chain.op() == BinaryOp.AND
                && !(chain.right() instanceof Expr.Let)) {
            rest = chain.left();
        }
        return rest instanceof Expr.Let || (rest instanceof Expr.Binary chain && chain.op() == BinaryOp.AND);
    }

    /** Checks code that may or may not run, and says whether it diverges. */
    private boolean alternative(Runnable check) {
        boolean before = inference.diverges;
        inference.diverges = false;
        check.run();
        boolean diverges = inference.diverges;
        inference.diverges = before;
        return diverges;
    }

    TExpr branch(Expr.If branch, @Nullable Ty hint) {
        int position = inference.variables.position();
        Condition condition = condition(branch.condition());
        Branches branches = new Branches(inference, hint, "the branches of an `if` have different types");
        Ty inner = hint != null && Types.isUnknown(hint) ? null : hint;
        boolean diverges = alternative(() -> branches.add(inference.statements.block(branch.then(), inner)));
        inference.variables.leave(position);
        Expr otherwise = branch.otherwise();
        if (otherwise != null) {
            diverges &= alternative(() -> branches.add(inference.check(otherwise, inner)));
            inference.diverges |= diverges;
        } else if (branches.type() == Prim.NEVER || inference.solver.unify(branches.type(), Ty.UNIT)) {
            branches.add(TExpr.unit(branch.span()));
        } else {
            return inference.fail(
                    Diagnostic.error("E0317", "this `if` has no `else`, so it cannot give a value", branch.span())
                            .label("expected " + TypePrinter.quote(branches.type()) + ", found `()`")
                            .help("add an `else` block"),
                    branches.type());
        }
        List<TExpr> results = branches.results();
        return condition.choose(branches.type(), results.get(0), results.get(1), branch.span());
    }

    TExpr match(Expr.Match match, @Nullable Ty hint) {
        TExpr scrutinee = inference.check(match.scrutinee(), null);
        Branches branches = new Branches(inference, hint, "the arms of a `match` have different types");
        Ty inner = hint != null && Types.isUnknown(hint) ? null : hint;
        List<Expr.Arm> written = match.arms();
        // All patterns come first: a later one may tell what type an earlier arm binds.
        int position = inference.variables.position();
        List<Pattern> patterns = new ArrayList<>();
        List<List<Local>> bound = new ArrayList<>();
        for (Expr.Arm arm : written) {
            int first = inference.declared.size();
            patterns.add(inference.patterns.declare(arm.pat(), scrutinee.ty(), false));
            bound.add(List.copyOf(inference.declared.subList(first, inference.declared.size())));
            inference.variables.leave(position);
        }
        List<@Nullable TExpr> guards = new ArrayList<>();
        boolean diverges = true;
        for (Expr.Arm arm : written) {
            inference.context.lints().configure(arm.attributes(), arm.span());
            for (Local local : bound.get(guards.size())) {
                inference.variables.declare(new Ident(local.name(), local.span()), local, inference.scope);
            }
            alternative(() -> guards.add(arm.guard() == null ? null : guard(arm.guard())));
            diverges &= alternative(() -> branches.add(inference.check(arm.body(), inner)));
            inference.variables.leave(position);
        }
        inference.diverges |= diverges;
        List<TExpr.Arm> arms = new ArrayList<>();
        for (TExpr body : branches.results()) {
            arms.add(new TExpr.Arm(patterns.get(arms.size()), List.of(), guards.get(arms.size()), body));
        }
        return new TExpr.Match(branches.type(), match.span(), Inference.asPlace(scrutinee), arms);
    }

    /** With a {@code let} in it, a guard is a block that gives {@code false} at the first test that fails. */
    private TExpr guard(Expr guard) {
        if (!hasLet(guard)) {
            return inference.checkAs(guard, Prim.BOOL);
        }
        Span span = guard.span();
        Label label = Label.ofGuard();
        List<TExpr> steps = new ArrayList<>();
        for (Test test : condition(guard).tests) {
            TExpr fail = new TExpr.Break(Prim.NEVER, span, label, Expressions.integer(Prim.BOOL, span, 0));
            steps.add(
                    test.pattern != null
                            ? new TExpr.Let(
                                    Ty.UNIT, span, test.pattern, Inference.asPlace(test.value), List.of(), fail, null)
                            : test.choose(Ty.UNIT, TExpr.unit(span), inference.coercions.demand(fail, Ty.UNIT), span));
        }
        return new TExpr.Labelled(
                Prim.BOOL, span, label, Inference.block(steps, Expressions.integer(Prim.BOOL, span, 1), span));
    }

    private TExpr within(Target target, Supplier<TExpr> check) {
        boolean before = inference.diverges;
        inference.frame.targets.add(target);
        TExpr body = check.get();
        inference.frame.targets.removeLast();
        inference.diverges = before;
        return body;
    }

    private TExpr loopBody(Block body) {
        return inference.coercions.demand(inference.statements.block(body, Ty.UNIT), Ty.UNIT);
    }

    private Ty valueType(@Nullable Ty hint, Span span) {
        return Objects.requireNonNullElse(inference.coercions.target(hint), Unifier.fresh(span));
    }

    TExpr loop(Expr.Loop loop, @Nullable Ty hint) {
        Ty value = valueType(hint, loop.span());
        Target target = new Target(loop.label(), true, value);
        TExpr body = within(target, () -> loopBody(loop.body()));
        return new TExpr.Loop(target.left ? value : Prim.NEVER, loop.span(), target.label, null, body);
    }

    TExpr whileLoop(Expr.While loop) {
        Span span = loop.span();
        Target target = new Target(loop.label(), true, null);
        return within(target, () -> {
            int position = inference.variables.position();
            target.inCondition = true;
            Condition condition = condition(loop.condition());
            target.inCondition = false;
            TExpr body = loopBody(loop.body());
            inference.variables.leave(position);
            if (condition.isPlain()) {
                return new TExpr.Loop(Ty.UNIT, span, target.label, condition.tests.getFirst().value, body);
            }
            TExpr stop = inference.coercions.demand(
                    new TExpr.Break(Prim.NEVER, span, target.label, TExpr.unit(span)), Ty.UNIT);
            return new TExpr.Loop(Ty.UNIT, span, target.label, null, condition.choose(Ty.UNIT, body, stop, span));
        });
    }

    TExpr forLoop(Expr.For loop) {
        TExpr iterable = inference.check(loop.iterable(), null);
        Span span = iterable.span();
        TypeContext context = inference.context;
        TExpr start = inference.calls.direct(
                TypeContext.method(context.trait(LangItem.INTO_ITERATOR), "into_iter"),
                List.of(),
                List.of(iterable),
                Obligation.Cause.saying(span, () -> TypePrinter.quote(iterable.ty()) + " is not an iterator"));
        Local iterator = Local.temporary(span, inference.current(start.ty()));
        TExpr next = inference.calls.direct(
                TypeContext.method(context.trait(LangItem.ITERATOR), "next"),
                List.of(iterator.ty()),
                List.of(Inference.borrow(Inference.variable(iterator, span), true, span)),
                span);
        Local item = Local.temporary(
                loop.pat().span(),
                inference.current(Types.parts(Types.shallow(next.ty())).getFirst()));
        int position = inference.variables.position();
        Pattern pattern = inference.patterns.declare(loop.pat(), item.ty(), false);
        Target target = new Target(loop.label(), true, null);
        TExpr body = within(target, () -> loopBody(loop.body()));
        inference.variables.leave(position);
        return new TExpr.For(Ty.UNIT, loop.span(), target.label, iterator, start, next, item, arm(pattern, body));
    }

    TExpr labelled(Expr.BlockExpr block, @Nullable Ty hint) {
        Ty value = valueType(hint, block.span());
        Target target = new Target(block.label(), false, value);
        return new TExpr.Labelled(
                value,
                block.span(),
                target.label,
                within(
                        target,
                        () -> inference.coercions.demand(inference.statements.block(block.block(), value), value)));
    }

    TExpr leave(Expr.Break jump) {
        Span span = jump.span();
        Target target = find(jump.label(), "break", span);
        if (target != null && target.value == null && jump.value() != null) {
            inference.fail(Diagnostic.error("E0571", "`break` with a value is allowed only in `loop`", span)
                    .help("`while` and `for` give no value"));
            target = null;
        }
        if (target == null) {
            return inference.abandon(jump.value() == null ? List.of() : List.of(jump.value()), span);
        }
        target.left = true;
        Ty ty = Objects.requireNonNullElse(target.value, Ty.UNIT);
        TExpr value = jump.value() == null
                ? inference.coercions.demand(TExpr.unit(span), ty)
                : inference.checkAs(jump.value(), ty);
        return new TExpr.Break(Prim.NEVER, span, target.label, value);
    }

    TExpr repeat(Expr.Continue jump) {
        Target target = find(jump.label(), "continue", jump.span());
        if (target == null) {
            return inference.invalid(jump.span());
        }
        return target.isLoop
                ? new TExpr.Continue(Prim.NEVER, jump.span(), target.label)
                : inference.fail("E0696", "`continue` must name a loop, not a block", jump.span());
    }

    private @Nullable Target find(@Nullable Ident label, String keyword, Span span) {
        for (Inference.Frame frame = inference.frame; frame != null; frame = frame.outer) {
            for (Target target : frame.targets.reversed()) {
                if (label != null
                        && !(target.name != null && target.name.is(label.name()) && sees(label, target.name))) {
                    continue;
                }
                if (frame != inference.frame) {
                    inference.fail(label == null ? "E0267" : "E0767", "`" + keyword + "` cannot leave a closure", span);
                } else if (label == null && !target.isLoop) {
                    inference.fail("E0695", "inside a labelled block, `" + keyword + "` needs a label", span);
                } else if (label == null && target.inCondition) {
                    inference.fail("E0590", "in the condition of a `while`, `" + keyword + "` needs a label", span);
                } else {
                    return target;
                }
                return null;
            }
        }
        if (label != null) {
            inference.fail("E0426", "the label `" + label + "` is not declared", label.span());
        } else {
            inference.fail(Diagnostic.error(
                            inference.frame.isClosure ? "E0267" : "E0268", "`" + keyword + "` outside of a loop", span)
                    .label("there is no loop around this"));
        }
        return null;
    }

    /** Hygiene: a label that a macro wrote is seen by that expansion, and by macros defined inside its loop. */
    private static boolean sees(Ident use, Ident declaration) {
        for (Mark mark = use.span().mark(); mark != declaration.span().mark(); mark = mark.parent()) {
            if (mark == null
                    || !(mark.expansion().definitionScope() instanceof MacroDef macro)
                    || macro.span().start() < declaration.span().start()) {
                return false;
            }
        }
        return true;
    }

    TExpr exit(Expr.Return jump) {
        Span span = jump.span();
        Ty result = inference.frame.result;
        if (result == null) {
            return inference.fail("E0572", "`return` outside of a function", span);
        }
        if (jump.value() != null) {
            return new TExpr.Return(Prim.NEVER, span, inference.checkAs(jump.value(), result));
        }
        if (!inference.solver.unify(result, Ty.UNIT)) {
            inference.fail("E0069", "`return` needs a value here, of type " + TypePrinter.quote(result), span, result);
        }
        return new TExpr.Return(Prim.NEVER, span, TExpr.unit(span));
    }
}
