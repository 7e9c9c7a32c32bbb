package org.rustlike.resolve.defs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.Item;

/** A struct, a union or an enum. A struct or union has one variant. */
public final class AdtDef extends Def {
    private final Item item;
    private final GenericParams declared;
    private final List<VariantDef> variants = new ArrayList<>();
    private final Map<String, VariantDef> variantsByName = new HashMap<>();

    public AdtDef(Site site, Item item, GenericParams declared) {
        super(site);
        this.item = item;
        this.declared = declared;
    }

    public Item item() {
        return item;
    }

    public boolean isEnum() {
        return item instanceof Item.Enum;
    }

    public List<VariantDef> variants() {
        return variants;
    }

    /** An enum's variant by name. */
    public @Nullable VariantDef variant(String name) {
        return variantsByName.get(name);
    }

    /** Adds a variant, and returns an earlier one of the same name. */
    public @Nullable VariantDef add(VariantDef variant) {
        variants.add(variant);
        return isEnum() ? variantsByName.putIfAbsent(variant.name(), variant) : null;
    }

    /** Whether a {@code repr} attribute gives this hint, such as {@code C} or {@code packed}. */
    public boolean hasRepr(String hint) {
        return Attribute.has(Attribute.representation(attributes()), hint);
    }

    public boolean isUnion() {
        return item instanceof Item.Struct struct && struct.isUnion();
    }

    public boolean isFieldlessEnum() {
        return isEnum()
                && variants.stream().allMatch(variant -> variant.fields().isEmpty());
    }

    @Override
    public String kind() {
        return isEnum() ? "enum" : isUnion() ? "union" : "struct";
    }

    @Override
    public GenericParams declaredGenerics() {
        return declared;
    }
}
