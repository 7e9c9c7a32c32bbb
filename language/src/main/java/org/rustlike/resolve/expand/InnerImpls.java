package org.rustlike.resolve.expand;

import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Stmt;

/** An impl holds everywhere, even one written inside a body. This collects those before any body is checked. */
public record InnerImpls(Def owner) {
    public void collect() {
        if (owner.isTrusted()) {
            return;
        }
        if (owner instanceof FnDef function && function.item().body() != null) {
            block(function.item().body().get(), owner.scope());
        }
        if (owner instanceof ConstDef constant) {
            expr(constant.item().value(), owner.scope());
        }
    }

    private void block(Block block, Scope scope) {
        if (!block.span().text().contains("impl")) {
            return;
        }
        ExpandedBlock expanded = BlockExpansion.of(block, scope, owner);
        scope.crate().keepExpansion(block, expanded);
        for (ExpandedBlock.Statement statement : expanded.statements()) {
            if (statement.stmt() instanceof Stmt.Expression expression) {
                expr(expression.expr(), statement.scope());
            }
            if (statement.stmt() instanceof Stmt.Let let) {
                expr(let.init(), statement.scope());
            }
        }
        expr(expanded.tail(), expanded.tailScope());
    }

    private void expr(@Nullable Expr expr, Scope scope) {
        switch (expr) {
            case Expr.BlockExpr inner -> block(inner.block(), scope);
            case Expr.If branch -> {
                block(branch.then(), scope);
                expr(branch.otherwise(), scope);
            }
            case Expr.Match match -> match.arms().forEach(arm -> expr(arm.body(), scope));
            case Expr.Loop loop -> block(loop.body(), scope);
            case Expr.While loop -> block(loop.body(), scope);
            case Expr.For loop -> block(loop.body(), scope);
            case Expr.Closure closure -> expr(closure.body(), scope);
            case null, default -> {}
        }
    }
}
