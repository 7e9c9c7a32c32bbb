package org.rustlike.types.traits;

import java.util.List;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;

/** The reason why a type implements a trait, or why that is not known. */
public sealed interface Candidate {
    /** No reason can be given. */
    enum None implements Candidate {
        UNSATISFIED,
        AMBIGUOUS
    }

    record Impl(ImplDef impl) implements Candidate {}

    /** A bound in scope, or one that an associated type, an {@code impl Trait} or a trait object has. */
    record Assumed(Clause.Implements bound) implements Candidate {}

    /** An {@code Fn} trait of a closure, function or {@code fn} pointer. */
    record Callable(Ty.FnPtr signature) implements Candidate {}

    /** A rule of the language, which holds if the same trait does for {@code parts}. */
    record BuiltIn(List<Ty> parts) implements Candidate {}
}
