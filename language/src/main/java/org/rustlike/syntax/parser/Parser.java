package org.rustlike.syntax.parser;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.lexer.Lexer;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.TypeExpr;

/**
 * The entry points of the recursive-descent parser. Each returns a tree and reports its errors; where it reported
 * any, parts of the tree may be missing.
 */
public final class Parser {
    private static final String END_OF_MACRO = "the end of the macro's tokens";

    private Parser() {}

    /** Parses a file of the Rust dialect, or a module of either. */
    public static ParsedFile<List<Item>> parseModule(SourceFile file, Diagnostics diagnostics) {
        Cursor in = open(file, diagnostics);
        return new ParsedFile<>(fileAttributes(in), ItemParser.items(in, ItemParser.Owner.MODULE));
    }

    /** Parses a script as the contents of a block. */
    public static ParsedFile<Block> parseScript(SourceFile file, Diagnostics diagnostics) {
        Cursor in = open(file, diagnostics);
        Span whole = new Span(file, 0, file.text().length());
        return new ParsedFile<>(fileAttributes(in), StmtParser.contents(in, whole));
    }

    /** Parses an expansion as one expression; like rustc, it tolerates a final {@code ;}. */
    public static Expr parseExpr(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return whole(tokens, call, diagnostics, new Expr.Error(call), in -> {
            Expr expr = ExprParser.expr(in);
            in.eat(";");
            return expr;
        });
    }

    public static List<Expr> parseExprList(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return whole(
                tokens, call, diagnostics, List.of(new Expr.Error(call)), in -> in.commaSeparated(ExprParser::expr));
    }

    public static Block parseStatements(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return StmtParser.contents(over(tokens, 0, call, diagnostics), call);
    }

    public static List<Item> parseItems(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return ItemParser.items(over(tokens, 0, call, diagnostics), ItemParser.Owner.MODULE);
    }

    public static List<Item> parseAssociatedItems(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return ItemParser.items(over(tokens, 0, call, diagnostics), ItemParser.Owner.TRAIT_OR_IMPL);
    }

    public static Pat parsePattern(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return whole(tokens, call, diagnostics, new Pat.Error(call), PatParser::pattern);
    }

    public static TypeExpr parseType(List<TokenTree> tokens, Span call, Diagnostics diagnostics) {
        return whole(tokens, call, diagnostics, new TypeExpr.Error(call), TypeParser::type);
    }

    static Cursor over(List<TokenTree> tokens, int position, Span call, Diagnostics diagnostics) {
        return new Cursor(
                tokens,
                position,
                tokens.isEmpty() ? call : tokens.getLast().span().atEnd(),
                END_OF_MACRO,
                diagnostics);
    }

    private static Cursor open(SourceFile file, Diagnostics diagnostics) {
        List<TokenTree> trees = Objects.requireNonNullElse(Lexer.tokenize(file, diagnostics), List.of());
        return new Cursor(
                trees,
                0,
                trees.isEmpty() ? new Span(file, 0, 0) : trees.getLast().span().atEnd(),
                "",
                diagnostics);
    }

    private static List<Attribute> fileAttributes(Cursor in) {
        try {
            return AttributeParser.inner(in);
        } catch (SyntaxError error) {
            in.report(error.diagnostic());
            return List.of();
        }
    }

    private static <T> T whole(
            List<TokenTree> tokens, Span call, Diagnostics diagnostics, T fallback, Function<Cursor, T> rule) {
        Cursor in = over(tokens, 0, call, diagnostics);
        try {
            T result = rule.apply(in);
            in.expectEnd(END_OF_MACRO);
            return result;
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
            return fallback;
        }
    }
}
