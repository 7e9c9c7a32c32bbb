package org.rustlike.types;

/** What a type can have among its parts. Each type records these when it is made, so that most walks end at once. */
public enum TypeFlag {
    VARIABLE(1),
    /** A type, const or lifetime parameter. */
    PARAMETER(2),
    REGION(4),
    UNERASED_REGION(8),
    PROJECTION(16),
    OPAQUE(32),
    ERROR(64);

    private final int bit;

    TypeFlag(int bit) {
        this.bit = bit;
    }

    int bit() {
        return bit;
    }

    /** Whether the type had such a part when it was made. */
    boolean isIn(Ty ty) {
        return (of(ty) & bit()) != 0;
    }

    /** Whether the type has such a part, or a variable whose value may. */
    boolean mayBeIn(Ty ty) {
        return (of(ty) & (bit() | VARIABLE.bit())) != 0;
    }

    static int of(Ty ty) {
        return ty instanceof Ty.Compound compound ? compound.flags : ofHead(ty);
    }

    /** The flags of a type without those of its parts. */
    static int ofHead(Ty ty) {
        if (ty instanceof Prim) {
            return ty == Prim.ERROR ? ERROR.bit() : 0;
        }
        if (ty instanceof Region) {
            return REGION.bit()
                    | (ty == Region.ERASED ? 0 : UNERASED_REGION.bit())
                    | (ty instanceof Region.Named ? PARAMETER.bit() : 0);
        }
        if (ty instanceof Ty.Var) {
            return VARIABLE.bit();
        }
        if (ty instanceof Ty.Param) {
            return PARAMETER.bit();
        }
        if (ty instanceof Ty.Projection) {
            return PROJECTION.bit();
        }
        return ty instanceof Ty.Opaque ? OPAQUE.bit() : 0;
    }
}
