package org.rustlike.types;

import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.TraitDef;

/** The library items that the language itself refers to. */
public enum Lang {
    COPY("marker::Copy"),
    SIZED("marker::Sized"),
    SEND("marker::Send"),
    SYNC("marker::Sync"),
    PHANTOM_DATA("marker::PhantomData"),
    CLONE("clone::Clone"),
    DROP("ops::Drop"),
    DEREF("ops::Deref"),
    DEREF_MUT("ops::DerefMut"),
    INDEX("ops::Index"),
    INDEX_MUT("ops::IndexMut"),
    FN("ops::Fn"),
    FN_MUT("ops::FnMut"),
    FN_ONCE("ops::FnOnce"),
    NEG("ops::Neg"),
    NOT("ops::Not"),
    RANGE("ops::Range"),
    RANGE_FROM("ops::RangeFrom"),
    RANGE_TO("ops::RangeTo"),
    RANGE_INCLUSIVE("ops::RangeInclusive"),
    RANGE_TO_INCLUSIVE("ops::RangeToInclusive"),
    RANGE_FULL("ops::RangeFull"),
    PARTIAL_EQ("cmp::PartialEq"),
    OPTION("option::Option"),
    RESULT("result::Result"),
    FROM("convert::From"),
    ITERATOR("iter::Iterator"),
    INTO_ITERATOR("iter::IntoIterator"),
    BOX("boxed::Box"),
    STRING("string::String"),
    VEC("vec::Vec"),
    DEBUG("fmt::Debug"),
    DISPLAY("fmt::Display"),
    TERMINATION("process::Termination"),
    NUMBER("num::Number"),
    INTEGER("num::Integer"),
    FLOAT("num::Float");

    private final String path;
    private final String name;

    Lang(String path) {
        this.path = path;
        this.name = path.substring(path.lastIndexOf(':') + 1);
    }

    public String path() {
        return path;
    }

    /** Whether {@code def} is this item. Reads no module unless the name is the same. */
    public boolean is(@Nullable Def def) {
        return def != null
                && def.name().equals(name)
                && def.isLibrary()
                && def.crate().item(path) == def;
    }

    public boolean is(Ty ty) {
        return Types.shallow(ty) instanceof Ty.Adt adt && is(adt.def());
    }

    public static boolean isAutoTrait(TraitDef trait) {
        return SEND.is(trait) || SYNC.is(trait);
    }

    /** Which of the {@code Fn} traits this is, if any. */
    public static ClosureDef.@Nullable Kind closureKind(TraitDef trait) {
        return FN.is(trait)
                ? ClosureDef.Kind.FN
                : FN_MUT.is(trait) ? ClosureDef.Kind.FN_MUT : FN_ONCE.is(trait) ? ClosureDef.Kind.FN_ONCE : null;
    }

    public static Lang of(ClosureDef.Kind kind) {
        return switch (kind) {
            case FN -> FN;
            case FN_MUT -> FN_MUT;
            case FN_ONCE -> FN_ONCE;
        };
    }
}
