package org.rustlike.resolve.defs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Stmt;

/**
 * A block with its statement macros expanded and its items collected.
 *
 * @param tailScope the scope at the end of the block
 */
public record ExpandedBlock(
        List<Statement> statements, @Nullable Expr tail, Scope tailScope) {
    /** A statement that is no macro call, with the scope before it, and its definition if it declares a function. */
    public record Statement(
            Stmt stmt, Scope scope, @Nullable Def def) {}
}
