package org.rustlike.syntax.macros;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;

import java.util.List;
import org.junit.Test;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Expansion;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.TokenPrinter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.BinaryOp;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Stmt;

/** CallMatcher and transcription; each script defines a macro and calls it. */
public class MacroRulesTest {
    private final Diagnostics diagnostics = new Diagnostics();

    @Test
    public void repetitionsNest() {
        assertEquals(
                "[a, 1] [a, 2] [b, 3]",
                TokenPrinter.print(
                        expand(
                                "macro_rules! m { ($($k:ident: $($v:expr),*);*) => { $($([$k, $v] )*)* } } m!(a: 1, 2; b: 3)")));
    }

    @Test
    public void anExpressionKeepsItsPrecedence() {
        List<TokenTree> tokens = expand("macro_rules! m { ($e:expr) => { $e * 2 } } m!(1 + 1)");
        assertEquals(
                BinaryOp.MUL,
                ((Expr.Binary) Parser.parseExpr(tokens, tokens.getFirst().span(), ParseSession.plain(diagnostics)))
                        .op());
    }

    @Test
    public void aTypeMayEndInsideAnOperator() {
        assertEquals("Vec<u8>", TokenPrinter.print(expand("macro_rules! m { (<$t:ty>) => { $t } } m!(<Vec<u8>>)")));
    }

    @Test
    public void onlyTheBodysOwnTokensAreMarked() {
        List<TokenTree> tokens = expand("macro_rules! m { ($x:ident) => { x $x } } m!(x)");
        assertNotNull(tokens.getFirst().span().mark());
        assertNull(tokens.getLast().span().mark());
    }

    @Test
    public void aFailurePointsAtTheFurthestToken() {
        assertNull(expand("macro_rules! m { (a) => {}; (a b c) => {} } m!(a b d)"));
        assertEquals("d", diagnostics.all().getFirst().span().text());
    }

    private List<TokenTree> expand(String script) {
        Block block = Parser.parseScript(new SourceFile("test.rl", script), ParseSession.plain(diagnostics))
                .contents();
        MacroRules macro = MacroRules.compile(
                (Item.MacroRules) ((Stmt.Declaration) block.stmts().getFirst()).item(), diagnostics);
        MacroCall call = ((Expr.Macro) block.tail()).call();
        return macro.expand(call, new Expansion("m", call.span(), 0, block), ParseSession.plain(diagnostics));
    }
}
