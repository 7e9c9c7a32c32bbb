package org.rustlike.resolve.defs;

import java.util.Objects;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;

/** A type alias, or an associated type of a trait or an impl. */
public final class AliasDef extends Def {
    private final Item.TypeAlias item;

    public AliasDef(Site site, Item.TypeAlias item) {
        super(site);
        this.item = item;
    }

    public Item.TypeAlias item() {
        return item;
    }

    /** The trait that declares this associated type. */
    public TraitDef trait() {
        return (TraitDef) Objects.requireNonNull(parent());
    }

    @Override
    public String kind() {
        return isAssociated() ? "associated type" : "type alias";
    }

    @Override
    public GenericParams declaredGenerics() {
        return item.generics();
    }
}
