package org.rustlike.resolve.expand;

import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.graph.Budget;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Exprs;
import org.rustlike.syntax.tree.Stmt;

/** An impl or an exported macro holds everywhere, even one written inside a body. This collects those before any body is checked. */
public record InnerImpls(Def owner) {
    public void collect() {
        // A published crate's functions are not read until they are needed, and their impls are for their own types.
        if (owner.isTrusted()
                || (owner.crate().isPublished() && !(owner instanceof ConstDef))
                || (owner.parent() instanceof ImplDef impl && impl.isDerived())) {
            return;
        }
        if (owner instanceof FnDef function && function.item().body() != null) {
            block(function.item().body().get(), owner.scope());
        }
        if (owner instanceof ConstDef constant) {
            expr(constant.item().value(), owner.scope());
        }
        if (owner instanceof StaticDef variable) {
            expr(variable.item().value(), owner.scope());
        }
    }

    /** Searches the statements of a block that is expanded already, such as a script's top level. */
    public void collectIn(ExpandedBlock expanded) {
        for (ExpandedBlock.Statement statement : expanded.statements()) {
            if (statement.stmt() instanceof Stmt.Expression expression) {
                expr(expression.expr(), statement.scope());
            }
            if (statement.stmt() instanceof Stmt.Let let) {
                expr(let.init(), statement.scope());
                if (let.otherwise() != null) {
                    block(let.otherwise(), statement.scope());
                }
            }
        }
        expr(expanded.tail(), expanded.tailScope());
    }

    private void block(Block block, Scope scope) {
        ExpandedBlock expanded = BlockExpansion.of(block, scope, owner);
        scope.crate().keepExpansion(block, expanded);
        collectIn(expanded);
    }

    private void expr(@Nullable Expr expr, Scope scope) {
        if (expr == null) {
            return;
        }
        Budget budget = scope.crate().budget();
        budget.descend(1, expr.span());
        try {
            Exprs.forEachChild(expr, child -> expr(child, scope), block -> block(block, scope));
        } finally {
            budget.ascend(1);
        }
    }
}
