package org.rustlike.resolve.defs;

import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.TypeExpr;

/** An impl block. In a path it is what {@code Self} names. */
public final class ImplDef extends Def {
    private final Item.Impl item;
    private final Members members = new Members();

    boolean withdrawn;

    public ImplDef(Site site, Item.Impl item) {
        super(site);
        this.item = item;
    }

    public Item.Impl item() {
        return item;
    }

    public Members members() {
        return members;
    }

    /** Whether it belongs to an interactive input that was rejected. */
    public boolean isWithdrawn() {
        return withdrawn;
    }

    public boolean isDerived() {
        return has("automatically_derived");
    }

    @Override
    public String kind() {
        return "self type";
    }

    @Override
    public GenericParams declaredGenerics() {
        return item.generics();
    }

    /** An impl has no name of its own: its members' paths go through the type that it is for. */
    @Override
    public String path() {
        String type = item.selfType() instanceof TypeExpr.Named named
                ? named.path().last().name()
                : item.selfType().span().text();
        Def parent = parent();
        return parent == null || parent.path().isEmpty() ? type : parent.path() + "::" + type;
    }
}
