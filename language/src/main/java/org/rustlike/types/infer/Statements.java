package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.expand.BlockExpansion;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Stmt;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Unifier;

/** Checks blocks and their statements. */
final class Statements {
    private final Inference inference;

    Statements(Inference inference) {
        this.inference = inference;
    }

    TExpr block(Block block, @Nullable Ty hint) {
        return block(block, hint, block.span());
    }

    /** {@code blame} is where to report that the block gives no value though one is expected. */
    TExpr block(Block block, @Nullable Ty hint, Span blame) {
        ExpandedBlock expanded = BlockExpansion.of(block, inference.scope, inference.owner);
        Ty target = inference.coercions.target(hint);
        return scoped(block, expanded, expanded.statements(), () -> {
            Expr tail = expanded.tail();
            if (tail != null) {
                return target != null ? inference.checkAs(tail, target) : inference.check(tail, hint);
            }
            if (inference.diverges) {
                return new TExpr.Aggregate(Prim.NEVER, block.closeSpan(), List.of());
            }
            if (target == null || inference.solver.unify(target, Ty.UNIT)) {
                return TExpr.unit(block.span());
            }
            Diagnostic error = inference.coercions.mismatch("mismatched types", target, Ty.UNIT, blame);
            Stmt last = block.stmts().isEmpty() ? null : block.stmts().getLast();
            if (last instanceof Stmt.Expression || last instanceof Stmt.Macro) {
                error.label(last.span(), "the block ends here, with no value")
                        .help("to give this expression's value, remove the `;` after it");
            }
            return inference.fail(error, target);
        });
    }

    /** Checks the statements in a scope of their own, and then whatever gives the block's value. */
    TExpr scoped(Block block, ExpandedBlock expanded, List<ExpandedBlock.Statement> written, Supplier<TExpr> value) {
        Scope outer = inference.scope;
        int position = inference.variables.position();
        boolean divergedBefore = inference.diverges;
        inference.diverges = false;
        List<TExpr> statements = new ArrayList<>();
        boolean warned = false;
        for (ExpandedBlock.Statement statement : written) {
            inference.scope = statement.scope();
            inference
                    .context
                    .lints()
                    .configure(statement.stmt().attributes(), statement.stmt().span());
            if (!(statement.stmt() instanceof Stmt.Declaration)) {
                warned = warnIfUnreachable(warned, statement.stmt().span());
            }
            TExpr typed = statement(statement);
            if (typed != null) {
                statements.add(typed);
            }
            inference.reportFailures();
        }
        inference.scope = expanded.tailScope();
        if (expanded.tail() != null) {
            warnIfUnreachable(warned, expanded.tail().span());
        }
        TExpr result = value.get();
        inference.variables.leave(position);
        inference.scope = outer;
        inference.diverges |= divergedBefore;
        Ty ty = result.ty();
        if (result instanceof TExpr.Aggregate && ty == Prim.NEVER) {
            result = TExpr.unit(result.span());
        }
        return new TExpr.Block(ty, block.span(), List.of(), statements, result, block.closeSpan());
    }

    private boolean warnIfUnreachable(boolean warned, Span span) {
        if (inference.diverges && !warned) {
            inference
                    .context
                    .lints()
                    .add(Diagnostic.warning("unreachable_code", "unreachable code", span)
                            .label("nothing gets here"));
        }
        return inference.diverges;
    }

    private @Nullable TExpr statement(ExpandedBlock.Statement statement) {
        if (statement.stmt() instanceof Stmt.Let let) {
            return let(let);
        }
        if (statement.stmt() instanceof Stmt.Expression expression) {
            if (!expression.semicolon()) {
                return inference.checkAs(expression.expr(), Ty.UNIT);
            }
            TExpr value = inference.check(expression.expr(), null);
            warnIfUnused(value);
            return value;
        }
        if (statement.stmt() instanceof Stmt.Declaration(Item.MacroRules rules)
                && statement.scope() instanceof Scope.AfterMacro after
                && after.macro().span().equals(rules.name().span())) {
            inference.variables.defineMacro(after.macro());
        }
        if (statement.def() instanceof FnDef function
                && !function.isTrusted()
                && !inference.apart(() -> inference.bodies.checkNested(function, inference))) {
            return inference.closures.capturingFunction(function);
        }
        return null;
    }

    private void warnIfUnused(TExpr value) {
        if (Types.shallow(value.ty()) instanceof Ty.Adt adt
                && (adt.def().has("must_use") || LangItem.RESULT.is(adt.def()))) {
            inference
                    .context
                    .lints()
                    .add(Diagnostic.warning(
                                    "unused_must_use", "unused `" + adt.def() + "` that must be used", value.span())
                            .help("handle it, or write `let _ = ..;` to ignore it"));
        } else if (value instanceof TExpr.Call call
                && call.callee() instanceof TExpr.FnRef function
                && function.ty().def().has("must_use")) {
            inference
                    .context
                    .lints()
                    .add(Diagnostic.warning(
                            "unused_must_use",
                            "unused result of `" + function.ty().def() + "` that must be used",
                            value.span()));
        }
    }

    private TExpr let(Stmt.Let let) {
        Ty annotation = let.type() == null ? null : inference.lowering().type(let.type());
        Ty ty = annotation != null && let.type() != null
                ? inference.adopt(annotation, let.type().span())
                : Unifier.fresh(let.pat().span());
        TExpr value = let.init() == null ? null : inference.checkAs(let.init(), ty);
        TExpr orElse = null;
        if (let.otherwise() != null) {
            boolean before = inference.diverges;
            orElse = inference.coercions.demand(block(let.otherwise(), Prim.NEVER), Prim.NEVER);
            inference.diverges = before;
        }
        return new TExpr.Let(
                Ty.UNIT,
                let.span(),
                inference.patterns.declare(let.pat(), ty, true),
                value,
                List.of(),
                orElse,
                annotation);
    }
}
