package org.rustlike.lowering.body;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.control.JumpNode;
import org.rustlike.nodes.control.LabelNode;
import org.rustlike.nodes.control.OptionJumpNode;
import org.rustlike.nodes.control.WhileNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.runtime.error.Site;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Label;
import org.rustlike.types.Local;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Lowers blocks, branches, loops and jumps. */
final class ControlFlowLowering {
    /**
     * The target of a {@code break}, {@code continue} or {@code return}, and the place to which such a jump first
     * writes its value.
     */
    final class Target {
        private final Jump jump = new Jump();
        private final PlaceRef destination;
        private final int start = code.frame.now();
        private boolean used;

        private Target(PlaceRef destination) {
            this.destination = destination;
        }

        /** The node that runs {@code body}, at whose end this target lies. */
        ExprNode around(ExprNode body) {
            return used ? new LabelNode(jump, body) : body;
        }

        /** The node that runs {@code attempt} and then {@code success}; or, if the first jumps here, {@code otherwise}. */
        ExprNode attempt(ExprNode attempt, ExprNode success, ExprNode otherwise) {
            return new OptionJumpNode(jump, attempt, success, otherwise);
        }

        ExprNode jump() {
            used = true;
            return new JumpNode(jump, code.frame.usedSince(start, true));
        }
    }

    private final BodyLowering code;
    private final IdentityHashMap<Label, Target> breaks = new IdentityHashMap<>(4);
    private final IdentityHashMap<Label, Target> continues = new IdentityHashMap<>(4);
    private @Nullable Target exit;
    private @Nullable PlaceRef lendingResult;

    ControlFlowLowering(BodyLowering code) {
        this.code = code;
    }

    /** Lowers a function's body; {@code parameters} declares them in its outermost scope and gives them their values. */
    ExprNode body(Body body, @Nullable PlaceRef destination, Consumer<BlockBuilder> parameters) {
        if (!code.usage.returns()) {
            return outermost(body, destination, parameters);
        }
        return viaStatement(code.layout(body.result()), destination, result -> {
            Target target = new Target(result);
            exit = target;
            return target.around(outermost(body, result, parameters));
        });
    }

    /**
     * Lowers a script whose value may refer to its variables. The scopes that enclose that value hand their variables
     * to the context, and do not drop them.
     */
    ExprNode lendingScript(Body body) {
        return viaStatement(code.layout(body.result()), null, result -> {
            lendingResult = result;
            return body(body, result, scope -> {});
        });
    }

    /** Opens the scope of something whose value goes to {@code destination}. */
    BlockBuilder openScope(@Nullable PlaceRef destination) {
        BlockBuilder scope = code.frame.open();
        if (destination != null && destination == lendingResult) {
            scope.keepVariables();
        }
        return scope;
    }

    private ExprNode outermost(Body body, @Nullable PlaceRef destination, Consumer<BlockBuilder> parameters) {
        BlockBuilder scope = code.frame.open();
        parameters.accept(scope);
        List<Local> others = new ArrayList<>(body.value().locals());
        others.removeAll(body.params());
        code.locals.declareAll(others, scope, body.value().end());
        if (!body.params().isEmpty()) {
            // What a parameter's pattern binds is dropped with that parameter.
            code.locals.reorderDrops(body.value().locals(), scope);
        }
        return statements(body.value(), scope, destination, true);
    }

    ExprNode block(TExpr.Block block, @Nullable PlaceRef destination) {
        BlockBuilder scope = openScope(destination);
        code.locals.declareAll(block.locals(), scope, block.end());
        return statements(block, scope, destination, isWritten(block));
    }

    /** Whether a block is one of the source, and not only the extent of some temporaries. */
    private static boolean isWritten(TExpr expr) {
        Span span = expr.span();

        return expr instanceof TExpr.Block block
                && !span.file().isInternal()
                && (span.file().text().startsWith("{", span.start()) || isWholeFile(block));
    }

    private static boolean isWholeFile(TExpr.Block block) {
        return block.span().start() == 0
                && block.span().end() == block.span().file().text().length();
    }

    private ExprNode statements(
            TExpr.Block block, BlockBuilder scope, @Nullable PlaceRef destination, boolean written) {
        for (TExpr statement : block.statements()) {
            scope.add(tagged(code.effect(statement), statement, written));
        }
        TExpr value = block.value();
        if (value instanceof TExpr.Aggregate unit && unit.elements().isEmpty() && unit.ty() instanceof Ty.Tuple) {
            return destination == null ? scope.finish(ConstantNodes.unit()) : scope.finishStatements();
        }
        return scope.finish(tagged(code.lower(value, destination), value, written));
    }

    private ExprNode tagged(ExprNode node, TExpr statement, boolean written) {
        Site site = written && !isWritten(statement) ? code.site(statement.span()) : null;
        return site == null ? node : node.asStatement(site, new StatementDebugInfo(code, statement));
    }

    ExprNode branch(TExpr.If branch, @Nullable PlaceRef destination) {
        ExprNode condition = code.value(branch.condition());
        if (condition instanceof ConstantNodes.OfLong known) {
            return code.lower(known.value() != 0 ? branch.then() : branch.otherwise(), destination);
        }
        return new IfNode(
                condition, code.lower(branch.then(), destination), code.lower(branch.otherwise(), destination));
    }

    /**
     * Lowers a construct, such as a loop, that can only write its value to a place. Without a destination, a temporary
     * slot is that place.
     */
    ExprNode viaStatement(Layout layout, @Nullable PlaceRef destination, Function<PlaceRef, ExprNode> statement) {
        if (destination != null) {
            return statement.apply(destination);
        }
        BlockBuilder steps = code.frame.open();
        PlaceRef result = layout.isEmpty() ? PlaceRef.NOWHERE : steps.slot(layout.kind());
        steps.add(statement.apply(result));
        return steps.finish(code.access.read(result));
    }

    ExprNode loop(TExpr.Loop loop, @Nullable PlaceRef destination) {
        TExpr condition = loop.condition();
        return viaStatement(code.layout(loop.ty()), destination, result -> {
            Target end = breakTarget(loop.label(), result);
            int start = code.frame.now();
            code.inliner.enterLoop();
            Target next = continueTarget(loop.label());
            ExprNode test = condition == null ? ConstantNodes.of(true) : code.value(condition);
            ExprNode body;
            if (next.used) {
                // A `continue` in the condition starts the condition again, so that must lie inside the jump's label
                // too.
                ExprNode exit = end.jump();
                body = new IfNode(test, code.effect(loop.body()), exit);
                test = ConstantNodes.of(true);
            } else {
                body = code.effect(loop.body());
            }
            code.inliner.leaveLoop();
            return end.around(repeat(test, counted(next.around(body), loop.span()), start));
        });
    }

    /** Makes even the empty body of a loop a statement, or a limit on statements would not stop it. */
    ExprNode counted(ExprNode body, Span loop) {
        Site site = body instanceof ConstantNodes.Known ? code.site(loop) : null;
        return site == null ? body : body.asStatement(site, null);
    }

    /** The loop node for a condition and a body that were lowered since {@code start}. */
    ExprNode repeat(ExprNode condition, ExprNode body, int start) {
        return new WhileNode(condition, body, code.frame.liveSlots(), code.frame.usedSince(start, false));
    }

    Target target() {
        return new Target(PlaceRef.NOWHERE);
    }

    Target breakTarget(Label label, PlaceRef destination) {
        Target target = new Target(destination);
        breaks.put(label, target);
        return target;
    }

    Target continueTarget(Label label) {
        Target target = new Target(PlaceRef.NOWHERE);
        continues.put(label, target);
        return target;
    }

    ExprNode labelled(TExpr.Labelled labelled, @Nullable PlaceRef destination) {
        return viaStatement(code.layout(labelled.ty()), destination, result -> {
            Target end = breakTarget(labelled.label(), result);
            return end.around(code.lower(labelled.body(), result));
        });
    }

    ExprNode breakOut(TExpr.Break jump) {
        return jump(Objects.requireNonNull(breaks.get(jump.label())), jump.value());
    }

    ExprNode continueLoop(TExpr.Continue jump) {
        return jump(Objects.requireNonNull(continues.get(jump.label())), TExpr.unit(jump.span()));
    }

    ExprNode returnFrom(TExpr.Return jump) {
        return jump(Objects.requireNonNull(exit), jump.value());
    }

    private ExprNode jump(Target target, TExpr value) {

        BlockBuilder steps = code.frame.open();
        steps.add(code.lower(value, target.destination));
        return steps.finish(target.jump());
    }
}
