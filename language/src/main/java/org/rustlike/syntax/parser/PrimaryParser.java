package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.UnaryOp;

/** Parses the expressions that operators join: literals, paths, aggregates, closures and jumps. */
final class PrimaryParser {
    private PrimaryParser() {}

    static Expr primary(Cursor in, boolean structs) {
        Span start = in.span();
        if (in.at(Fragment.Kind.EXPR) || in.at(Fragment.Kind.LITERAL)) {
            return in.fragment(ExprParser::expr);
        } else if (PathParser.canStart(in.peek())) {
            return afterPath(in, PathParser.path(in, PathParser.Style.EXPR), start, structs);
        } else if (atLiteral(in)) {
            return literal(in);
        } else if (in.at(Delimiter.PAREN)) {
            Cursor inner = in.enter(Delimiter.PAREN);
            List<Expr> elements = inner.commaSeparated(ExprParser::expr);
            return elements.size() == 1 && !inner.endsWithComma()
                    ? new Expr.Paren(elements.getFirst(), start)
                    : new Expr.Tuple(elements, start);
        } else if (in.at(Delimiter.BRACKET)) {
            return array(in.enter(Delimiter.BRACKET), start);
        } else if (ControlParser.atBlockLike(in)) {
            return ControlParser.blockLike(in);
        } else if (in.at("|") || in.at("||") || in.at("move")) {
            return closure(in, structs);
        }
        return jumpOrPlaceholder(in, structs);
    }

    private static Expr jumpOrPlaceholder(Cursor in, boolean structs) {
        Span start = in.span();
        if (in.eat("return")) {
            return new Expr.Return(optionalValue(in, structs), in.since(start));
        } else if (in.eat("break")) {
            return new Expr.Break(
                    in.peek(1).is(":") ? null : in.optionalLifetime(), optionalValue(in, structs), in.since(start));
        } else if (in.eat("continue")) {
            return new Expr.Continue(in.optionalLifetime(), in.since(start));
        } else if (in.eat("_")) {
            return new Expr.Underscore(start);
        } else if (in.eat("async")) {
            in.refuse("`async`", start);
            if (in.at("move") && TokenGroup.isGroup(in.peek(1), Delimiter.BRACE)) {
                in.next();
            }
            in.nested(inner -> primary(inner, structs));
            return new Expr.Error(in.since(start));
        }
        SyntaxError error = in.expected("an expression");
        if (in.at("let")) {
            error.diagnostic().note("`let` is a statement, or the whole condition of an `if` or `while`");
        } else if (in.at("+") && in.previousSpan().text().equals("+")) {
            error.diagnostic().help("Rust has no `++`; write `+= 1`");
        }
        if (!in.atGap()) {
            throw error;
        }
        in.report(error.diagnostic());
        return new Expr.Error(in.previousSpan().atEnd());
    }

    private static @Nullable Expr optionalValue(Cursor in, boolean structs) {
        return ExprParser.atOperand(in, structs) ? ExprParser.expr(in, structs) : null;
    }

    static boolean atLiteral(Cursor in) {
        return in.at(Token.Kind.LITERAL) || in.at("true") || in.at("false") || in.at(Fragment.Kind.LITERAL);
    }

    static Expr signedLiteral(Cursor in) {
        Span start = in.span();
        return in.eat("-") ? new Expr.Unary(UnaryOp.NEG, literal(in), in.since(start)) : literal(in);
    }

    private static Expr literal(Cursor in) {
        if (in.at(Fragment.Kind.LITERAL) || in.at(Fragment.Kind.EXPR)) {
            return in.fragment(PrimaryParser::signedLiteral);
        }
        if (!atLiteral(in)) {
            throw in.expected("a literal");
        }
        Token token = (Token) in.next();
        Literal value = token.literal();
        if (value instanceof Literal.BadSuffix(String suffix)) {
            in.reject(Diagnostic.error(
                            null,
                            "invalid suffix `" + suffix + "` for this "
                                    + (Character.isDigit(token.text().charAt(0)) ? "number" : "literal"),
                            token.span())
                    .help("a suffix is the name of a numeric type, such as `u32` or `f64`"));
            return new Expr.Error(token.span());
        }
        return new Expr.Lit(value != null ? value : new Literal.Bool(token.is("true")), token.span());
    }

    /** A field's name, or a tuple field's number. */
    static Ident fieldName(Cursor in) {
        if (in.at(Fragment.Kind.LITERAL) || in.at(Fragment.Kind.EXPR)) {
            return in.fragment(PrimaryParser::fieldName);
        }
        return in.peek() instanceof Token token && token.literal() instanceof Literal.Int ? in.ident() : in.name();
    }

    private static Expr afterPath(Cursor in, Path path, Span start, boolean structs) {
        if (in.at("!")) {
            return new Expr.Macro(PathParser.macroCall(in, path));
        }
        if (in.peek() instanceof TokenGroup group
                && group.delimiter() == Delimiter.BRACE
                && (structs || cannotBeBlock(group))) {
            if (!structs) {
                in.report(Diagnostic.error(null, "a struct expression is not allowed here", start.to(group.span()))
                        .help("put it in parentheses"));
            }
            return struct(path, in.enter(Delimiter.BRACE), in.since(start));
        }
        return new Expr.Named(path);
    }

    private static boolean cannotBeBlock(TokenGroup group) {
        List<TokenTree> trees = group.trees();
        return trees.size() > 1
                && Keywords.isName(trees.get(0))
                && (trees.get(1).is(",") || trees.get(1).is(":"));
    }

    /** The braces show where a struct expression ends, so an error inside them spares the statement around it. */
    private static Expr struct(Path path, Cursor in, Span span) {
        try {
            return structFields(path, in, span);
        } catch (SyntaxError error) {
            in.report(error.diagnostic());
            return new Expr.Error(span);
        }
    }

    private static Expr structFields(Path path, Cursor in, Span span) {
        List<Expr.FieldInit> fields = new ArrayList<>();
        while (!in.atEnd()) {
            Span start = in.span();
            if (in.eat("..")) {
                Expr base = in.atEnd() ? new Expr.Underscore(start) : ExprParser.expr(in);
                in.expectEnd("`}`");
                return new Expr.Struct(path, fields, base, span);
            }
            in.addIfEnabled(fields, PrimaryParser::fieldInit);
            in.expectCommaOrEnd();
        }
        return new Expr.Struct(path, fields, null, span);
    }

    private static Expr.FieldInit fieldInit(Cursor in) {
        AttributeParser.outer(in);
        Span start = in.span();
        Ident name = fieldName(in);
        boolean shorthand = !in.eat(":");
        return new Expr.FieldInit(
                name, shorthand ? new Expr.Named(Path.of(name)) : ExprParser.expr(in), shorthand, in.since(start));
    }

    private static Expr array(Cursor in, Span span) {
        if (in.atEnd()) {
            return new Expr.Array(List.of(), span);
        }
        List<Expr> elements = new ArrayList<>();
        in.addIfEnabled(elements, ExprParser::expr);
        if (!elements.isEmpty() && in.eat(";")) {
            Expr count = ExprParser.expr(in);
            in.expectEnd("`]`");
            return new Expr.Repeat(elements.getFirst(), count, span);
        }
        in.expectCommaOrEnd();
        elements.addAll(in.commaSeparated(ExprParser::expr));
        return new Expr.Array(elements, span);
    }

    private static Expr closure(Cursor in, boolean structs) {
        Span start = in.span();
        boolean isMove = in.eat("move");
        if (!in.eatPrefix('|')) {
            throw in.expected("`|`");
        }
        List<Expr.ClosureParam> params = new ArrayList<>();
        while (!in.eatPrefix('|')) {
            in.addIfEnabled(params, PrimaryParser::closureParam);
            if (!in.eat(",") && !in.atPrefix('|')) {
                throw in.expected("`,` or `|`");
            }
        }
        Span head = in.since(start);
        TypeExpr result = in.eat("->") ? TypeParser.type(in) : null;
        Expr body = result != null ? in.nested(ControlParser::blockExpr) : ExprParser.expr(in, structs);
        return new Expr.Closure(isMove, params, result, body, head, in.since(start));
    }

    private static Expr.ClosureParam closureParam(Cursor in) {
        AttributeParser.outer(in);
        return new Expr.ClosureParam(PatParser.single(in), in.eat(":") ? TypeParser.type(in) : null);
    }
}
