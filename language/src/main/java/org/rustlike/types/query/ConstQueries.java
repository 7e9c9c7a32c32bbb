package org.rustlike.types.query;

import java.math.BigInteger;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.types.Ty;

/** The values that must be known before the program runs. */
public interface ConstQueries {
    /** An array length or a const argument, as a type. */
    Ty argument(Expr written, Ty type, Scope scope);

    BigInteger discriminant(VariantDef variant);
}
