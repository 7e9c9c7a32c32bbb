package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Fields;

/** One variant of an enum, or the only one of a struct. As a value it is the constructor. */
public final class VariantDef extends Def {
    private final AdtDef adt;
    private final int index;
    private final Fields.Shape shape;
    private final @Nullable Expr discriminant;
    private final List<FieldDef> fields = new ArrayList<>();
    private final Map<String, FieldDef> fieldsByName = new HashMap<>(4);

    public VariantDef(Site site, AdtDef adt, int index, Fields.Shape shape, @Nullable Expr discriminant) {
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
        return fieldsByName.get(name);
    }

    /** Adds a field unless its name is taken, and then returns the one that has it. */
    public @Nullable FieldDef add(FieldDef field) {
        FieldDef earlier = fieldsByName.putIfAbsent(field.name(), field);
        if (earlier == null) {
            fields.add(field);
        }
        return earlier;
    }

    /** Whether code in {@code user} must allow for fields that a later version of its crate may add. */
    public boolean isNonExhaustiveFrom(Crate user) {
        return crate() != user && has("non_exhaustive");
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
