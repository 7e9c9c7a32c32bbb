package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;

/** Parses types. */
final class TypeParser {
    private static final Set<String> STARTERS =
            Set.of("!", "*", "&", "&&", "_", "fn", "for", "impl", "dyn", "unsafe", "extern");

    private TypeParser() {}

    static boolean canStart(TokenTree tree) {
        return switch (tree) {
            case Token token ->
                PathParser.canStart(token) || (token.is(token.text()) && STARTERS.contains(token.text()));
            case TokenGroup group -> group.delimiter() != Delimiter.BRACE;
            case Fragment fragment -> PathParser.canStart(fragment);
        };
    }

    static TypeExpr type(Cursor in) {
        return in.nested(inner -> type(inner, true));
    }

    /** A type in a place where a following {@code +} belongs to something else. */
    static TypeExpr typeWithoutPlus(Cursor in) {
        return in.nested(inner -> type(inner, false));
    }

    private static TypeExpr type(Cursor in, boolean allowPlus) {
        Span start = in.span();
        if (in.at(Fragment.Kind.TYPE) && !in.peek(1).is("::")) {
            return in.fragment(TypeParser::type);
        } else if (PathParser.canStart(in.peek()) && !atDyn(in)) {
            return named(in, allowPlus);
        } else if (in.eatPrefix('&')) {
            return reference(in, start, allowPlus);
        } else if (in.at(Delimiter.PAREN)) {
            Cursor inner = in.enter(Delimiter.PAREN);
            List<TypeExpr> elements = inner.commaSeparated(TypeParser::type);
            return elements.size() == 1 && !inner.endsWithComma()
                    ? elements.getFirst()
                    : new TypeExpr.Tuple(elements, start);
        } else if (in.at(Delimiter.BRACKET)) {
            return arrayOrSlice(in.enter(Delimiter.BRACKET), start);
        } else if (in.eat("!")) {
            return new TypeExpr.Never(start);
        } else if (in.eat("_")) {
            return new TypeExpr.Infer(start);
        } else if (in.at("impl") || in.at("dyn")) {
            boolean dynamic = in.next().is("dyn");
            List<TypeBound> bounds = allowPlus ? GenericsParser.bounds(in) : List.of(GenericsParser.bound(in));
            return dynamic ? new TypeExpr.Dyn(bounds, in.since(start)) : new TypeExpr.Impl(bounds, in.since(start));
        } else if (in.at("fn") || in.at("for") || in.at("unsafe") || in.at("extern")) {
            return fnPointer(in);
        } else if (in.at("*") && (in.peek(1).is("const") || in.peek(1).is("mut"))) {
            in.next();
            return new TypeExpr.Pointer(in.next().is("mut"), typeWithoutPlus(in), in.since(start));
        }
        if (in.at("typeof") || in.at("...")) {
            throw new SyntaxError(Diagnostic.error(in.at("...") ? "E0743" : "E0516", "this is no type", start)
                    .help("leave the type out, or write `_`"));
        }
        SyntaxError error = in.expected("a type");
        if (!in.atGap() && !in.at("=")) {
            throw error;
        }
        in.report(error.diagnostic());
        return new TypeExpr.Error(in.previousSpan().atEnd());
    }

    /** In 2015 {@code dyn} is a name too, and starts a trait object only if a bound follows. */
    private static boolean atDyn(Cursor in) {
        return in.at("dyn")
                && (Keywords.isPathSegment(in.peek(1))
                        || in.peek(1).is("for")
                        || in.peek(1).is("?")
                        || TokenGroup.isGroup(in.peek(1), Delimiter.PAREN)
                        || (in.peek(1) instanceof Token next && next.kind() == Token.Kind.LIFETIME));
    }

    private static TypeExpr named(Cursor in, boolean allowPlus) {
        Path path = PathParser.path(in, PathParser.Style.TYPE);
        if (allowPlus && in.at("+") && !path.span().edition().isAtLeast(Edition.E2021)) {
            return bareObject(in, new TypeBound.Trait(List.of(), false, path, path.span()));
        }
        if (allowPlus && in.at("+")) {
            throw new SyntaxError(Diagnostic.error("E0782", "expected a type, found a list of traits", path.span())
                    .help("write `dyn` or `impl` before it"));
        }
        return PathParser.atMacroArguments(in)
                ? new TypeExpr.Macro(PathParser.macroCall(in, path))
                : new TypeExpr.Named(path);
    }

    /** Before 2021 a trait object needs no {@code dyn}. */
    private static TypeExpr bareObject(Cursor in, TypeBound first) {
        List<TypeBound> bounds = new ArrayList<>(List.of(first));
        if (in.eat("+")) {
            bounds.addAll(GenericsParser.bounds(in));
        }
        return new TypeExpr.Dyn(bounds, in.since(first.span()));
    }

    private static TypeExpr reference(Cursor in, Span start, boolean allowPlus) {
        Ident lifetime = in.optionalLifetime();
        boolean mutable = in.eat("mut");
        TypeExpr target = typeWithoutPlus(in);
        if (allowPlus && in.at("+")) {
            throw new SyntaxError(Diagnostic.error(
                            target instanceof TypeExpr.Impl ? null : "E0178",
                            "this `+` is ambiguous after `&`",
                            in.since(start))
                    .help("put the bounds in parentheses: `&(dyn A + B)`"));
        }
        return new TypeExpr.Ref(lifetime, mutable, target, in.since(start));
    }

    private static TypeExpr arrayOrSlice(Cursor in, Span span) {
        TypeExpr element = type(in);
        TypeExpr result = in.eat(";")
                ? new TypeExpr.Array(element, ExprParser.expr(in), span)
                : new TypeExpr.Slice(element, span);
        in.expectEnd("`;` or `]`");
        return result;
    }

    private static TypeExpr fnPointer(Cursor in) {
        Span start = in.span();
        List<Ident> lifetimes = GenericsParser.forLifetimes(in);
        if (PathParser.canStart(in.peek()) && !start.edition().isAtLeast(Edition.E2021)) {
            return bareObject(
                    in,
                    new TypeBound.Trait(lifetimes, false, PathParser.path(in, PathParser.Style.TYPE), in.since(start)));
        }
        boolean isUnsafe = in.eat("unsafe");
        FnParser.skipAbi(in);
        in.expect("fn");
        List<TypeExpr> params = in.enter(Delimiter.PAREN).commaSeparated(TypeParser::fnPointerParam);
        TypeExpr result = in.eat("->") ? typeWithoutPlus(in) : null;
        return new TypeExpr.FnPointer(lifetimes, isUnsafe, params, result, in.since(start));
    }

    private static TypeExpr fnPointerParam(Cursor in) {
        AttributeParser.outer(in);
        if (in.at("...")) {
            in.refuse("foreign functions (FFI)", in.span());
            return new TypeExpr.Error(in.next().span());
        }
        if (in.peek(2).is(":") && (in.at("mut") || in.at("&"))) {
            throw new SyntaxError(
                    Diagnostic.error("E0561", "the parameters of a `fn` type take names, not patterns", in.span()));
        }
        if (in.peek(1).is(":")) {
            in.next();
            in.next();
        }
        return type(in);
    }
}
