package org.rustlike.ownership;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.DropFacts;
import org.rustlike.types.traits.ValueFacts;

/** A constant and a {@code const fn} may run no destructor, so what they own at the end of a scope must need none. */
record ConstDrops(Body body, FlowGraph graph, Liveness liveness, Lifetimes lifetimes) {
    void run() {
        Set<Local> mayNeedDrop = localsThatMayNeedDrop();
        for (Slot slot : graph.slots) {
            if (slot.local == null || !mayNeedDrop.contains(slot.local)) {
                continue;
            }
            Set<Step> filled = liveness.beforeDrop(slot);
            if (slot.accesses.stream()
                    .anyMatch(access -> access.action == Step.Action.END && filled.contains(access))) {
                lifetimes.context.report(Diagnostic.error(
                                "E0493",
                                "a value of type " + TypePrinter.quote(slot.ty) + " cannot be dropped in a constant",
                                slot.span)
                        .label("its destructor would run at the end of its scope")
                        .help("return it, or borrow it instead of owning it"));
            }
        }
    }

    /** Parameters, and what is given the result of a call or a value with a destructor. A copy of another variable is let pass. */
    private Set<Local> localsThatMayNeedDrop() {
        TypeContext context = lifetimes.context;
        Set<Local> found = new HashSet<>();
        body.params().stream()
                .filter(param -> new DropFacts(context).hasDropGlue(param.ty()))
                .forEach(found::add);
        BiConsumer<Local, TExpr> given = (local, value) -> {
            if (!(value instanceof TExpr.Read) && new ValueFacts(context).mayNeedDrop(value)) {
                found.add(local);
            }
        };
        Trees.visit(body.value(), expr -> {
            if (expr instanceof Place.Temporary temporary) {
                given.accept(temporary.local(), temporary.value());
            }
            if (expr instanceof TExpr.Let let
                    && let.pattern() instanceof Pattern.Binding binding
                    && let.value() != null
                    && !(let.value() instanceof Place)) {
                given.accept(binding.local(), let.value());
            }
        });
        found.removeIf(local -> lifetimes.isCopy(local.ty()));
        return found;
    }
}
