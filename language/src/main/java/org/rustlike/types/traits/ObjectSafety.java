package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ImplQueries;
import org.rustlike.types.query.ItemTypes;
import org.rustlike.types.query.TypeContext;

/** Which traits can be the type {@code dyn Trait}: those whose every method can go in a table. */
public final class ObjectSafety {
    private ObjectSafety() {}

    /** Whether {@code where Self: Sized} keeps an item off trait objects. */
    public static boolean isExcluded(Def member, ItemTypes items) {
        return items.ownClauses(member).stream()
                .anyMatch(clause -> clause instanceof Clause.Implements bound
                        && LangItem.SIZED.is(bound.trait())
                        && isSelf(bound.self()));
    }

    public static void check(ImplQueries.WrittenObject object, TypeContext context) {
        TraitDef principal = object.principal().trait();
        List<Clause> implied =
                context.items().elaborate(List.of(new Clause.Implements(principal, Types.identity(principal))));
        List<String> unbound = new ArrayList<>();
        for (Clause clause : implied) {
            if (!(clause instanceof Clause.Implements bound)) {
                continue;
            }
            String reason = LangItem.SIZED.is(bound.trait())
                    ? "it requires `Self: Sized`"
                    : bound.args().stream().skip(1).anyMatch(ObjectSafety::mentionsSelf)
                            ? "its supertrait `" + bound.trait() + "` has `Self` as an argument"
                            : null;
            for (Def member : bound.trait().members().all()) {
                if (isExcluded(member, context.items())) {
                    continue;
                }
                if (reason == null) {
                    reason = obstacle(member, context.items());
                }
                boolean given = object.boundTypes().contains(member.name())
                        || implied.stream()
                                .anyMatch(other -> other instanceof Clause.Equals equals
                                        && equals.projection().associated() == member);
                if (member instanceof AliasDef && !given) {
                    unbound.add(member.name());
                }
            }
            if (reason != null && object.isUsed()) {
                context.report(Diagnostic.error(
                                "E0038", "the trait `" + principal + "` cannot be used with `dyn`", object.span())
                        .label(reason)
                        .help("add `where Self: Sized` to such a method, or use generics"));
                return;
            }
        }
        if (!unbound.isEmpty()) {
            context.report(Diagnostic.error(
                            "E0191",
                            "`dyn " + principal + "` must say what `" + unbound.getFirst() + "` is",
                            object.span())
                    .help("write `dyn " + principal + "<" + unbound.getFirst() + " = Type>`"));
        }
    }

    private static @Nullable String obstacle(Def member, ItemTypes items) {
        String name = "`" + member + "`";
        if (member instanceof ConstDef) {
            return name + " is an associated constant";
        }
        if (member.ownGenerics().stream().anyMatch(param -> !param.isLifetime())) {
            return name + " has type parameters";
        }
        if (!(member instanceof FnDef method)) {
            return null;
        }
        if (!method.hasSelf()) {
            return name + " takes no `self`";
        }
        Ty.FnPtr signature = items.signature(method);
        if (Types.contains(signature.result(), Ty.Opaque.class::isInstance)) {
            return name + " returns `impl Trait`";
        }
        return Types.parts(signature).stream().skip(1).anyMatch(ObjectSafety::mentionsSelf)
                ? name + " mentions `Self` in its signature"
                : null;
    }

    private static boolean isSelf(Ty ty) {
        return ty instanceof Ty.Param param && param.def().name().equals("Self");
    }

    private static boolean mentionsSelf(Ty ty) {
        return isSelf(ty)
                || (!(ty instanceof Ty.Projection) && Types.parts(ty).stream().anyMatch(ObjectSafety::mentionsSelf));
    }
}
