package org.rustlike.types.traits;

import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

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
                                context.trait(LangItem.SIZED), Types.parts(part).getFirst()),
                        Obligation.Cause.at(span));
            }
        });
    }
}
