package org.rustlike.types.query;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;

/** The impls that one crate can see: its own, and those of all that it depends on. */
public interface ImplQueries {
    /** A trait object as it was written, to be checked once all items are known. One in an alias alone is not {@code isUsed}. */
    record WrittenObject(Clause.Implements principal, Set<String> boundTypes, Span span, boolean isUsed) {}

    /** The impls of a trait that may apply to these arguments. */
    List<ImplDef> ofTrait(TraitDef trait, List<Ty> args);

    /** The inherent impls whose self type may be {@code self} and that have an item called {@code name}, or any if null. */
    List<ImplDef> inherent(Ty self, @Nullable String name);

    /** The {@code Debug} impl that a script's printing derives for a type that has none. */
    @Nullable
    ImplDef suppliedDebug(AdtDef adt);

    boolean isSuppliedDebug(@Nullable Def def);

    void noteObject(WrittenObject object);

    /** Reads the impls of all numbers, for a type parameter that the library uses as one. */
    void readNumbers(Prim example);
}
