package org.rustlike.types;

import org.rustlike.resolve.defs.ParamDef;

/** A lifetime. Inference ignores them; the ownership stage replaces the erased ones with variables. */
public sealed interface Region extends Ty {
    Region STATIC = Fixed.STATIC;
    Region ERASED = Fixed.ERASED;

    enum Fixed implements Region {
        STATIC,
        ERASED
    }

    /** A lifetime parameter of an item, written or elided. */
    record Named(ParamDef def) implements Region {}

    /** A lifetime that a {@code fn} type or a bound accepts any of: {@code for<'a>}, written or elided. */
    record Bound(ParamDef def) implements Region {}

    /** A variable of the borrow checker. */
    record Inferred(int index) implements Region {}
}
