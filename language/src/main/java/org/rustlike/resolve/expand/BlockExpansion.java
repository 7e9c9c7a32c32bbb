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
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Stmt;

/** Expands the statement macros of a block, and collects its items. */
public final class BlockExpansion {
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
        List<Statement> statements = new ArrayList<>();
        Expr tail = flatten(block, items, statements);
        items.collect(List.of());
        if (!scope.crate().isTrusted()) {
            Imports.checkNew(scope.crate());
        }
        return new ExpandedBlock(statements, tail, items.scope());
    }

    private static @Nullable Expr flatten(Block block, ItemCollector items, List<Statement> statements) {
        for (Stmt stmt : block.stmts()) {
            Scope before = items.scope();
            if (stmt instanceof Stmt.Declaration declaration) {
                Def def = items.collect(declaration.item());
                statements.add(new Statement(stmt, items.scope(), def));
                continue;
            }
            items.configure(stmt.attributes());
            if (stmt instanceof Stmt.Macro macro) {
                Expr value = flatten(macro.call(), items, statements);
                if (value != null) {
                    statements.add(new Statement(
                            new Stmt.Expression(macro.attributes(), value, macro.semicolon(), macro.span()),
                            items.scope(),
                            null));
                }
            } else {
                statements.add(new Statement(stmt, before, null));
            }
        }

        return block.tail() instanceof Expr.Macro macro ? flatten(macro.call(), items, statements) : block.tail();
    }

    private static @Nullable Expr flatten(MacroCall call, ItemCollector items, List<Statement> statements) {
        MacroDef macro = Macros.resolve(call, items.scope());
        if (macro != null && macro.isBuiltIn()) {
            return new Expr.Macro(call);
        }
        Block expansion = Macros.expand(macro, call, items.scope(), Parser::parseStatements);
        return expansion == null ? new Expr.Error(call.span()) : flatten(expansion, items, statements);
    }
}
