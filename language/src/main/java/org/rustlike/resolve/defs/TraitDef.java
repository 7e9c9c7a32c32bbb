package org.rustlike.resolve.defs;

import java.util.List;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;

/** A trait. Its first generic parameter is {@code Self}. */
public final class TraitDef extends Def {
    private final Item.Trait item;
    private final Members members = new Members();

    public TraitDef(Site site, Item.Trait item) {
        super(site);
        this.item = item;
    }

    public Item.Trait item() {
        return item;
    }

    public Members members() {
        return members;
    }

    @Override
    public String kind() {
        return "trait";
    }

    @Override
    public GenericParams declaredGenerics() {
        return item.generics();
    }

    @Override
    void declareGenerics(List<ParamDef> all) {
        all.add(ParamDef.self(this));
        super.declareGenerics(all);
    }
}
