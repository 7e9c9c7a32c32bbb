package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.UniversalRegions;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.types.Clause;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.ItemTypes;

/** An impl's method must accept every lifetime that the trait's does, and promise no shorter one. Callers see only the trait's. */
record SignatureCheck(Lifetimes lifetimes, FnDef given, FnDef declared, Clause.Implements header) {
    void run() {
        ItemTypes items = lifetimes.context.items();
        UniversalRegions universals = lifetimes.universals;
        Iterator<ParamDef> own = given.ownGenerics().stream()
                .filter(param -> !param.isLifetime())
                .iterator();
        List<Ty> args = new ArrayList<>(header.args());
        Map<ParamDef, ParamDef> paired = new HashMap<>();
        Iterator<ParamDef> counterparts = inTraitBounds(given).iterator();
        inTraitBounds(declared)
                .forEach(param -> paired.put(param, counterparts.hasNext() ? counterparts.next() : param));
        for (ParamDef param : declared.ownGenerics()) {
            if (!param.isLifetime() && !own.hasNext()) {
                return;
            }
            args.add(Types.of(!param.isLifetime() ? own.next() : paired.getOrDefault(param, param)));
        }
        Ty expected = lifetimes.normalize(items.signature(new Ty.FnItem(declared, args)));
        Types.parts(expected).forEach(ty -> universals.assumeFrom(ty, false));
        for (Clause clause : items.ownClauses(declared)) {
            if (clause.substitute(args) instanceof Clause.Outlives bound) {
                universals.assume(bound);
            }
        }
        // The method's own lifetimes may be whatever makes it fit.
        List<Region> ofImpl = Lifetimes.regionsOf(new Ty.Tuple(Types.concat(
                header.args(),
                Types.identity(given).subList(0, given.inheritedGenerics().size()))));
        Map<Region, Region> chosen = new HashMap<>();
        Ty actual = Types.mapRegions(
                items.signature(given),
                region -> region instanceof Region.Named
                                && !ofImpl.contains(region)
                                && paired.values().stream().map(Types::of).noneMatch(region::equals)
                        ? chosen.computeIfAbsent(region, unused -> lifetimes.fresh())
                        : region);
        lifetimes.flow(lifetimes.normalize(actual), expected);
        for (int longer : universals.numbers()) {
            for (int shorter : lifetimes
                    .constraints
                    .reach(longer, region -> !universals.contains(region))
                    .keySet()) {
                if (!universals.contains(shorter) || universals.outlives(universals.region(longer), shorter)) {
                    continue;
                }
                boolean fixed = shorter == universals.staticRegion
                        || ofImpl.contains(universals.region(shorter))
                        || ofImpl.contains(universals.region(longer));
                lifetimes.context.report(Diagnostic.error(
                                fixed ? "E0308" : null,
                                "the lifetimes of `" + given + "` do not fit the trait's",
                                given.item().headSpan())
                        .label("this asks more of its caller, or promises less")
                        .help("write the lifetimes as the trait does"));
                return;
            }
        }
    }

    /** The lifetimes that a method's bounds name, as in {@code V: Visitor<'de>}. The impl's stand for the trait's, in order. */
    private List<ParamDef> inTraitBounds(FnDef method) {
        List<Ty> named = lifetimes.context.items().ownClauses(method).stream()
                .filter(Clause.Implements.class::isInstance)
                .flatMap(clause -> clause.types().stream())
                .toList();
        return method.ownGenerics().stream()
                .filter(param -> param.isLifetime() && Types.contains(new Ty.Tuple(named), Types.of(param)::equals))
                .toList();
    }
}
