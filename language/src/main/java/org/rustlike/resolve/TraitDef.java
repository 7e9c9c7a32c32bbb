package org.rustlike.resolve;

import java.util.List;
import org.rustlike.syntax.GenericParams;
import org.rustlike.syntax.Item;

/** A trait. Its first generic parameter is {@code Self}. */
public final class TraitDef extends Def {
    private final Item.Trait item;
    private final Members members = new Members();

    TraitDef(Site site, Item.Trait item) {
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
