package org.rustlike.syntax.parser;

import java.util.List;
import java.util.function.Function;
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
    public static ParsedFile<List<Item>> parseModule(SourceFile file, ParseSession session) {
        Cursor in = open(file, session);
        List<Attribute> attributes = fileAttributes(in);
        List<Item> items = ItemParser.items(in, ItemParser.Owner.MODULE);
        return in.finish(new ParsedFile<>(attributes, in.isEnabled(attributes, 0) ? items : List.of()));
    }

    /** Parses a script as the contents of a block. */
    public static ParsedFile<Block> parseScript(SourceFile file, ParseSession session) {
        Cursor in = open(file, session);
        Span whole = new Span(file, 0, file.text().length());
        return in.finish(new ParsedFile<>(fileAttributes(in), StmtParser.contents(in, whole)));
    }

    /** Parses an expansion as one expression; like rustc, it tolerates a final {@code ;}. */
    public static Expr parseExpr(List<TokenTree> tokens, Span call, ParseSession session) {
        return whole(tokens, call, session, new Expr.Error(call), in -> {
            Expr expr = ExprParser.expr(in);
            in.eat(";");
            return expr;
        });
    }

    public static List<Expr> parseExprList(List<TokenTree> tokens, Span call, ParseSession session) {
        return whole(tokens, call, session, List.of(new Expr.Error(call)), in -> in.commaSeparated(ExprParser::expr));
    }

    public static Block parseStatements(List<TokenTree> tokens, Span call, ParseSession session) {
        Cursor in = over(tokens, 0, call, session);
        return in.finish(StmtParser.contents(in, call));
    }

    public static List<Item> parseItems(List<TokenTree> tokens, Span call, ParseSession session) {
        Cursor in = over(tokens, 0, call, session);
        return in.finish(ItemParser.items(in, ItemParser.Owner.MODULE));
    }

    public static List<Item> parseAssociatedItems(List<TokenTree> tokens, Span call, ParseSession session) {
        Cursor in = over(tokens, 0, call, session);
        return in.finish(ItemParser.items(in, ItemParser.Owner.TRAIT_OR_IMPL));
    }

    public static Pat parsePattern(List<TokenTree> tokens, Span call, ParseSession session) {
        return whole(tokens, call, session, new Pat.Error(call), PatParser::pattern);
    }

    public static TypeExpr parseType(List<TokenTree> tokens, Span call, ParseSession session) {
        return whole(tokens, call, session, new TypeExpr.Error(call), TypeParser::type);
    }

    static Cursor over(List<TokenTree> tokens, int position, Span call, ParseSession session) {
        return new Cursor(
                tokens,
                position,
                tokens.isEmpty() ? call : tokens.getLast().span().atEnd(),
                END_OF_MACRO,
                session);
    }

    private static Cursor open(SourceFile file, ParseSession session) {
        List<TokenTree> trees = Lexer.tokenize(file, session.diagnostics());
        return new Cursor(
                trees,
                0,
                trees.isEmpty() ? new Span(file, 0, 0) : trees.getLast().span().atEnd(),
                "",
                session);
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
            List<TokenTree> tokens, Span call, ParseSession session, T fallback, Function<Cursor, T> rule) {
        Cursor in = over(tokens, 0, call, session);
        try {
            T result = rule.apply(in);
            in.expectEnd(END_OF_MACRO);
            return in.finish(result);
        } catch (SyntaxError error) {
            in.report(error.diagnostic());
            return fallback;
        }
    }
}
