package org.rustlike.types;

import java.util.List;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.VariantDef;

/** What a call comes to once all types are known. Usable as a key: all its types are instantiated. */
public sealed interface Instance {
    /** A function with a body, or an intrinsic or host function without. */
    record Function(FnDef def, List<Ty> args) implements Instance {}

    /** A tuple struct or variant, called as a function. */
    record Constructor(VariantDef variant, Ty.Adt ty) implements Instance {}

    /**
     * A trait's method on {@code dyn}, which is {@code args[0]}. Its target is {@link Program#resolve} of the same
     * method with the hidden type in that position.
     */
    record Virtual(FnDef method, List<Ty> args) implements Instance {}

    /**
     * {@code call}, {@code call_mut} or {@code call_once} on a closure, function item or {@code fn} pointer. A closure
     * called by value whose own kind is another must be dropped afterwards.
     */
    record Callable(ClosureDef.Kind via, Ty callee) implements Instance {}

    /** {@code clone} of a function item, a {@code fn} pointer, or a closure, capture by capture. */
    record BuiltInClone(Ty ty) implements Instance {}
}
