package org.rustlike.types.traits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Walks the types that a value holds itself, with no pointer between. */
public final class InlineParts {

    private InlineParts() {}

    /** Whether the type, or one that it holds, passes the test. Each is looked at once. */
    public static boolean any(TypeContext context, Ty ty, Predicate<Ty> test) {
        Fuel fuel = new Fuel("looking through the fields of this type");
        Set<Ty> seen = new HashSet<>(List.of(ty));

        Deque<Ty> waiting = new ArrayDeque<>(seen);
        for (Ty part = waiting.poll(); part != null; part = waiting.poll()) {
            fuel.spend();
            if (test.test(part)) {
                return true;
            }

            of(context, part).stream().filter(seen::add).forEach(waiting::add);
        }
        return false;
    }

    /** The fields of all variants, or the elements. */
    public static List<Ty> of(TypeContext context, Ty ty) {
        if (!(ty instanceof Ty.Adt adt)) {
            return ty instanceof Ty.Tuple || ty instanceof Ty.Array ? Types.parts(ty) : List.of();
        }
        List<Ty> fields = new ArrayList<>();
        for (VariantDef variant : adt.def().variants()) {
            variant.fields().forEach(field -> fields.add(context.items().fieldType(field, adt.args())));
        }
        return fields;
    }
}
