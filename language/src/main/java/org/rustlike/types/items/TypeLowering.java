package org.rustlike.types.items;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.expand.Macros;
import org.rustlike.resolve.graph.Budget;
import org.rustlike.resolve.names.Names;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/**
 * Turns a written type into a {@link Ty}. What is left out means different things in different places.
 *
 * @param elided gives an elided lifetime
 * @param inferred gives the type for {@code _}; null where it is not allowed
 * @param implTrait gives the type for {@code impl Trait}; null where it is not allowed
 * @param mentioned is told each lifetime, written or elided, for the elision rules
 */
public record TypeLowering(
        TypeContext context,
        Scope scope,
        Function<Span, Region> elided,
        @Nullable Function<Span, Ty> inferred,
        @Nullable Function<TypeExpr.Impl, Ty> implTrait,
        Consumer<Region> mentioned) {

    private static final int LEVELS_PER_TYPE = 2;

    /** For an item's declaration, where nothing may be left out. */
    public static TypeLowering inItem(TypeContext context, Scope scope) {
        return new TypeLowering(
                context,
                scope,
                span -> missingLifetime(
                        context, span, "declare a lifetime parameter such as `<'a>`, and write it here"),
                null,
                null,
                region -> {});
    }

    public static TypeLowering inBody(TypeContext context, Scope scope, Function<Span, Ty> inferred) {
        return new TypeLowering(context, scope, span -> Region.ERASED, inferred, null, region -> {});
    }

    static Region missingLifetime(TypeContext context, Span span, String help) {
        context.report(Diagnostic.error("E0106", "missing lifetime specifier", span)
                .label("expected a named lifetime")
                .help(help));
        return Region.ERASED;
    }

    public TypeLowering withElided(Function<Span, Region> rule) {
        return new TypeLowering(context, scope, rule, inferred, implTrait, mentioned);
    }

    TypeLowering withFreshLifetimes() {
        return withElided(span -> new Region.Named(ParamDef.unlistedLifetime(new Ident("'_", span), scope)));
    }

    /** For an impl's header, where {@code &} and {@code '_} may leave a lifetime out, but a bare name may not. */
    TypeLowering inImplHeader() {
        Function<Span, Region> fresh = withFreshLifetimes().elided;
        return withElided(span -> {
            if (!span.file().mayUseIntrinsics() && !span.text().matches("(?s)[&'].*")) {
                context.report(
                        Diagnostic.error("E0726", "an impl must show that `" + span.text() + "` has a lifetime", span)
                                .help("write `<'_>` after its name"));
            }
            return fresh.apply(span);
        });
    }

    /** Makes each elided lifetime one that any lifetime fits, as among the parameters of a {@code fn} type. */
    public TypeLowering withBoundLifetimes() {
        return withElided(span -> new Region.Bound(ParamDef.unlistedLifetime(new Ident("'_", span), scope)));
    }

    TypeLowering withImplTrait(@Nullable Function<TypeExpr.Impl, Ty> rule) {
        return new TypeLowering(context, scope, elided, inferred, rule, mentioned);
    }

    TypeLowering mentioning(Consumer<Region> listener) {
        return new TypeLowering(context, scope, elided, inferred, implTrait, listener);
    }

    TypeLowering binding(List<Ident> lifetimes) {
        if (lifetimes.isEmpty()) {
            return this;
        }
        Scope inner = new Scope.Binder(
                lifetimes.stream()
                        .map(name -> ParamDef.unlistedLifetime(name, scope))
                        .toList(),
                scope);
        return new TypeLowering(context, inner, elided, inferred, implTrait, mentioned);
    }

    public Ty type(TypeExpr type) {
        return type(type, inferred == null ? Region.STATIC : Region.ERASED);
    }

    /** {@code objectDefault} is the lifetime of a {@code dyn} here that names none; null if the place suggests several. */
    Ty type(TypeExpr type, @Nullable Region objectDefault) {
        Budget budget = context.crate().budget();
        budget.descend(LEVELS_PER_TYPE, type.span());
        try {
            return lower(type, objectDefault);
        } finally {
            budget.ascend(LEVELS_PER_TYPE);
        }
    }

    private Ty lower(TypeExpr type, @Nullable Region objectDefault) {
        return switch (type) {
            case TypeExpr.Named named
            when isBareObject(named.path()) ->
                new BoundLowering(this)
                        .object(
                                new TypeExpr.Dyn(
                                        List.of(new TypeBound.Trait(List.of(), false, named.path(), named.span())),
                                        named.span()),
                                objectDefault);
            case TypeExpr.Named named -> new PathLowering(this).type(named.path());
            case TypeExpr.Ref ref -> {
                Region region = region(ref.lifetime(), ref.span());
                yield new Ty.Ref(region, type(ref.target(), region), ref.mutable());
            }
            case TypeExpr.Tuple tuple ->
                new Ty.Tuple(tuple.elements().stream().map(this::type).toList());
            case TypeExpr.Array array -> new Ty.Array(type(array.element()), constant(array.length(), Prim.USIZE));
            case TypeExpr.Slice slice -> new Ty.Slice(type(slice.element()));
            case TypeExpr.FnPointer pointer ->
                binding(pointer.forLifetimes())
                        .function(pointer.params(), pointer.result(), "E0581")
                        .withSafety(pointer.isUnsafe());
            case TypeExpr.Impl impl ->
                implTrait != null
                        ? implTrait.apply(impl)
                        : context.error(
                                "E0562",
                                "`impl Trait` is allowed only among a function's parameters and in its result",
                                impl.span());
            case TypeExpr.Dyn dyn -> new BoundLowering(this).object(dyn, objectDefault);
            case TypeExpr.Pointer pointer -> context.pointerTo(type(pointer.target()), pointer.mutable());
            case TypeExpr.Never never -> Prim.NEVER;
            case TypeExpr.Infer infer -> placeholder(infer.span());
            case TypeExpr.Macro macro -> {
                TypeExpr expanded =
                        Macros.expand(Macros.resolve(macro.call(), scope), macro.call(), scope, Parser::parseType);
                yield expanded == null ? Prim.ERROR : type(expanded, objectDefault);
            }
            case TypeExpr.Error error -> Prim.ERROR;
        };
    }

    /** Before 2021 the name of a trait is a trait object. */
    private boolean isBareObject(Path path) {
        if (path.span().edition().isAtLeast(Edition.E2021) || path.qualifier() != null) {
            return false;
        }
        Names.Lookup lookup = Names.lookUp(path, scope, Namespace.TYPE);
        return lookup.def() instanceof TraitDef
                && lookup.consumed() == path.segments().size();
    }

    /** An alias is not checked where it is defined, only where it is used. */
    boolean isInFreeAlias() {
        return scope instanceof Scope.Generics generics
                && generics.owner() instanceof AliasDef alias
                && !alias.isAssociated();
    }

    Ty placeholder(Span span) {
        return inferred != null
                ? inferred.apply(span)
                : context.error("E0121", "`_` is not allowed in the signature of an item", span);
    }

    /** An array length or a const argument. */
    public Ty constant(Expr expr, Ty type) {
        if (expr instanceof Expr.Paren paren) {
            return constant(paren.inner(), type);
        }
        return expr instanceof Expr.Underscore
                ? placeholder(expr.span())
                : context.constants().argument(expr, type, scope);
    }

    /** The parameters and result of a {@code fn} type or an {@code Fn} bound, which have their own elision. {@code code} is for a result with a stray lifetime. */
    Ty.FnPtr function(List<TypeExpr> params, @Nullable TypeExpr result, String code) {
        List<Region> inputs = new ArrayList<>();
        TypeLowering inside = withImplTrait(null).withBoundLifetimes().mentioning(inputs::add);
        List<Ty> types = params.stream().map(inside::type).toList();
        Ty output = result == null
                ? Ty.UNIT
                : mentioning(region -> {})
                        .withElided(span -> SignatureLowering.soleLifetime(context, inputs, span))
                        .type(result);
        Types.visit(output, part -> {
            if (result != null
                    && part instanceof Region.Bound bound
                    && scope instanceof Scope.Binder binder
                    && binder.lifetimes().contains(bound.def())
                    && types.stream().noneMatch(input -> constrains(input, bound))) {
                context.error(
                        code, "the result mentions `" + bound.def() + "`, which no parameter does", result.span());
            }
        });
        return new Ty.FnPtr(types, output);
    }

    /** An associated type says nothing of its arguments, so a lifetime that stands only there is not chosen by the caller. */
    private static boolean constrains(Ty input, Region lifetime) {
        return input.equals(lifetime)
                || (!(input instanceof Ty.Projection)
                        && Types.parts(input).stream().anyMatch(part -> constrains(part, lifetime)));
    }

    Region region(@Nullable Ident name, Span span) {
        Region region;
        if (name == null || name.is("'_")) {
            region = elided.apply(name == null ? span : name.span());
        } else if (name.is("'static")) {
            region = Region.STATIC;
        } else if (Names.lexical(name.name(), scope, Namespace.TYPE) instanceof ParamDef param) {
            context.crate().noteMeaning(name, param);
            region = param.index() == ParamDef.UNLISTED ? new Region.Bound(param) : new Region.Named(param);
            if (!Names.isUsable(param.parent(), scope)) {
                context.error("E0401", "an inner item cannot use `" + name + "` of the item around it", name.span());
                region = Region.ERASED;
            }
        } else {
            context.report(Diagnostic.error("E0261", "the lifetime `" + name + "` is not declared", name.span())
                    .label("undeclared lifetime")
                    .help("declare it among the generic parameters: `<" + name + ">`"));
            region = Region.ERASED;
        }
        mentioned.accept(region);
        return region;
    }
}
