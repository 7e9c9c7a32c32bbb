package org.rustlike.resolve.defs;

import org.rustlike.syntax.tree.TypeExpr;

/** A field; that of a tuple struct is named by its number. */
public final class FieldDef extends Def {
    private final int index;
    private final TypeExpr type;

    public FieldDef(Site site, int index, TypeExpr type) {
        super(site);
        this.index = index;
        this.type = type;
    }

    public int index() {
        return index;
    }

    public TypeExpr type() {
        return type;
    }

    @Override
    public String kind() {
        return "field";
    }
}
