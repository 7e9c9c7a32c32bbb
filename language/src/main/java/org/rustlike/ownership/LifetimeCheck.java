package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.ownership.regions.UniversalRegions;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;

/** Checks that a body asks no more of its caller's lifetimes than its signature promises. */
record LifetimeCheck(FlowGraph graph, Lifetimes lifetimes) {
    /** Gives what a closure's body leaves for the body around it to ensure. */
    List<UniversalRegions.Requirement> run() {
        UniversalRegions universals = lifetimes.universals;
        List<UniversalRegions.Requirement> requirements = new ArrayList<>();
        for (int longer : universals.numbers()) {
            if (longer == universals.staticRegion || longer == universals.callRegion) {
                continue;
            }
            Map<Integer, OutlivesGraph.Edge> reached =
                    lifetimes.constraints.reach(longer, region -> !universals.contains(region));
            for (int shorter : reached.keySet()) {
                if (!universals.contains(shorter) || universals.outlives(universals.region(longer), shorter)) {
                    continue;
                }
                OutlivesGraph.Reason reason = OutlivesGraph.blame(reached, shorter);
                if (!universals.isClosuresOwn(longer)
                        && (universals.isExternal(longer)
                                || universals.isExternal(shorter)
                                || universals.isClosuresOwn(shorter))) {
                    if (!universals.isClosuresOwn(shorter)) {
                        requirements.add(new UniversalRegions.Requirement(
                                universals.exported(longer), universals.exported(shorter), reason.span()));
                    }
                    continue;
                }
                lifetimes.context.report(tooShort(longer, shorter, reason));
                break;
            }
            checkHidden(longer, reached);
        }
        checkTypes();
        return requirements;
    }

    /** Checks what must hold of type parameters and associated types. */
    void checkTypes() {
        lifetimes.typeTests.forEach(this::checkType);
    }

    private Diagnostic tooShort(int longer, int shorter, OutlivesGraph.Reason reason) {
        UniversalRegions universals = lifetimes.universals;
        Region from = universals.region(longer);
        Region to = universals.region(shorter);
        Slot param = graph.params.stream()
                .filter(slot -> Lifetimes.regionsOf(slot.ty).contains(from))
                .findFirst()
                .orElse(null);
        String source = param == null
                ? "a borrowed value"
                : Location.of(param).text() == null
                        ? "a parameter"
                        : Location.of(param).name();
        boolean leaves = to == Region.STATIC || universals.isExternal(shorter);
        if (param != null
                && isElided(from)
                && to instanceof Region.Named
                && !isElided(to)
                && !source.equals("`self`")
                && !universals.isClosuresOwn(longer)) {
            return Diagnostic.error(
                            "E0621",
                            "the type of " + source + " needs the lifetime `" + TypePrinter.print(to) + "`",
                            reason.span())
                    .label("this needs `" + TypePrinter.print(to) + "`")
                    .label(param.span, "its lifetime is left out")
                    .help("write `" + TypePrinter.print(to) + "` in its type");
        }
        if (param != null
                && leaves
                && (reason.origin() == OutlivesGraph.Origin.ARGUMENT
                        || reason.origin() == OutlivesGraph.Origin.BOUND
                        || (reason.origin() == OutlivesGraph.Origin.ASSIGNMENT && universals.isClosuresOwn(longer)))) {
            return Diagnostic.error(
                            "E0521",
                            "borrowed data escapes from this "
                                    + (universals.isClosuresOwn(longer) ? "closure" : "function"),
                            reason.span())
                    .label(source + " escapes here")
                    .label(param.span, "it is valid only during the call")
                    .help("store an owned copy, as with `.to_owned()` or `.clone()`");
        }
        Diagnostic error = Diagnostic.error(null, "lifetime may not live long enough", reason.span())
                .label("this needs " + describe(from) + " to outlive " + describe(to));
        if (param != null && param.isVariable()) {
            error.label(param.span, "the first is a lifetime of " + source);
        }
        return error.help(
                universals.isClosuresOwn(longer)
                        ? "a closure cannot hand out what it borrows for one call: return an owned value, or use a `fn`"
                        : "give both the same lifetime parameter, or declare that one outlives the other: `'a: 'b`");
    }

    private static boolean isElided(Region region) {
        return region instanceof Region.Named named && named.def().name().equals("'_");
    }

    private static String describe(Region region) {
        return region instanceof Region.Inferred || isElided(region)
                ? "an unnamed lifetime"
                : "`" + TypePrinter.print(region) + "`";
    }

    /** The type behind an {@code impl Trait} may borrow only for the lifetimes that the signature names. */
    private void checkHidden(int longer, Map<Integer, OutlivesGraph.Edge> reached) {
        UniversalRegions universals = lifetimes.universals;
        Region region = universals.region(longer);
        for (Lifetimes.Hidden hidden : lifetimes.hidden) {
            if (!reached.containsKey(hidden.region())
                    || reached.containsKey(universals.staticRegion)
                    || universals.outlives(region, universals.staticRegion)
                    || hidden.allowed().stream()
                            .anyMatch(allowed -> universals.outlives(region, universals.number(allowed))
                                    && (!isPinned(hidden, longer) || universals.outlives(allowed, longer)))) {
                continue;
            }
            lifetimes.context.report(Diagnostic.error(
                            "E0700",
                            "the returned `impl Trait` borrows for a lifetime that its bounds do not name",
                            OutlivesGraph.blame(reached, hidden.region()).span())
                    .help("add `+ " + (isElided(region) ? "'_" : TypePrinter.print(region)) + "` to the result type"));
            return;
        }
    }

    /** Whether a hidden lifetime cannot be shortened from {@code longer}, as one inside a cell cannot. */
    private boolean isPinned(Lifetimes.Hidden hidden, int longer) {
        return lifetimes
                .constraints
                .reach(hidden.region(), region -> !lifetimes.universals.contains(region))
                .containsKey(longer);
    }

    private void checkType(Lifetimes.TypeTest test) {
        UniversalRegions universals = lifetimes.universals;
        for (int region : Types.concat(
                List.of(test.region()),
                List.copyOf(lifetimes
                        .constraints
                        .reach(test.region(), other -> !universals.contains(other))
                        .keySet()))) {
            if (!universals.contains(region)
                    || universals.isExternal(region)
                    || universals.isClosuresOwn(region)
                    || outlives(test.subject(), region)) {
                continue;
            }
            Region needed = universals.region(region);
            String type = TypePrinter.print(test.subject());
            lifetimes.context.report(Diagnostic.error(
                            needed == Region.STATIC ? "E0310" : isElided(needed) ? "E0311" : "E0309",
                            "the type `" + type + "` may not live long enough",
                            test.span())
                    .label("this needs it to be valid for " + describe(needed))
                    .help("add the bound `" + type + ": " + (isElided(needed) ? "'a" : TypePrinter.print(needed))
                            + "`"));
            return;
        }
    }

    private boolean outlives(Ty subject, int region) {
        if (lifetimes.universals.outlives(subject, region)) {
            return true;
        }
        return !(subject instanceof Ty.Param) && Types.parts(subject).stream().allMatch(part -> outlives(part, region));
    }
}
