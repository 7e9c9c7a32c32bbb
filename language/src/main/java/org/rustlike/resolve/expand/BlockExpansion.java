package org.rustlike.resolve.expand;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.ExpandedBlock.Statement;
import org.rustlike.resolve.defs.MacroDef;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.names.Imports;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Stmt;

/** Expands the statement macros of a block, and collects its items. */
public final class BlockExpansion {
    /** A statement as it is written, or a macro call with what it has expanded to. */
    private sealed interface Part {}

    private record Plain(Statement statement) implements Part {}

    private record Call(Stmt.Macro written, Expanded expansion, Scope after) implements Part {}

    /** The statements of a block or of one expansion. A call that has to wait fills its own in later. */
    private static final class Expanded {
        final List<Part> parts = new ArrayList<>();

        @Nullable
        Expr tail;

        /** Adds the statements in order, and gives the expression after them. */
        @Nullable
        Expr addTo(List<Statement> statements) {
            for (Part part : parts) {
                if (part instanceof Plain(Statement statement)) {
                    statements.add(statement);
                }
                if (part instanceof Call(Stmt.Macro macro, Expanded expansion, Scope after)) {
                    Expr value = expansion.addTo(statements);
                    if (value != null) {
                        statements.add(new Statement(
                                new Stmt.Expression(macro.attributes(), value, macro.semicolon(), macro.span()),
                                after,
                                null));
                    }
                }
            }
            return tail;
        }
    }

    private BlockExpansion() {}

    /** Expands a block in the body of {@code owner}. */
    public static ExpandedBlock of(Block block, Scope scope, Def owner) {
        ExpandedBlock early = scope.crate().takeExpansion(block);
        if (early != null) {
            return early;
        }
        if (!block.stmts().stream().anyMatch(stmt -> stmt instanceof Stmt.Declaration || stmt instanceof Stmt.Macro)
                && !(block.tail() instanceof Expr.Macro)) {
            return of(block, scope.module(), scope);
        }
        ModuleDef items = new ModuleDef(
                new Def.Site(new Ident("{block}", block.span()), owner, scope, List.of(), null), scope.module(), true);
        return of(block, items, new Scope.InBlock(items, scope));
    }

    /** Expands the top level of a script, whose items are those of the root module. */
    public static ExpandedBlock ofScript(Block block, Crate crate) {
        return of(block, crate.root(), crate.rootScope());
    }

    private static ExpandedBlock of(Block block, ModuleDef holder, Scope scope) {
        ItemCollector items = new ItemCollector(holder, scope);
        Expanded flat = new Expanded();
        flatten(block, items, flat);
        items.finish();
        List<Statement> statements = new ArrayList<>();
        Expr tail = flat.addTo(statements);
        // A call that ends a block is an expression, so rustc passes over a semicolon that ends what it expands to.
        if (tail == null
                && block.tail() instanceof Expr.Macro(MacroCall call)
                && !scope.crate().isScript()
                && call.arguments().delimiter() != TokenGroup.Delimiter.BRACE
                && block.span().end() != call.span().end()
                && !statements.isEmpty()
                && statements.getLast().stmt() instanceof Stmt.Expression last
                && last.span().mark() != call.span().mark()) {
            statements.removeLast();
            tail = last.expr();
        }
        if (!scope.crate().isTrusted()) {
            Imports.checkNew(scope.crate());
        }
        return new ExpandedBlock(statements, tail, items.scope());
    }

    private static void flatten(Block block, ItemCollector items, Expanded out) {
        for (Stmt stmt : block.stmts()) {
            Scope before = items.scope();
            if (stmt instanceof Stmt.Declaration declaration) {
                Def def = items.collect(declaration.item());
                out.parts.add(new Plain(new Statement(stmt, items.scope(), def)));
                continue;
            }
            items.configure(stmt.attributes());
            if (stmt instanceof Stmt.Macro macro) {
                Expanded inner = new Expanded();
                expand(macro.call(), items, inner);
                out.parts.add(new Call(macro, inner, items.scope()));
            } else {
                out.parts.add(new Plain(new Statement(stmt, before, null)));
            }
        }
        if (block.tail() instanceof Expr.Macro macro) {
            expand(macro.call(), items, out);
        } else {
            out.tail = block.tail();
        }
    }

    private static void expand(MacroCall call, ItemCollector items, Expanded out) {
        if (Macros.find(call, items.scope()) == null) {
            items.postpone(call, later -> expandNow(call, later, out));
        } else {
            expandNow(call, items, out);
        }
    }

    private static void expandNow(MacroCall call, ItemCollector items, Expanded out) {
        MacroDef macro = Macros.resolve(call, items.scope());
        if (macro != null && macro.isBuiltIn() && !Macros.givesTokens(macro)) {
            out.tail = new Expr.Macro(call);
            return;
        }
        Block expansion = Macros.expand(macro, call, items.scope(), Parser::parseStatements);
        if (expansion == null) {
            out.tail = new Expr.Error(call.span());
        } else {
            flatten(expansion, items, out);
        }
    }
}
