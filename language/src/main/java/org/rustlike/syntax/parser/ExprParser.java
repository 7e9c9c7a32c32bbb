package org.rustlike.syntax.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.BinaryOp;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.UnaryOp;

/**
 * Parses operators by precedence climbing; chains that lean left are loops. {@code structs} is false in the head of an
 * {@code if}, {@code while}, {@code for} or {@code match}, where a brace starts the body and not a struct expression.
 */
final class ExprParser {
    private static final int ASSIGNMENT = 1;
    private static final int RANGE = 2;
    private static final int CAST = 12;

    private static final Map<String, BinaryOp> BINARY = operators(op -> op.symbol());
    private static final Map<String, BinaryOp> COMPOUND =
            operators(op -> op.isComparison() || op.isLazy() ? "" : op.symbol() + "=");

    private static final Set<String> STARTERS = Set.of(
            "!",
            "-",
            "*",
            "&",
            "&&",
            "|",
            "||",
            "..",
            "..=",
            "#",
            "true",
            "false",
            "if",
            "match",
            "loop",
            "while",
            "for",
            "move",
            "break",
            "continue",
            "return",
            "unsafe",
            "async",
            "const",
            "let",
            "_");

    private ExprParser() {}

    private static Map<String, BinaryOp> operators(Function<BinaryOp, String> spelling) {
        Map<String, BinaryOp> table = new HashMap<>();
        for (BinaryOp op : BinaryOp.values()) {
            table.put(spelling.apply(op), op);
        }
        table.remove("");
        return Map.copyOf(table);
    }

    static boolean canStart(TokenTree tree) {
        return switch (tree) {
            case Token token ->
                token.literal() != null
                        || token.kind() == Token.Kind.LIFETIME
                        || PathParser.canStart(token)
                        || STARTERS.contains(token.text());
            case TokenGroup group -> true;
            case Fragment fragment ->
                switch (fragment.kind()) {
                    case EXPR, LITERAL, PATH, BLOCK -> true;
                    default -> false;
                };
        };
    }

    static Expr expr(Cursor in) {
        return expr(in, true);
    }

    static Expr expr(Cursor in, boolean structs) {
        return in.nested(inner -> operand(inner, ASSIGNMENT, structs));
    }

    /** The condition of an {@code if}, a {@code while} or a guard. */
    static Expr condition(Cursor in, boolean structs) {
        if (!hasLet(in)) {
            return expr(in, structs);
        }
        Span start = in.span();
        Expr chain = link(in, structs);
        while (in.at("&&")) {
            Span operator = in.next().span();
            chain = new Expr.Binary(BinaryOp.AND, chain, link(in, structs), operator, in.since(start));
        }
        // Only a guard, where a struct expression is allowed, could always join conditions with `let`.
        if (in.at("||")
                || (chain instanceof Expr.Binary && !structs && !start.edition().isAtLeast(Edition.E2024))) {
            throw new SyntaxError(Diagnostic.error(
                            null,
                            "`let` cannot be joined with `" + (in.at("||") ? "||" : "&&") + "` in Rust "
                                    + start.edition().year(),
                            start)
                    .help("nest two conditions, or use `match` with a guard"));
        }
        return chain;
    }

    /** Whether the condition that starts here has a {@code let}. A block that nothing continues is the body after it. */
    private static boolean hasLet(Cursor in) {
        for (int ahead = 0;
                !(in.peek(ahead) instanceof Token token
                        && (token.kind() == Token.Kind.END || token.is("=>") || token.is(";")));
                ahead++) {
            if (in.peek(ahead).is("let") && (ahead == 0 || in.peek(ahead - 1).is("&&"))) {
                return true;
            }
            if (TokenGroup.isGroup(in.peek(ahead), Delimiter.BRACE)
                    && !in.peek(ahead + 1).is("&&")) {
                return false;
            }
        }
        return false;
    }

    /** One of the conditions that {@code &&} joins. */
    private static Expr link(Cursor in, boolean structs) {
        Span start = in.span();
        Pat pat = in.eat("let") ? PatParser.pattern(in) : null;
        if (pat != null) {
            in.expect("=");
        }
        Expr value = in.nested(inner -> operand(inner, BinaryOp.AND.precedence() + 1, structs));
        if (atRange(in)) {
            value = range(in, value, value.span(), structs);
        }
        return pat == null ? value : new Expr.Let(pat, value, in.since(start));
    }

    /** An expression at the start of a statement or arm, which ends after a block unless {@code .} or {@code ?} follows. */
    static Expr statement(Cursor in) {
        if (!ControlParser.atBlockLike(in)) {
            return expr(in);
        }
        Span start = in.span();
        Expr block = in.nested(ControlParser::blockLike);
        return in.at(".") || in.at("?") ? continued(in, block, start) : block;
    }

    /** The rest of the expression that begins with {@code first}. */
    static Expr continued(Cursor in, Expr first, Span start) {
        return infix(in, postfix(in, first, start), start, ASSIGNMENT, true);
    }

    private static Expr operand(Cursor in, int minimum, boolean structs) {
        Span start = in.span();
        return atRange(in) ? range(in, null, start, structs) : infix(in, prefix(in, structs), start, minimum, structs);
    }

    private static Expr infix(Cursor in, Expr first, Span start, int minimum, boolean structs) {
        Expr left = first;
        boolean compared = false;
        while (in.peek() instanceof Token token && (token.kind() == Token.Kind.PUNCT || token.is("as"))) {
            BinaryOp op = BINARY.get(token.text());
            if (op != null && op.precedence() >= minimum) {
                if (compared && op.isComparison()) {
                    throw new SyntaxError(Diagnostic.error(null, "comparison operators cannot be chained", token.span())
                            .help("join two comparisons with `&&`; for generic arguments, write `::<..>`"));
                }
                compared = op.isComparison();
                in.next();
                left = new Expr.Binary(
                        op, left, operand(in, op.precedence() + 1, structs), token.span(), in.since(start));
            } else if (minimum <= CAST && in.eat("as")) {
                left = new Expr.Cast(left, TypeParser.typeWithoutPlus(in), in.since(start));
            } else if (minimum <= RANGE && atRange(in)) {
                left = range(in, left, start, structs);
            } else if (minimum <= ASSIGNMENT && in.eat("=")) {
                left = new Expr.Assign(left, expr(in, structs), token.span(), in.since(start));
            } else if (minimum <= ASSIGNMENT && COMPOUND.containsKey(token.text())) {
                BinaryOp compound = COMPOUND.get(token.text());
                in.next();
                left = new Expr.CompoundAssign(compound, left, expr(in, structs), token.span(), in.since(start));
            } else {
                break;
            }
        }
        return left;
    }

    private static boolean atRange(Cursor in) {
        return in.at("..") || in.at("..=");
    }

    private static Expr range(Cursor in, @Nullable Expr from, Span start, boolean structs) {
        boolean inclusive = in.next().is("..=");
        Expr to = atOperand(in, structs) ? in.nested(inner -> operand(inner, RANGE + 1, structs)) : null;
        if (to == null && inclusive) {
            in.report(inclusiveRangeWithoutEnd(in.previousSpan()));
        }
        return new Expr.Range(from, to, inclusive, in.since(start));
    }

    /** Whether an optional operand, as of {@code ..} or {@code break}, is there. */
    static boolean atOperand(Cursor in, boolean structs) {
        return canStart(in.peek()) && (structs || !in.at(Delimiter.BRACE));
    }

    static Diagnostic inclusiveRangeWithoutEnd(Span span) {
        return Diagnostic.error("E0586", "an inclusive range needs an end", span)
                .help("write `..` for a range without one");
    }

    private static Expr prefix(Cursor in, boolean structs) {
        AttributeParser.outer(in);
        Span start = in.span();
        UnaryOp op = in.at("-") ? UnaryOp.NEG : in.at("!") ? UnaryOp.NOT : in.at("*") ? UnaryOp.DEREF : null;
        if (op != null) {
            in.next();
            return new Expr.Unary(op, in.nested(inner -> prefix(inner, structs)), in.since(start));
        }
        if (in.eatPrefix('&')) {
            if (in.at("raw") && (in.peek(1).is("const") || in.peek(1).is("mut"))) {
                in.next();
                return new Expr.RawRef(
                        in.next().is("mut"), in.nested(inner -> prefix(inner, structs)), in.since(start));
            }
            return new Expr.Ref(
                    in.eat("mut"),
                    in.nested(inner -> atRange(inner) ? operand(inner, RANGE, structs) : prefix(inner, structs)),
                    in.since(start));
        }
        return postfix(in, PrimaryParser.primary(in, structs), start);
    }

    private static Expr postfix(Cursor in, Expr first, Span start) {
        Expr expr = first;
        while (true) {
            if (in.eat(".")) {
                expr = member(in, expr, start);
            } else if (in.at(Delimiter.PAREN)) {
                expr = new Expr.Call(expr, arguments(in), in.since(start));
            } else if (in.at(Delimiter.BRACKET)) {
                Cursor inner = in.enter(Delimiter.BRACKET);
                expr = new Expr.Index(expr, expr(inner), in.since(start));
                inner.expectEnd("`]`");
            } else if (in.eat("?")) {
                expr = new Expr.Try(expr, in.previousSpan(), in.since(start));
            } else {
                return expr;
            }
        }
    }

    private static Expr member(Cursor in, Expr base, Span start) {
        if (in.at("await") && Keywords.isKeyword(in.peek())) {
            in.refuse("`async` and `.await`", in.next().span());
            return new Expr.Error(in.since(start));
        }
        if (in.atGap()) {
            return new Expr.Field(base, in.nameBeingTyped(), in.since(start));
        }
        // A macro can put a dot before `1.0`, which was read as a float.
        if (in.peek() instanceof Token token
                && token.literal() instanceof Literal.Float
                && token.text().matches("\\d+\\.\\d+")) {
            in.next();
            int dot = token.text().indexOf('.');
            Expr outer = new Expr.Field(base, new Ident(token.text().substring(0, dot), token.span()), in.since(start));
            return new Expr.Field(outer, new Ident(token.text().substring(dot + 1), token.span()), in.since(start));
        }
        if (!Keywords.isName(in.peek())) {
            return new Expr.Field(base, PrimaryParser.fieldName(in), in.since(start));
        }
        Path.Segment name = PathParser.segment(in, PathParser.Style.EXPR);
        if (name.args() != null || in.at(Delimiter.PAREN)) {
            return new Expr.MethodCall(base, name, arguments(in), in.since(start));
        }
        return new Expr.Field(base, name.ident(), in.since(start));
    }

    private static List<Expr> arguments(Cursor in) {
        return in.enter(Delimiter.PAREN).commaSeparated(ExprParser::argument);
    }

    /** An error in one argument spares the call, and the other arguments. */
    private static Expr argument(Cursor in) {
        try {
            return expr(in);
        } catch (SyntaxError error) {
            in.report(error.diagnostic());
            while (!in.atEnd() && !in.at(",")) {
                in.next();
            }
            return new Expr.Error(error.diagnostic().span());
        }
    }
}
