package org.rustlike.types.validity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.names.Names;
import org.rustlike.syntax.tree.GenericArgs;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.TypeExprs;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.items.TypeLowering;
import org.rustlike.types.query.TypeContext;

/** Rules on how an item is written, which need no solving. */
record FormRules(TypeContext context, Def def) {

    void check() {
        generics();
        new AttributeRules(context, def).check();
        if (def instanceof FnDef function) {
            function(function.item());
        }
        if (def instanceof AliasDef && !def.isAssociated()) {
            Ty ty = context.items().type(def);
            def.generics().stream()
                    .filter(param -> param.sort() == ParamDef.Sort.TYPE
                            && !Types.contains(ty, part -> part == Prim.ERROR || part.equals(Types.of(param))))
                    .forEach(param ->
                            context.error("E0091", "the alias never uses its parameter `" + param + "`", param.span()));
        }
    }

    private void generics() {
        Set<String> names = new HashSet<>();
        for (ParamDef param : def.generics()) {
            if (param.implTrait() == null && !names.add(param.name()) && param.parent() == def) {
                context.error(
                        param.isLifetime() && def.isAssociated() ? "E0496" : "E0403",
                        "the generic parameter `" + param + "` is declared twice",
                        param.span());
            }
        }
        boolean typeSeen = false;
        for (ParamDef param : def.ownGenerics()) {
            if (param.name().equals("'static") || param.name().equals("'_")) {
                context.error(
                        param.name().equals("'_") ? "E0637" : "E0262",
                        "`" + param + "` cannot be declared",
                        param.span());
            }
            if (param.isLifetime() && typeSeen) {
                context.error(null, "lifetime parameters must come first", param.span());
            }
            typeSeen |= !param.isLifetime() && param.declaration() != null;
            if (param.sort() == ParamDef.Sort.CONST && Types.has(context.items().type(param), TypeFlag.PARAMETER)) {
                context.error("E0770", "the type of a const parameter cannot depend on other parameters", param.span());
            } else if (param.sort() == ParamDef.Sort.CONST
                    && !(context.items().type(param) instanceof Prim prim && !prim.isFloat() && prim != Prim.STR)) {
                context.error(null, "a const parameter must be an integer, a `bool` or a `char`", param.span());
            }
            if (param.declaration() instanceof GenericParams.TypeParam type
                    && type.defaultType() != null
                    && Types.contains(
                            TypeLowering.inItem(context, def.scope()).type(type.defaultType()),
                            part -> part instanceof Ty.Param other
                                    && other.def().index() >= param.index())) {
                context.error(
                        type.defaultType().span().text().contains("Self") && def instanceof AdtDef ? "E0735" : "E0128",
                        "a default can mention only the parameters before it",
                        type.defaultType().span());
            }
        }
    }

    private void function(Item.Fn item) {
        for (Item.Param param : item.params()) {
            if (item.body() == null && !(param.pat() instanceof Pat.Binding || param.pat() instanceof Pat.Wild)) {
                context.error(
                        "E0642",
                        "a function without a body takes plain names, not patterns",
                        param.pat().span());
            }
        }
        item.params().forEach(param -> forbidNestedImpls(param.type()));
        forbidNestedImpls(item.result());
        if (item.result() != null) {
            TypeExprs.visit(item.result(), type -> {
                if (type instanceof TypeExpr.Impl opaque) {
                    opaque.bounds().forEach(this::checkCaptures);
                }
            });
        }
        if (!def.name().equals("main") || def.parent() != def.crate().root()) {
            return;
        }
        if (!item.generics().where().isEmpty()) {
            context.error(
                    "E0646",
                    "`main` cannot have a `where` clause",
                    item.generics().where().getFirst().span());
        }
    }

    /** {@code impl Trait} may give an associated type of another, but not one of its arguments. */
    private void forbidNestedImpls(@Nullable TypeExpr written) {
        TypeExprs.visit(written, type -> {
            for (TypeBound bound : type instanceof TypeExpr.Impl outer ? outer.bounds() : List.<TypeBound>of()) {
                GenericArgs args = bound instanceof TypeBound.Trait trait
                        ? trait.path().last().args()
                        : null;
                for (GenericArgs.Arg arg :
                        args == null || args.parenthesized() ? List.<GenericArgs.Arg>of() : args.args()) {
                    if (arg instanceof GenericArgs.TypeArg(TypeExpr.Impl inner)) {
                        context.error("E0666", "`impl Trait` cannot be an argument of another", inner.span());
                    }
                }
            }
        });
    }

    private void checkCaptures(TypeBound bound) {
        for (Ident name : bound instanceof TypeBound.Use use ? use.captures() : List.<Ident>of()) {
            if (name.is("Self")
                    || name.name().startsWith("'")
                    || def.generics().stream().anyMatch(param -> name.is(param.name()))) {
                continue;
            }
            boolean exists = Names.lexical(name.name(), def.scope(), Namespace.TYPE) != null
                    || Names.lexical(name.name(), def.scope(), Namespace.VALUE) != null;
            context.error(
                    exists ? "E0799" : "E0800",
                    "`" + name + "` is no generic parameter, so `use<..>` cannot name it",
                    name.span());
        }
    }
}
