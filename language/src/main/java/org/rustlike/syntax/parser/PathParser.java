package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.GenericArgs;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;

/** Parses paths, their generic arguments, and macro calls. */
final class PathParser {
    /** How generic arguments are introduced: by {@code ::<}, also by {@code <} and {@code (}, or not at all. */
    enum Style {
        EXPR,
        TYPE,
        MODULE
    }

    private PathParser() {}

    static boolean canStart(TokenTree tree) {
        return Keywords.isPathSegment(tree)
                || tree.is("::")
                || tree.is("<")
                || tree.is("<<")
                || (tree instanceof Fragment fragment
                        && (fragment.kind() == Fragment.Kind.PATH || fragment.kind() == Fragment.Kind.TYPE));
    }

    static Path path(Cursor in, Style style) {
        Span start = in.span();
        if (in.at(Fragment.Kind.PATH) || in.at(Fragment.Kind.TYPE)) {
            return interpolated(in, style);
        }
        Path.Qualifier qualifier = in.eatPrefix('<') ? qualifier(in, start) : null;
        boolean global = qualifier == null && in.eat("::");
        List<Path.Segment> segments = segments(in, style, new ArrayList<>(2));
        return new Path(qualifier, global, segments, in.since(start));
    }

    private static Path interpolated(Cursor in, Style style) {
        Span start = in.span();
        TypeExpr type = in.fragment(TypeParser::type);
        if (in.eat("::")) {
            List<Path.Segment> rest = segments(in, style, new ArrayList<>());
            if (!(type instanceof TypeExpr.Named(Path prefix))) {
                return new Path(new Path.Qualifier(type, null, start), false, rest, in.since(start));
            }
            rest.addAll(0, prefix.segments());
            return new Path(prefix.qualifier(), prefix.global(), rest, in.since(start));
        }
        if (type instanceof TypeExpr.Named named) {
            return named.path();
        }
        throw new SyntaxError("expected a path, found a type", type.span());
    }

    private static Path.Qualifier qualifier(Cursor in, Span start) {
        TypeExpr type = TypeParser.type(in);
        Path trait = in.eat("as") ? in.nested(inner -> path(inner, Style.TYPE)) : null;
        closeAngle(in);
        Path.Qualifier qualifier = new Path.Qualifier(type, trait, in.since(start));
        in.expect("::");
        return qualifier;
    }

    private static List<Path.Segment> segments(Cursor in, Style style, List<Path.Segment> segments) {
        do {
            segments.add(segment(in, style));
        } while (in.eat("::"));
        return segments;
    }

    static Path.Segment segment(Cursor in, Style style) {
        Ident name = Keywords.isPathSegment(in.peek())
                ? in.ident()
                : in.position() > 0 && in.peek(-1).is("::") ? in.nameBeingTyped() : in.name();
        if (style == Style.MODULE) {
            return new Path.Segment(name, null);
        }
        if (style == Style.TYPE && in.at("::") && TokenGroup.isGroup(in.peek(1), Delimiter.PAREN)) {
            in.next();
        }
        boolean turbofish = in.at("::") && (in.peek(1).is("<") || in.peek(1).is("<<"));
        if (turbofish) {
            in.next();
        }
        if (turbofish || (style == Style.TYPE && (in.at("<") || in.at("<<")))) {
            return new Path.Segment(name, angleArgs(in));
        }
        return new Path.Segment(name, style == Style.TYPE && in.at(Delimiter.PAREN) ? parenthesizedArgs(in) : null);
    }

    private static GenericArgs angleArgs(Cursor in) {
        Span start = in.span();
        in.eatPrefix('<');
        List<GenericArgs.Arg> args = new ArrayList<>(2);
        List<GenericArgs.Constraint> constraints = new ArrayList<>(0);
        while (!in.atPrefix('>')) {
            if (in.at(Token.Kind.LIFETIME)) {
                args.add(new GenericArgs.LifetimeArg(in.ident()));
            } else if (atConstArg(in)) {
                args.add(new GenericArgs.ConstArg(constArg(in)));
            } else {
                TypeExpr type = TypeParser.type(in);
                if ((in.at("=") || in.at(":"))
                        && type instanceof TypeExpr.Named(Path path)
                        && path.segments().size() == 1) {
                    constraints.add(in.nested(inner -> constraint(inner, path.last())));
                } else {
                    args.add(new GenericArgs.TypeArg(type));
                }
            }
            if (!in.eat(",")) {
                break;
            }
        }
        closeAngle(in);
        return new GenericArgs(args, constraints, false, in.since(start));
    }

    private static GenericArgs.Constraint constraint(Cursor in, Path.Segment name) {
        boolean equality = in.next().is("=");
        TypeExpr type = equality ? TypeParser.type(in) : null;
        List<TypeBound> bounds = equality ? List.of() : GenericsParser.bounds(in);
        return new GenericArgs.Constraint(name.ident(), name.args(), type, bounds, in.since(name.span()));
    }

    private static boolean atConstArg(Cursor in) {
        return PrimaryParser.atLiteral(in)
                || in.at("-")
                || in.at(Delimiter.BRACE)
                || in.at(Fragment.Kind.EXPR)
                || in.at(Fragment.Kind.BLOCK);
    }

    /** A constant where {@code >} must not be read as an operator. */
    static Expr constArg(Cursor in) {
        return in.at("-") ? PrimaryParser.signedLiteral(in) : PrimaryParser.primary(in, false);
    }

    private static GenericArgs parenthesizedArgs(Cursor in) {
        Span start = in.span();
        TypeExpr params = new TypeExpr.Tuple(in.enter(Delimiter.PAREN).commaSeparated(TypeParser::type), start);
        TypeExpr result = in.eat("->") ? TypeParser.typeWithoutPlus(in) : new TypeExpr.Tuple(List.of(), start);
        GenericArgs.Constraint output =
                new GenericArgs.Constraint(new Ident("Output", result.span()), null, result, List.of(), result.span());
        return new GenericArgs(List.of(new GenericArgs.TypeArg(params)), List.of(output), true, in.since(start));
    }

    static void closeAngle(Cursor in) {
        if (!in.eatPrefix('>')) {
            throw in.expected("`,` or `>`");
        }
    }

    /** Whether a macro's {@code !} and arguments follow the path just read. */
    static boolean atMacroArguments(Cursor in) {
        return in.at("!") && in.peek(1) instanceof TokenGroup;
    }

    static MacroCall macroCall(Cursor in, Path path) {
        in.expect("!");
        if (!(in.peek() instanceof TokenGroup arguments)) {
            throw in.expected("`(`, `[` or `{`");
        }
        in.next();
        // The arguments' delimiters say where the call was written, even if its name was passed in from elsewhere.
        boolean together = path.span().mark() == arguments.span().mark();
        return new MacroCall(path, arguments, together ? path.span().to(arguments.span()) : arguments.span());
    }
}
