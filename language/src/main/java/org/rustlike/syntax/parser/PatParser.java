package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.UnaryOp;

/** Parses patterns. */
final class PatParser {
    private static final Set<String> STARTERS = Set.of("&", "&&", "-", "..", "..=", "::", "<", "<<");

    private PatParser() {}

    static boolean canStart(TokenTree tree) {
        return switch (tree) {
            case Token token -> token.isWord() || token.literal() != null || STARTERS.contains(token.text());
            case TokenGroup group -> group.delimiter() != Delimiter.BRACE;
            case Fragment fragment ->
                switch (fragment.kind()) {
                    case PATTERN, LITERAL, EXPR, PATH, TYPE -> true;
                    default -> false;
                };
        };
    }

    static Pat pattern(Cursor in) {
        in.eat("|");
        Span start = in.span();
        Pat first = single(in);
        if (!in.at("|")) {
            return first;
        }
        List<Pat> alternatives = new ArrayList<>(List.of(first));
        while (in.eat("|")) {
            alternatives.add(single(in));
        }
        return new Pat.Or(alternatives, in.since(start));
    }

    /** A pattern without alternatives at its top. */
    static Pat single(Cursor in) {
        return in.nested(PatParser::alternative);
    }

    private static Pat alternative(Cursor in) {
        Span start = in.span();
        if (in.at(Fragment.Kind.PATTERN)) {
            return in.fragment(PatParser::pattern);
        } else if (in.eat("_")) {
            return new Pat.Wild(start);
        } else if (in.eatPrefix('&')) {
            return new Pat.Ref(in.eat("mut"), single(in), in.since(start));
        } else if (in.at(Delimiter.PAREN)) {
            Cursor inner = in.enter(Delimiter.PAREN);
            List<Pat> elements = elements(inner);
            boolean grouping =
                    elements.size() == 1 && !inner.endsWithComma() && !(elements.getFirst() instanceof Pat.Rest);
            return grouping ? elements.getFirst() : new Pat.Tuple(elements, start);
        } else if (in.at(Delimiter.BRACKET)) {
            return new Pat.Slice(elements(in.enter(Delimiter.BRACKET)), start);
        } else if (atRangeOperator(in)) {
            return range(in, null, start);
        } else if (atValue(in)) {
            Expr value = rangeEnd(in);
            return atRangeOperator(in)
                    ? range(in, value, start)
                    : value instanceof Expr.Named(Path path) ? new Pat.Named(path) : new Pat.Lit(value);
        } else if (in.at("ref") || in.at("mut") || (Keywords.isName(in.peek()) && !continuesPath(in.peek(1)))) {
            return binding(in);
        } else if (PathParser.canStart(in.peek())) {
            return afterPath(in, PathParser.path(in, PathParser.Style.EXPR), start);
        }
        throw in.expected("a pattern");
    }

    private static boolean continuesPath(TokenTree next) {
        return next.is("::")
                || next.is("!")
                || next.is("..")
                || next.is("..=")
                || next.is("...")
                || TokenGroup.isGroup(next, Delimiter.PAREN)
                || TokenGroup.isGroup(next, Delimiter.BRACE);
    }

    private static Pat binding(Cursor in) {
        Span start = in.span();
        return new Pat.Binding(
                in.eat("ref"), in.eat("mut"), in.name(), in.eat("@") ? single(in) : null, in.since(start));
    }

    private static Pat afterPath(Cursor in, Path path, Span start) {
        if (in.at("!")) {
            return new Pat.Macro(PathParser.macroCall(in, path));
        } else if (in.at(Delimiter.PAREN)) {
            return new Pat.TupleStruct(path, elements(in.enter(Delimiter.PAREN)), in.since(start));
        } else if (in.at(Delimiter.BRACE)) {
            return struct(path, in.enter(Delimiter.BRACE), in.since(start));
        }
        return atRangeOperator(in) ? range(in, new Expr.Named(path), start) : new Pat.Named(path);
    }

    private static List<Pat> elements(Cursor in) {
        List<Pat> elements = in.commaSeparated(PatParser::pattern);
        boolean seenRest = false;
        for (Pat element : elements) {
            if (element instanceof Pat.Rest
                    || (element instanceof Pat.Binding binding && binding.sub() instanceof Pat.Rest)) {
                if (seenRest) {
                    in.report("`..` can appear only once in a pattern's list", element.span());
                }
                seenRest = true;
            }
        }
        return elements;
    }

    private static Pat struct(Path path, Cursor in, Span span) {
        List<Pat.Field> fields = new ArrayList<>();
        while (!in.atEnd()) {
            if (in.eat("..")) {
                in.expectEnd("`}`");
                return new Pat.Struct(path, fields, true, span);
            }
            in.addIfEnabled(fields, PatParser::field);
            in.expectCommaOrEnd();
        }
        return new Pat.Struct(path, fields, false, span);
    }

    private static Pat.Field field(Cursor in) {
        AttributeParser.outer(in);
        Span start = in.span();
        if (in.peek(1).is(":")) {
            Ident name = PrimaryParser.fieldName(in);
            in.next();
            return new Pat.Field(name, pattern(in), false, in.since(start));
        }
        Pat.Binding binding = new Pat.Binding(in.eat("ref"), in.eat("mut"), in.name(), null, in.since(start));
        return new Pat.Field(binding.name(), binding, true, binding.span());
    }

    private static boolean atRangeOperator(Cursor in) {
        return in.at("..") || in.at("..=") || in.at("...");
    }

    private static boolean atValue(Cursor in) {
        return in.at("-") || PrimaryParser.atLiteral(in) || in.at(Fragment.Kind.EXPR);
    }

    private static Pat range(Cursor in, @Nullable Expr from, Span start) {
        if (in.at("...") && in.span().edition().isAtLeast(Edition.E2021)) {
            in.report(Diagnostic.error("E0783", "`...` is no longer a range pattern", in.span())
                    .help("write `..=`"));
        }
        boolean inclusive = !in.next().is("..");
        Expr to = atValue(in) || PathParser.canStart(in.peek()) ? rangeEnd(in) : null;
        if (to == null && inclusive) {
            in.report(ExprParser.inclusiveRangeWithoutEnd(in.previousSpan()));
        }
        return from == null && to == null ? new Pat.Rest(start) : new Pat.Range(from, to, inclusive, in.since(start));
    }

    private static Expr rangeEnd(Cursor in) {
        if (!atValue(in)) {
            return new Expr.Named(PathParser.path(in, PathParser.Style.EXPR));
        }
        Expr value = in.at(Fragment.Kind.EXPR) ? in.fragment(ExprParser::expr) : PrimaryParser.signedLiteral(in);
        Expr unsigned = value instanceof Expr.Unary negated && negated.op() == UnaryOp.NEG ? negated.operand() : value;
        if (!(unsigned instanceof Expr.Lit || unsigned instanceof Expr.Error || unsigned instanceof Expr.Macro)
                && !(value instanceof Expr.Named)) {
            throw new SyntaxError("a pattern cannot be an arbitrary expression", value.span());
        }
        return value;
    }
}
