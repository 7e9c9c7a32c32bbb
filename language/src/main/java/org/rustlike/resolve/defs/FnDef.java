package org.rustlike.resolve.defs;

import java.util.List;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.syntax.tree.TypeExprs;

/** A function or a method. */
public final class FnDef extends Def {
    private final Item.Fn item;
    private final boolean host;

    public FnDef(Site site, Item.Fn item, boolean host) {
        super(site);
        this.item = item;
        this.host = host;
    }

    public Item.Fn item() {
        return item;
    }

    public boolean hasSelf() {
        return item.self() != null;
    }

    public boolean hasBody() {
        return item.body() != null;
    }

    /** Whether it stands in an {@code extern "host"} block. */
    public boolean isHost() {
        return host;
    }

    /** Whether the back end supplies its code. */
    public boolean isIntrinsic() {
        return !hasBody() && crate().mayUseIntrinsics() && !(parent() instanceof TraitDef);
    }

    @Override
    public String kind() {
        return hasSelf() ? "method" : isAssociated() ? "associated function" : "function";
    }

    @Override
    public GenericParams declaredGenerics() {
        return item.generics();
    }

    @Override
    void declareGenerics(List<ParamDef> all) {
        super.declareGenerics(all);
        for (Item.Param param : item.params()) {
            TypeExprs.visit(param.type(), type -> {
                if (type instanceof TypeExpr.Impl bounds) {
                    all.add(ParamDef.anonymous(this, bounds, all.size()));
                }
            });
        }
    }
}
