package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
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
            int refusals = in.refusalCount();
            try {
                Stmt stmt = in.eat(";") ? null : terminated(in);
                if (stmt != null && in.isEnabled(stmt.attributes(), refusals)) {
                    stmts.add(stmt);
                }
            } catch (SyntaxError error) {
                in.report(error.diagnostic());
                if (startsItem(in, start)) {
                    stmts.add(new Stmt.Declaration(ItemParser.skipItem(in, start)));
                    continue;
                }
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

    private static boolean startsItem(Cursor in, int start) {
        int failed = in.position();
        in.reset(start);
        while (in.at(Token.Kind.DOC_COMMENT)) {
            in.next();
        }
        boolean item = ItemParser.atItem(in);
        in.reset(failed);
        return item;
    }

    private static @Nullable Expr asTail(Stmt last) {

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
        while (!in.atEnd()
                && !in.eat(";")
                && !(afterBrace && (in.at("let") || AttributeParser.atAttribute(in) || ItemParser.atItem(in)))) {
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
            Stmt inner = in.fragment(StmtParser::statement);
            return attributes.isEmpty() || !(inner instanceof Stmt.Expression expression)
                    ? inner
                    : new Stmt.Expression(attributes, expression.expr(), expression.semicolon(), expression.span());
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
        Expr init = in.eat("=") ? initializer(in) : null;
        if (init != null && in.at("else")) {
            checkBeforeElse(in, init);
        }
        Block otherwise = init != null && in.eat("else") ? in.nested(StmtParser::block) : null;
        return new Stmt.Let(attributes, pat, type, init, otherwise, in.since(start));
    }

    /** An error in it spares the variables that the {@code let} declares. */
    private static Expr initializer(Cursor in) {
        try {
            return ExprParser.expr(in);
        } catch (SyntaxError error) {
            in.report(error.diagnostic());
            while (!in.atEnd() && !in.at(";") && !(in.at("let") && in.atGap())) {
                in.next();
            }
            return new Expr.Error(error.diagnostic().span());
        }
    }

    /** Rust refuses what a reader could take for an {@code if} with its {@code else}, or for a chain of conditions. */
    private static void checkBeforeElse(Cursor in, Expr init) {
        if (TokenGroup.isGroup(in.peek(-1), Delimiter.BRACE)) {
            in.report(Diagnostic.error(
                            null,
                            "the value of a `let .. else` cannot end in `}`",
                            ((TokenGroup) in.peek(-1)).closeSpan())
                    .help("put it in parentheses"));
        } else if (init instanceof Expr.Binary binary && binary.op().isLazy() && !(in.peek(-1) instanceof Fragment)) {
            in.report(Diagnostic.error(
                            null,
                            "the value of a `let .. else` cannot be a `"
                                    + binary.op().symbol() + "` expression",
                            init.span())
                    .help("put it in parentheses"));
        }
    }
}
