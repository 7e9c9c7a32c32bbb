package org.rustlike.types.validity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.graph.Budget;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;

/** Finds the structs and enums that hold themselves with no pointer between. It looks at each definition once. */
final class RecursiveTypes {
    private final ItemTypes items;

    /** For each definition that was entered, which of its parameters it holds inline. */
    private final Map<AdtDef, BitSet> inlineParameters = new HashMap<>();

    private final List<AdtDef> path = new ArrayList<>();
    private final Set<AdtDef> onPath = new HashSet<>();
    private final Set<AdtDef> blamed = new HashSet<>();

    RecursiveTypes(ItemTypes items) {
        this.items = items;
    }

    /** Whether the type is part of a cycle, and the one to report for it: the first that is written. */
    boolean isFirstOfCycle(AdtDef adt) {
        enter(adt);
        return blamed.contains(adt);
    }

    private BitSet enter(AdtDef adt) {
        if (onPath.contains(adt)) {
            List<AdtDef> cycle = path.subList(path.lastIndexOf(adt), path.size());

            cycle.stream()
                    .min(Comparator.comparingInt(member -> member.span().start()))
                    .ifPresent(blamed::add);
        }
        BitSet held = inlineParameters.get(adt);
        if (held != null) {
            return held;
        }
        held = new BitSet();
        inlineParameters.put(adt, held);
        Budget budget =
                path.isEmpty() ? adt.crate().budget() : path.getFirst().crate().budget();
        budget.descend(Budget.DEFINITION, adt.span());
        path.add(adt);
        onPath.add(adt);
        try {
            for (VariantDef variant : adt.variants()) {
                for (FieldDef field : variant.fields()) {
                    visit(items.type(field), held);
                }
            }
        } finally {
            onPath.remove(path.removeLast());
            budget.ascend(Budget.DEFINITION);
        }
        return held;
    }

    private void visit(Ty ty, BitSet held) {
        if (ty instanceof Ty.Param param) {
            held.set(param.def().index());
        } else if (ty instanceof Ty.Adt adt) {
            enter(adt.def()).stream()
                    .boxed()
                    .toList()
                    .forEach(index -> visit(adt.args().get(index), held));
        } else if (ty instanceof Ty.Tuple || ty instanceof Ty.Array) {
            Types.parts(ty).forEach(part -> visit(part, held));
        }
    }
}
