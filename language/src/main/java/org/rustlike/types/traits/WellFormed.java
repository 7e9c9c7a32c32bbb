package org.rustlike.types.traits;

import org.rustlike.diagnostics.Span;
import org.rustlike.resolve.Def;
import org.rustlike.types.Clause;
import org.rustlike.types.Lang;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeContext;
import org.rustlike.types.Types;

/** A type may be written only with arguments that meet the bounds of its definition. */
public final class WellFormed {
    private WellFormed() {}

    public static void require(Ty ty, Span span, Solver solver, TypeContext context) {
        Types.visit(ty, part -> {
            Def def = part instanceof Ty.Adt adt
                    ? adt.def()
                    : part instanceof Ty.Projection projection
                            ? projection.associated().trait()
                            : null;
            if (def != null) {
                for (Clause clause : context.items().clauses(def)) {
                    solver.require(clause.substitute(Types.parts(part)), new Obligation.Cause(span, def, null));
                }
            } else if (part instanceof Ty.Array || part instanceof Ty.Slice) {
                solver.require(
                        Clause.Implements.of(
                                context.trait(Lang.SIZED), Types.parts(part).getFirst()),
                        Obligation.Cause.at(span));
            }
        });
    }
}
