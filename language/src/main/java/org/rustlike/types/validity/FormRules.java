package org.rustlike.types.validity;

import java.util.HashSet;
import java.util.Set;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.items.TypeLowering;
import org.rustlike.types.query.TypeContext;

/** Rules on how an item is written, which need no solving. */
record FormRules(TypeContext context, Def def) {

    void check() {
        generics();
        for (Attribute attribute : def.attributes()) {
            if (attribute.name().equals("derive") && !(def instanceof AdtDef)) {
                context.error("E0774", "`derive` applies only to structs and enums", attribute.span());
            }
            if (attribute.name().equals("repr")) {
                attribute.arguments().forEach(this::representation);
            }
        }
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
            if (param.sort() == ParamDef.Sort.CONST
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
                        "E0128",
                        "a default can mention only the parameters before it",
                        type.defaultType().span());
            }
        }
    }

    private void representation(Attribute hint) {
        boolean integer = Prim.namesInteger(hint.name());
        if (!integer && !hint.name().matches("C|Rust|transparent|packed|align")) {
            context.error("E0552", "unknown representation `" + hint.name() + "`", hint.span());
        } else if (!(def instanceof AdtDef adt) || (integer && !adt.isEnum())) {
            context.error("E0517", "this `repr` does not apply to " + def.kind() + "s", hint.span());
        } else if (integer && adt.variants().isEmpty()) {
            context.error("E0084", "an enum without variants has no representation", hint.span());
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
}
