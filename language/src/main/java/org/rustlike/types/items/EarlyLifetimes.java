package org.rustlike.types.items;

import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;

/** Tells the lifetime parameters that are fixed when an item is named from those that each call's arguments choose. */
public final class EarlyLifetimes {
    private EarlyLifetimes() {}

    public static long count(Def member, ItemTypes items) {
        Ty inputs =
                member instanceof FnDef ? new Ty.Tuple(items.signature(member).params()) : Ty.UNIT;
        Ty outputs = member instanceof FnDef ? items.signature(member).result() : new Ty.Tuple(Types.identity(member));
        Ty bounds = new Ty.Tuple(items.ownClauses(member).stream()
                .flatMap(clause -> clause.types().stream())
                .toList());
        return member.ownGenerics().stream()
                .filter(ParamDef::isLifetime)
                .map(Types::of)
                .filter(lifetime -> Types.contains(bounds, lifetime::equals)
                        || (!Types.contains(inputs, lifetime::equals) && Types.contains(outputs, lifetime::equals)))
                .count();
    }
}
