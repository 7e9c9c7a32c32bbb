package org.rustlike.types.items;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.TypeExprs;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Lowers a function's signature, with lifetime elision and {@code impl Trait}. */
final class SignatureLowering {
    private final TypeContext context;
    private final FnDef function;
    private final BiConsumer<OpaqueDef, ItemLowering.OpaqueBounds> declareOpaque;
    private final List<Region> inputLifetimes = new ArrayList<>();
    private @Nullable Region selfLifetime;

    SignatureLowering(
            TypeContext context, FnDef function, BiConsumer<OpaqueDef, ItemLowering.OpaqueBounds> declareOpaque) {
        this.context = context;
        this.declareOpaque = declareOpaque;
        this.function = function;
    }

    Ty.FnPtr signature() {
        Item.Fn item = function.item();
        TypeLowering plain = TypeLowering.inItem(context, function.scope());
        TypeLowering input = plain.withFreshLifetimes();
        List<Ty> params = new ArrayList<>();
        if (item.self() != null) {
            Ty self = input.type(item.self().type());
            // Only a reference that is written counts, as in `&self` or `Pin<&mut Self>`, not one that `Self` stands
            // for.
            TypeExprs.visit(item.self().type(), written -> {
                if (written instanceof TypeExpr.Ref) {
                    Types.visit(self, part -> {
                        if (selfLifetime == null && part instanceof Ty.Ref ref) {
                            selfLifetime = ref.region();
                        }
                    });
                }
            });
            params.add(self);
        }
        input = input.withImplTrait(type -> parameterFor(function, type));
        for (Item.Param param : item.params()) {
            Set<Region> own = new LinkedHashSet<>();
            params.add(input.mentioning(own::add).type(param.type()));
            inputLifetimes.addAll(own);
        }
        return new Ty.FnPtr(params, item.result() == null ? Ty.UNIT : output().type(item.result()), item.isUnsafe());
    }

    private TypeLowering output() {
        return TypeLowering.inItem(context, function.scope())
                .withElided(span -> selfLifetime != null ? selfLifetime : soleLifetime(context, inputLifetimes, span))
                .withImplTrait(this::opaque);
    }

    /** The anonymous parameter that an {@code impl Trait} among a function's parameters stands for. */
    @SuppressWarnings("ReferenceEquality") // A macro can write two that are equal, spans included.
    static Ty parameterFor(Def function, TypeExpr.Impl type) {
        for (ParamDef param : function.ownGenerics()) {
            if (param.implTrait() == type) {
                return new Ty.Param(param);
            }
        }
        function.crate()
                .diagnostics()
                .report(Diagnostic.unsupported("`impl Trait` from a macro in type position", type.span()));
        return Prim.ERROR;
    }

    static Region soleLifetime(TypeContext context, List<Region> inputs, Span span) {
        if (inputs.size() == 1) {
            return inputs.getFirst();
        }
        return TypeLowering.missingLifetime(
                context,
                span,
                inputs.isEmpty()
                        ? "the result borrows, but no parameter does: return an owned value, or write `'static`"
                        : "the result borrows from one of several parameters: say which, as in `fn f<'a>(x: &'a T, y: &U) -> &'a V`");
    }

    /** An opaque type holds all type parameters, but only the lifetimes that its bounds name. */
    private Ty opaque(TypeExpr.Impl type) {
        OpaqueDef def = new OpaqueDef(function, type);
        List<Ty> identity = Types.identity(function);
        List<Clause> clauses = new ArrayList<>();
        Set<Region> captured = new LinkedHashSet<>();
        TypeLowering lowering = output();
        new BoundLowering(lowering).bounds(new Ty.Opaque(def, identity), type.bounds(), true, clauses);
        for (Clause clause : clauses) {
            clause.types().forEach(ty -> collectLifetimes(ty, def, captured));
        }
        for (TypeBound bound : type.bounds()) {
            if (!(bound instanceof TypeBound.Use use)) {
                continue;
            }
            for (Ident name : use.captures()) {
                if (name.name().startsWith("'")) {
                    captured.add(lowering.region(name, name.span()));
                }
            }
        }
        boolean capturesAll = function.parent() instanceof TraitDef
                || (function.parent() instanceof ImplDef impl && impl.item().trait() != null)
                || type.span().edition().isAtLeast(Edition.E2024);
        if (capturesAll && type.bounds().stream().noneMatch(TypeBound.Use.class::isInstance)) {
            if (function.parent() instanceof ImplDef impl) {
                collectLifetimes(context.items().type(impl), def, captured);
            }
            identity.forEach(ty -> collectLifetimes(ty, def, captured));
            captured.addAll(inputLifetimes);
            if (selfLifetime != null) {
                captured.add(selfLifetime);
            }
        }
        List<Region> elided = captured.stream()
                .filter(region ->
                        region instanceof Region.Named named && named.def().index() == ParamDef.UNLISTED)
                .toList();
        declareOpaque.accept(def, new ItemLowering.OpaqueBounds(clauses, elided));
        return new Ty.Opaque(
                def,
                Types.concat(
                        Types.mapAll(
                                identity,
                                arg -> arg instanceof Region && !captured.contains(arg) ? Region.STATIC : arg),
                        elided));
    }

    private static void collectLifetimes(Ty ty, OpaqueDef except, Set<Region> found) {
        if (ty instanceof Region.Named named) {
            found.add(named);
        }
        if (!(ty instanceof Ty.Opaque opaque && opaque.def() == except)) {
            Types.parts(ty).forEach(part -> collectLifetimes(part, except, found));
        }
    }
}
