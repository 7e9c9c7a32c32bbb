package org.rustlike.types.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.types.Body;
import org.rustlike.types.Ty;

/** The typed trees of functions, constants and statics. Each is checked once, when it is first needed. */
public interface BodyQueries {
    /** The body of a function, constant or static; null if it has none, or has errors. */
    @Nullable
    Body of(Def def);

    /** As {@link #of}, but null and no error if the body is the one being checked. */
    @Nullable
    Body ifNotUnderWay(Def def);

    /** Checks an expression that is no item's: an array length, a const argument or a discriminant. */
    @Nullable
    Body anonymous(Expr value, Ty ty, Scope scope);

    /** The type behind an {@code impl Trait} of a function that is checked, in terms of the function's parameters. */
    @Nullable
    Ty hiddenType(OpaqueDef def);

    /** Whether this arithmetic is on an integer type that a script left to the default. */
    boolean isDefaulted(Span operation);

    /** The generic arguments of the function that is named here, if the source gives lifetimes among them. Inference erases those. */
    @Nullable
    List<Ty> writtenArguments(Span function);
}
