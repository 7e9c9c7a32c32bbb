package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;

/** Parses generic parameters, bounds and {@code where} clauses. */
final class GenericsParser {
    private GenericsParser() {}

    static List<GenericParams.Param> params(Cursor in) {
        if (!in.eat("<")) {
            return List.of();
        }
        List<GenericParams.Param> params = new ArrayList<>();
        while (!in.atPrefix('>')) {
            in.addIfEnabled(params, GenericsParser::param);
            if (params.size() > 1
                    && params.getLast() instanceof GenericParams.LifetimeParam late
                    && !(params.get(params.size() - 2) instanceof GenericParams.LifetimeParam)) {
                in.report("lifetime parameters must come before type and const parameters", late.span());
            }
            if (!in.eat(",")) {
                break;
            }
        }
        PathParser.closeAngle(in);
        return params;
    }

    private static GenericParams.Param param(Cursor in) {
        AttributeParser.outer(in);
        if (in.at(Token.Kind.LIFETIME)) {
            return new GenericParams.LifetimeParam(in.ident(), in.eat(":") ? lifetimeBounds(in) : List.of());
        }
        if (in.eat("const")) {
            Ident name = in.name();
            in.expect(":");
            return new GenericParams.ConstParam(
                    name, TypeParser.type(in), in.eat("=") ? PathParser.constArg(in) : null);
        }
        return new GenericParams.TypeParam(in.name(), optionalBounds(in), in.eat("=") ? TypeParser.type(in) : null);
    }

    /** Completes {@code params} with the {@code where} clauses here, if there are any. */
    static GenericParams where(Cursor in, List<GenericParams.Param> params) {
        if (!in.eat("where")) {
            return params.isEmpty() ? GenericParams.NONE : new GenericParams(params, List.of());
        }
        List<GenericParams.Where> clauses = new ArrayList<>();
        while (in.at(Token.Kind.LIFETIME) || TypeParser.canStart(in.peek())) {
            clauses.add(clause(in));
            if (!in.eat(",")) {
                break;
            }
        }
        return new GenericParams(params, clauses);
    }

    private static GenericParams.Where clause(Cursor in) {
        Span start = in.span();
        Ident lifetime = in.optionalLifetime();
        if (lifetime != null) {
            in.expect(":");
            return new GenericParams.WhereLifetime(lifetime, lifetimeBounds(in), in.since(start));
        }
        List<Ident> lifetimes = forLifetimes(in);
        TypeExpr type = TypeParser.type(in);
        in.expect(":");
        List<TypeBound> bounds = bounds(in);
        if (!lifetimes.isEmpty()
                && bounds.stream()
                        .anyMatch(bound -> bound instanceof TypeBound.Trait trait
                                && !trait.forLifetimes().isEmpty())) {
            in.reject(Diagnostic.error("E0316", "a clause can have only one `for<..>`", in.since(start))
                    .help("declare all its lifetimes in the first"));
        }
        return new GenericParams.WhereType(lifetimes, type, bounds, in.since(start));
    }

    private static List<Ident> lifetimeBounds(Cursor in) {
        List<Ident> lifetimes = new ArrayList<>();
        while (in.at(Token.Kind.LIFETIME)) {
            lifetimes.add(in.ident());
            if (!in.eat("+")) {
                break;
            }
        }
        return lifetimes;
    }

    static List<Ident> forLifetimes(Cursor in) {
        if (!in.eat("for")) {
            return List.of();
        }
        List<Ident> lifetimes = new ArrayList<>();
        for (GenericParams.Param param : params(in)) {
            if (!(param instanceof GenericParams.LifetimeParam)) {
                throw new SyntaxError("`for<..>` declares only lifetimes", param.span());
            }
            lifetimes.add(param.name());
        }
        return lifetimes;
    }

    static List<TypeBound> optionalBounds(Cursor in) {
        return in.eat(":") ? bounds(in) : List.of();
    }

    static List<TypeBound> bounds(Cursor in) {
        List<TypeBound> bounds = new ArrayList<>(2);
        while (PathParser.canStart(in.peek())
                || in.at(Token.Kind.LIFETIME)
                || in.at("?")
                || in.at("for")
                || in.at("use")
                || in.at(Delimiter.PAREN)) {
            TypeBound bound = bound(in);
            if (isRelaxed(bound) && bounds.stream().anyMatch(GenericsParser::isRelaxed)) {
                in.reject(Diagnostic.error("E0203", "`?Sized` is written twice", bound.span()));
            }
            bounds.add(bound);
            if (!in.eat("+")) {
                break;
            }
        }
        return bounds;
    }

    private static boolean isRelaxed(TypeBound bound) {
        return bound instanceof TypeBound.Trait trait && trait.maybe();
    }

    static TypeBound bound(Cursor in) {
        Span start = in.span();
        if (in.at(Token.Kind.LIFETIME)) {
            return new TypeBound.Lifetime(in.ident());
        }
        if (in.at(Delimiter.PAREN)) {
            Cursor inner = in.enter(Delimiter.PAREN);
            TypeBound bound = inner.nested(GenericsParser::bound);
            inner.expectEnd("`)`");
            return bound;
        }
        if (in.eat("use")) {
            return new TypeBound.Use(captures(in), in.since(start));
        }
        List<Ident> lifetimes = forLifetimes(in);
        boolean maybe = in.eat("?");
        if (in.eat("async")) {
            in.refuse("`async`", in.previousSpan());
        }
        return new TypeBound.Trait(lifetimes, maybe, PathParser.path(in, PathParser.Style.TYPE), in.since(start));
    }

    private static List<Ident> captures(Cursor in) {
        in.expect("<");
        List<Ident> captures = new ArrayList<>();
        while (!in.atPrefix('>')) {
            captures.add(in.at(Token.Kind.LIFETIME) || in.at("Self") ? in.ident() : in.name());
            if (!in.eat(",")) {
                break;
            }
        }
        PathParser.closeAngle(in);
        return captures;
    }
}
