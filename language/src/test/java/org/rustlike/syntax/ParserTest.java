package org.rustlike.syntax;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.Test;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.lexer.SourceDecoder;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;

/** The lexer and parser, on scripts of a line or two. */
public class ParserTest {
    private final Diagnostics diagnostics = new Diagnostics();

    @Test
    public void operatorsBindAsInRust() {
        assertEquals("(((1 + (2 * 3)) - 4) == (5 & (6 << 7)))", shape(tail("1 + 2 * 3 - 4 == 5 & 6 << 7")));
    }

    @Test
    public void aBlockEndsAStatement() {
        assertTrue(tail("if a { 1 } else { 2 } - 3") instanceof Expr.Unary);
    }

    @Test
    public void tupleFieldsAreNotFloats() {
        assertEquals("1", ((Expr.Field) tail("t.0.1")).name().name());
    }

    @Test
    public void windowsLineEndingsInLiteralsAreNewlines() {
        assertEquals(new Literal.Str("a\nb"), ((Expr.Lit) tail("\uFEFF#!/usr/bin/env rlk\r\n\"a\r\nb\"")).value());
    }

    @Test
    public void longChainsNeedNoStack() {
        assertTrue(tail("1" + " + 1".repeat(50_000)) instanceof Expr.Binary);
        assertTrue(tail("if a {}" + " else if a {}".repeat(50_000)) instanceof Expr.If);
    }

    @Test
    public void eachBrokenStatementIsReportedOnce() {
        assertEquals(
                List.of(
                        "1: expected an expression, found `;`",
                        "2: expected `;`, found keyword `let`",
                        "3: expected a type, found `=`"),
                errors("let a = ;\nlet b = 1\nlet c: = 2;\n"));
    }

    @Test
    public void unsupportedRustIsNamedUnlessCfgTakesItOut() {
        assertEquals(
                List.of("1: RustLike does not support `async`", "3: RustLike does not support foreign functions (FFI)"),
                errors("async fn f() {}\n#[cfg(windows)] async fn g() { h().await }\nextern \"C\" { fn h(); }"));
    }

    @Test
    public void deepNestingIsRefused() {
        assertEquals(List.of("1: nesting is too deep: the limit is 1,000 levels"), errors("(".repeat(5000)));
    }

    @Test
    public void curlyQuotesAreNamed() {
        assertEquals(List.of("1: unknown start of token: a curly quote (U+201C)"), errors("f(\u201Ca\u201D)"));
    }

    @Test
    public void anOpenBraceIsIncompleteInput() {
        errors("fn f() {");
        assertTrue(diagnostics.all().getFirst().isIncompleteInput());
    }

    @Test
    public void sourceIsUtf8OrMarkedUtf16() {
        assertEquals(
                "\u00E9",
                SourceDecoder.decode("a.rs", "\u00E9".getBytes(StandardCharsets.UTF_16), diagnostics)
                        .lineText(1));
        assertNull(SourceDecoder.decode("a.rs", "\n\u00E9;".getBytes(StandardCharsets.ISO_8859_1), diagnostics));
        assertEquals(
                "a.rs:2:1: error: `a.rs` is not UTF-8",
                diagnostics.all().getFirst().toString());
    }

    private Expr tail(String script) {
        Block block = Parser.parseScript(new SourceFile("test.rl", script), ParseSession.plain(diagnostics))
                .contents();
        assertEquals(List.of(), diagnostics.all());
        return block.tail();
    }

    private List<String> errors(String script) {
        Parser.parseScript(new SourceFile("test.rl", script), ParseSession.plain(diagnostics));
        return diagnostics.all().stream()
                .map(error -> error.span().line() + ": " + error.message())
                .toList();
    }

    private static String shape(Expr expr) {
        return expr instanceof Expr.Binary binary
                ? "(" + shape(binary.left()) + " " + binary.op().symbol() + " " + shape(binary.right()) + ")"
                : expr.span().text();
    }
}
