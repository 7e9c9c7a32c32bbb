package org.rustlike.resolve.defs;

import org.rustlike.syntax.tree.Item;

/** A constant, free or associated. */
public final class ConstDef extends Def {
    private final Item.Const item;

    public ConstDef(Site site, Item.Const item) {
        super(site);
        this.item = item;
    }

    public Item.Const item() {
        return item;
    }

    @Override
    public String kind() {
        return isAssociated() ? "associated constant" : "constant";
    }
}
