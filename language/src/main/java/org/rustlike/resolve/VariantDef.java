package org.rustlike.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.Expr;
import org.rustlike.syntax.Fields;

/** One variant of an enum, or the only one of a struct. As a value it is the constructor. */
public final class VariantDef extends Def {
    private final AdtDef adt;
    private final int index;
    private final Fields.Shape shape;
    private final @Nullable Expr discriminant;
    final List<FieldDef> fields = new ArrayList<>();

    VariantDef(Site site, AdtDef adt, int index, Fields.Shape shape, @Nullable Expr discriminant) {
        super(site);
        this.adt = adt;
        this.index = index;
        this.shape = shape;
        this.discriminant = discriminant;
    }

    public AdtDef adt() {
        return adt;
    }

    public int index() {
        return index;
    }

    public Fields.Shape shape() {
        return shape;
    }

    public @Nullable Expr discriminant() {
        return discriminant;
    }

    public List<FieldDef> fields() {
        return fields;
    }

    public @Nullable FieldDef field(String name) {
        for (FieldDef field : fields) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        return null;
    }

    @Override
    public String kind() {
        String form =
                switch (shape) {
                    case NAMED -> adt.isEnum() ? "struct " : "";
                    case TUPLE -> "tuple ";
                    case UNIT -> "unit ";
                };
        return form + (adt.isEnum() ? "variant" : "struct");
    }

    @Override
    public List<ParamDef> inheritedGenerics() {
        return adt.generics();
    }

    @Override
    public String path() {
        return adt.isEnum() ? super.path() : adt.path();
    }
}
