package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Pat;

/** Parses the expressions that end in a block, and so can be statements without a semicolon. */
final class ControlParser {
    private record Branch(Span start, Expr condition, Block then) {}

    private ControlParser() {}

    static boolean atBlockLike(Cursor in) {
        return in.at(Delimiter.BRACE)
                || in.at("if")
                || in.at("match")
                || in.at("for")
                || in.at("while")
                || in.at("loop")
                || in.at(Fragment.Kind.BLOCK)
                || (in.at(Token.Kind.LIFETIME) && in.peek(1).is(":"))
                || ((in.at("const") || in.at("unsafe"))
                        && (TokenGroup.isGroup(in.peek(1), Delimiter.BRACE) || in.peek(1) instanceof Fragment));
    }

    static boolean isBlockLike(Expr expr) {
        return expr instanceof Expr.BlockExpr
                || expr instanceof Expr.If
                || expr instanceof Expr.Match
                || expr instanceof Expr.For
                || expr instanceof Expr.While
                || expr instanceof Expr.Loop
                || expr instanceof Expr.UnsafeBlock
                || expr instanceof Expr.ConstBlock;
    }

    static Expr blockLike(Cursor in) {
        Span start = in.span();
        if (in.at("if")) {
            return ifChain(in);
        } else if (in.eat("match")) {
            return new Expr.Match(ExprParser.expr(in, false), arms(in.enter(Delimiter.BRACE)), in.since(start));
        } else if (in.eatUnsafe()) {
            return new Expr.UnsafeBlock(StmtParser.block(in), in.since(start));
        } else if (in.eat("const")) {
            return new Expr.ConstBlock(StmtParser.block(in), in.since(start));
        }
        Ident label = in.optionalLifetime();
        if (label != null) {
            in.expect(":");
        }
        if (in.eat("loop")) {
            return new Expr.Loop(label, StmtParser.block(in), in.since(start));
        } else if (in.eat("while")) {
            return new Expr.While(label, ExprParser.condition(in, false), StmtParser.block(in), in.since(start));
        } else if (in.eat("for")) {
            Pat pat = PatParser.pattern(in);
            in.expect("in");
            return new Expr.For(label, pat, ExprParser.expr(in, false), StmtParser.block(in), in.since(start));
        }
        return new Expr.BlockExpr(label, StmtParser.block(in), in.since(start));
    }

    static Expr blockExpr(Cursor in) {
        Block block = StmtParser.block(in);
        return new Expr.BlockExpr(null, block, block.span());
    }

    /** A loop, so that a long {@code else if} chain needs no stack. */
    private static Expr ifChain(Cursor in) {
        List<Branch> branches = new ArrayList<>();
        Expr chain = null;
        do {
            branches.add(new Branch(in.next().span(), ExprParser.condition(in, false), StmtParser.block(in)));
            if (!in.eat("else")) {
                break;
            }
            chain = in.at("if") ? null : blockExpr(in);
        } while (chain == null);
        for (Branch branch : branches.reversed()) {
            chain = new Expr.If(branch.condition, branch.then, chain, in.since(branch.start));
        }
        return Objects.requireNonNull(chain);
    }

    private static List<Expr.Arm> arms(Cursor in) {
        AttributeParser.inner(in);
        List<Expr.Arm> arms = new ArrayList<>();
        while (!in.atEnd()) {
            in.addIfEnabled(arms, ControlParser::arm);
        }
        return arms;
    }

    private static Expr.Arm arm(Cursor in) {
        List<Attribute> attributes = AttributeParser.outer(in);
        Span start = in.span();
        Pat pat = PatParser.pattern(in);
        Expr guard = in.eat("if") ? ExprParser.condition(in, true) : null;
        in.expect("=>");
        Expr body = ExprParser.statement(in);
        Expr.Arm arm = new Expr.Arm(attributes, pat, guard, body, in.since(start));
        if (isBlockLike(body)) {
            in.eat(",");
        } else {
            in.expectCommaOrEnd();
        }
        return arm;
    }
}
