package org.rustlike.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/**
 * Statements and the expression that gives their value. A final macro call without a semicolon is the tail, an {@link
 * Expr.Macro} that may still expand to statements.
 */
public record Block(List<Stmt> stmts, @Nullable Expr tail, Span closeSpan, Span span) {}
