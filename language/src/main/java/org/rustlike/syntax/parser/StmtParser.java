package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.Stmt;
import org.rustlike.syntax.tree.TypeExpr;

/** Parses blocks and statements. After an error it resumes at the next statement. */
final class StmtParser {
    private StmtParser() {}

    static Block block(Cursor in) {
        if (in.at(Fragment.Kind.BLOCK)) {
            return in.fragment(StmtParser::block);
        }
        Cursor inner = in.enter(Delimiter.BRACE);
        AttributeParser.inner(inner);
        return contents(inner, in.previousSpan());
    }

    /** Reads all that is left as the statements of the block at {@code span}. */
    static Block contents(Cursor in, Span span) {
        List<Stmt> stmts = new ArrayList<>();
        while (!in.atEnd()) {
            int start = in.position();
            try {
                if (!in.eat(";")) {
                    stmts.add(terminated(in));
                }
            } catch (SyntaxError error) {
                in.report(error.diagnostic());
                stmts.add(new Stmt.Expression(
                        List.of(),
                        new Expr.Error(error.diagnostic().span()),
                        true,
                        error.diagnostic().span()));
                skipStatement(in, start);
            }
        }
        Expr tail = stmts.isEmpty() ? null : asTail(stmts.getLast());
        if (tail != null) {
            stmts.removeLast();
        }
        return new Block(stmts, tail, in.span(), span);
    }

    private static @Nullable Expr asTail(Stmt last) {
        if (Attribute.has(last.attributes(), "cfg")) {
            return null;
        }
        return switch (last) {
            case Stmt.Expression stmt when !stmt.semicolon() -> stmt.expr();
            case Stmt.Macro stmt when !stmt.semicolon() -> new Expr.Macro(stmt.call());
            default -> null;
        };
    }

    /** Skips to just after a {@code ;}, or to a keyword that can only start something new. */
    static void skipStatement(Cursor in, int start) {
        boolean afterBrace = false;
        if (in.position() == start) {
            afterBrace = TokenGroup.isGroup(in.next(), Delimiter.BRACE);
        }
        while (!in.atEnd() && !in.eat(";") && !(afterBrace && (in.at("let") || in.at("#") || ItemParser.atItem(in)))) {
            afterBrace = TokenGroup.isGroup(in.next(), Delimiter.BRACE);
        }
    }

    private static Stmt terminated(Cursor in) {
        Span start = in.span();
        boolean interpolated = in.at(Fragment.Kind.STATEMENT);
        Stmt stmt = statement(in);
        boolean optional = interpolated
                || switch (stmt) {
                    case Stmt.Let let -> false;
                    case Stmt.Declaration declaration -> true;
                    case Stmt.Expression expression -> in.atEnd() || ControlParser.isBlockLike(expression.expr());
                    case Stmt.Macro macro ->
                        in.atEnd() || macro.call().arguments().delimiter() == Delimiter.BRACE;
                };
        if (!optional) {
            in.expectSemicolon();
        } else if (!in.eat(";") && !(interpolated && !in.atEnd())) {
            return stmt;
        }
        Span span = in.since(stmt.attributes().isEmpty() ? start : stmt.span());
        return switch (stmt) {
            case Stmt.Let let ->
                new Stmt.Let(let.attributes(), let.pat(), let.type(), let.init(), let.otherwise(), span);
            case Stmt.Declaration declaration -> declaration;
            case Stmt.Expression expression ->
                new Stmt.Expression(expression.attributes(), expression.expr(), true, span);
            case Stmt.Macro macro -> new Stmt.Macro(macro.attributes(), macro.call(), true, span);
        };
    }

    /** A statement without its semicolon, as the {@code stmt} fragment matches it. */
    static Stmt statement(Cursor in) {
        List<Attribute> attributes = AttributeParser.outer(in);
        Span start = in.span();
        if (in.at(Fragment.Kind.STATEMENT)) {
            return in.fragment(StmtParser::statement);
        }
        if (in.at("let")) {
            return let(in, attributes);
        }
        if (ItemParser.atItem(in)) {
            return new Stmt.Declaration(
                    in.nested(inner -> ItemParser.item(inner, attributes, ItemParser.Owner.MODULE)));
        }
        if (!atMacroCall(in)) {
            return new Stmt.Expression(attributes, ExprParser.statement(in), false, in.since(start));
        }
        MacroCall call = PathParser.macroCall(in, PathParser.path(in, PathParser.Style.MODULE));
        boolean braced = call.arguments().delimiter() == Delimiter.BRACE;
        if (in.at(";") || in.atEnd() || (braced && !in.at(".") && !in.at("?"))) {
            return new Stmt.Macro(attributes, call, false, in.since(start));
        }
        return new Stmt.Expression(
                attributes, ExprParser.continued(in, new Expr.Macro(call), start), false, in.since(start));
    }

    static boolean atMacroCall(Cursor in) {
        int ahead = in.at("::") ? 1 : 0;
        while (Keywords.isPathSegment(in.peek(ahead)) && in.peek(ahead + 1).is("::")) {
            ahead += 2;
        }
        return Keywords.isName(in.peek(ahead)) && in.peek(ahead + 1).is("!");
    }

    private static Stmt let(Cursor in, List<Attribute> attributes) {
        Span start = in.next().span();
        Pat pat = PatParser.pattern(in);
        TypeExpr type = in.eat(":") ? TypeParser.type(in) : null;
        Expr init = in.eat("=") ? ExprParser.expr(in) : null;
        Block otherwise = init != null && in.eat("else") ? in.nested(StmtParser::block) : null;
        return new Stmt.Let(attributes, pat, type, init, otherwise, in.since(start));
    }
}
