package org.rustlike.resolve;

import org.rustlike.syntax.TypeExpr;

/** A field; that of a tuple struct is named by its number. */
public final class FieldDef extends Def {
    private final int index;
    private final TypeExpr type;

    FieldDef(Site site, int index, TypeExpr type) {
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
