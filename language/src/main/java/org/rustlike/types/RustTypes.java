package org.rustlike.types;

import java.util.List;
import org.rustlike.resolve.names.RustNames;

/** Asks {@link RustNames} about types. */
public final class RustTypes {
    private RustTypes() {}

    /** The keys under which the list of Rust's names has this type's members and impls; none for a user's type. */
    public static List<String> keys(Ty ty) {
        return switch (Types.shallow(ty)) {
            case Prim prim -> List.of(prim.sourceName());
            case Ty.Adt adt -> Types.isRawPointer(adt) ? List.of("pointer") : RustNames.ownerKeys(adt.def());
            case Ty.Dyn dyn when dyn.principal() != null -> RustNames.ownerKeys(dyn.principal());
            case Ty.Slice slice -> List.of("slice");
            case Ty.Array array -> List.of("array", "slice");
            case Ty.Tuple tuple -> List.of(tuple.elements().isEmpty() ? "unit" : "tuple");
            case Ty.FnPtr pointer -> List.of("fn");
            default -> List.of();
        };
    }
}
