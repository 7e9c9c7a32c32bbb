package org.rustlike.resolve.defs;

import org.rustlike.syntax.tree.Item;

/** A static, of which each context has its own value. */
public final class StaticDef extends Def {
    private final Item.Static item;

    public StaticDef(Site site, Item.Static item) {
        super(site);
        this.item = item;
    }

    public Item.Static item() {
        return item;
    }

    /** Whether it stands in an {@code extern "host"} block. */
    public boolean isHost() {
        return item.value() == null;
    }

    @Override
    public String kind() {
        return "static";
    }
}
