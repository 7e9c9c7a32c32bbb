package org.rustlike.ownership;

import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.ownership.regions.UniversalRegions;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.AliasDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;

/** Checks the lifetimes that a declared type needs in order to exist, where Rust does not assume them. */
record DeclarationCheck(Lifetimes lifetimes, Def def) {
    void run() {
        ItemTypes items = lifetimes.context.items();
        if (def instanceof AliasDef alias && alias.item().type() != null) {
            Span span = alias.item().type().span();
            UniversalRegions.impliedBy(lifetimes.normalize(items.type(alias)), items, bound -> require(bound, span));
        }
        if (def instanceof AdtDef adt) {
            List<FieldDef> fields = adt.variants().stream()
                    .flatMap(variant -> variant.fields().stream())
                    .toList();
            fields.forEach(field -> lifetimes.universals.assumeFrom(items.type(field), false));
            fields.forEach(field -> Types.visit(
                    items.type(field), part -> requireImpl(part, field.type().span())));
        }
        for (int longer : lifetimes.universals.numbers()) {
            lifetimes
                    .constraints
                    .reach(longer, region -> !lifetimes.universals.contains(region))
                    .forEach((shorter, edge) -> {
                        if (lifetimes.universals.contains(shorter)
                                && !lifetimes.universals.outlives(lifetimes.universals.region(longer), shorter)) {
                            lifetimes.context.report(Diagnostic.error(
                                            "E0491",
                                            "this type has a reference that may outlive what it refers to",
                                            edge.reason().span())
                                    .help("declare that `" + TypePrinter.print(lifetimes.universals.region(longer))
                                            + ": " + TypePrinter.print(lifetimes.universals.region(shorter)) + "`"));
                        }
                    });
        }
        new LifetimeCheck(new FlowGraph(), lifetimes).checkTypes();
    }

    private void require(Clause.Outlives bound, Span span) {
        lifetimes.because(OutlivesGraph.Origin.OTHER, span).outlives(bound);
    }

    /** The impl behind an associated type may have bounds of its own. Those of its trait are implied. */
    private void requireImpl(Ty ty, Span span) {
        if (!(ty instanceof Ty.Projection projection)) {
            return;
        }
        ItemTypes items = lifetimes.context.items();
        TraitDef trait = projection.associated().trait();
        for (Clause clause : items.clauses(projection.associated())) {
            if (clause.substitute(projection.args()) instanceof Clause.Outlives bound) {
                lifetimes.universals.assume(bound);
            }
        }
        lifetimes
                .because(OutlivesGraph.Origin.OTHER, span)
                .require(new Clause.Implements(
                        trait, projection.args().subList(0, trait.generics().size())));
    }
}
