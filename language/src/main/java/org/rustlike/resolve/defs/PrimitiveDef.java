package org.rustlike.resolve.defs;

import java.util.List;

/** The name of a primitive type. */
public final class PrimitiveDef extends Def {
    public static final List<String> NAMES = List.of(
            "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize", "f32", "f64",
            "bool", "char", "str");

    PrimitiveDef(Site site) {
        super(site);
    }

    @Override
    public String kind() {
        return "built-in type";
    }
}
