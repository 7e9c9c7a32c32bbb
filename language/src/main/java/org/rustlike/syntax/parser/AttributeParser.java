package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.Visibility;

/** Parses what may precede an item: attributes and a visibility. */
final class AttributeParser {
    private AttributeParser() {}

    static List<Attribute> outer(Cursor in) {
        if (!atAttribute(in)) {
            return List.of();
        }
        List<Attribute> attributes = new ArrayList<>();
        while (atAttribute(in)) {
            if (in.at(Token.Kind.INNER_DOC_COMMENT)) {
                throw new SyntaxError(Diagnostic.error(
                                "E0753", "an inner doc comment must come first in its file, module or block", in.span())
                        .help("to document the next item, write `///`"));
            }
            if (atInner(in)) {
                throw new SyntaxError("an inner attribute must come first in its file, module or block", in.span());
            }
            boolean doc = in.at(Token.Kind.DOC_COMMENT);
            attributes.add(attribute(in));
            if (doc && in.atEnd()) {
                throw in.danglingDocComment();
            }
        }
        return attributes;
    }

    static boolean atAttribute(Cursor in) {
        return in.peek() instanceof Token token && (token.isDocComment() || token.is("#"));
    }

    private static boolean atInner(Cursor in) {
        return in.at(Token.Kind.INNER_DOC_COMMENT) || (in.at("#") && in.peek(1).is("!"));
    }

    static List<Attribute> inner(Cursor in) {
        List<Attribute> attributes = new ArrayList<>();
        while (atInner(in)) {
            attributes.add(attribute(in));
        }
        return attributes;
    }

    /** {@code outer} followed by the inner attributes at the start of {@code body}. */
    static List<Attribute> withInner(List<Attribute> outer, Cursor body) {
        if (!atInner(body)) {
            return outer;
        }
        List<Attribute> all = new ArrayList<>(outer);
        all.addAll(inner(body));
        return all;
    }

    private static Attribute attribute(Cursor in) {
        if (in.peek() instanceof Token comment && comment.isDocComment()) {
            return new Attribute(
                    "doc",
                    comment.docValue(),
                    comment.kind() == Token.Kind.INNER_DOC_COMMENT,
                    in.next().span());
        }
        Span start = in.next().span();
        boolean inner = in.eat("!");
        Attribute attribute = Attribute.of(in.group(Delimiter.BRACKET).trees(), inner, in.since(start));
        if (attribute.name().isEmpty()) {
            throw new SyntaxError("expected the name of an attribute", attribute.span());
        }
        return attribute;
    }

    /** Skips an attribute's contents, as the {@code meta} fragment matches them. */
    static void skipMeta(Cursor in) {
        if (in.at(Fragment.Kind.META)) {
            in.next();
            return;
        }
        if (!in.eat("unsafe")) {
            PathParser.path(in, PathParser.Style.MODULE);
        }
        if (in.peek() instanceof TokenGroup) {
            in.next();
        } else if (in.eat("=")) {
            ExprParser.expr(in);
        }
    }

    static Visibility visibility(Cursor in) {
        if (in.at(Fragment.Kind.VISIBILITY)) {
            return in.fragment(AttributeParser::visibility);
        }
        Span start = in.span();
        if (!in.eat("pub")) {
            return Visibility.PRIVATE;
        }
        // In a tuple struct the parentheses after `pub` may be the field's type instead.
        if (in.peek() instanceof TokenGroup group && group.delimiter() == Delimiter.PAREN) {
            Cursor scope = in.inside(group);
            if (scope.eat("in")) {
                in.next();
                Path path = PathParser.path(scope, PathParser.Style.MODULE);
                scope.expectEnd("`)`");
                return new Visibility(Visibility.Kind.IN, path, in.since(start));
            }
            if (group.trees().size() == 1 && (scope.at("crate") || scope.at("super") || scope.at("self"))) {
                in.next();
                Visibility.Kind kind = scope.at("crate")
                        ? Visibility.Kind.CRATE
                        : scope.at("super") ? Visibility.Kind.SUPER : Visibility.Kind.PRIVATE;
                return new Visibility(kind, null, in.since(start));
            }
        }
        return new Visibility(Visibility.Kind.PUBLIC, null, start);
    }

    /** Reports a visibility where the enclosing item decides it. */
    static void forbid(Cursor in, Visibility visibility, String reason) {
        Span span = visibility.span();
        if (span != null) {
            in.reject(Diagnostic.error("E0449", "a visibility is not allowed here", span)
                    .note(reason));
        }
    }
}
