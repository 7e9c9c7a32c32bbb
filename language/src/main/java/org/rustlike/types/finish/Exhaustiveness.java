package org.rustlike.types.finish;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/** Looks for a value that no pattern matches, one column of a matrix of patterns at a time. */
final class Exhaustiveness {
    /**
     * One way to build a value of a column's type.
     *
     * @param open gives the parts of a pattern that matches such values, and null for one that matches none
     * @param show writes the value, given its parts
     */
    private record Case(
            int arity, Function<Pattern, @Nullable List<Pattern>> open, Function<List<String>, String> show) {}

    private static final int MAX_STEPS = 20_000_000;
    private static final BigInteger FIRST_SURROGATE = BigInteger.valueOf(Character.MIN_SURROGATE);

    private final TypeContext context;
    private final Fuel fuel = new Fuel("finding whether these types have values");
    private long steps;

    Exhaustiveness(TypeContext context) {
        this.context = context;
    }

    void checkMatch(Place scrutinee, List<Pattern> patterns) {
        String missing = missing(scrutinee.ty(), patterns, scrutinee.span());
        if (missing == null) {
            return;
        }
        context.report(Diagnostic.error("E0004", "this `match` does not cover `" + missing + "`", scrutinee.span())
                .label("no arm without a guard matches `" + missing + "`")
                .help("add an arm for it, or one for `_`"));
    }

    void checkIrrefutable(Pattern pattern, String where) {
        String missing = missing(pattern.ty(), List.of(pattern), pattern.span());
        if (missing == null) {
            return;
        }
        context.report(
                Diagnostic.error("E0005", "the pattern of a " + where + " must match every value", pattern.span())
                        .label("it does not match `" + missing + "`")
                        .help("use `if let`, `match` or `let .. else`"));
    }

    private @Nullable String missing(Ty ty, List<Pattern> patterns, Span span) {
        if (Types.hasError(ty) || (patterns.isEmpty() && isEmpty(ty, 0))) {
            return null;
        }
        if (patterns.isEmpty()) {
            return ty instanceof Ty.Adt adt && adt.def().isEnum()
                    ? adt.def().variants().getFirst().path()
                    : "_";
        }
        List<String> witness = witness(patterns.stream().map(List::of).toList(), 1);
        if (steps > MAX_STEPS) {
            context.report(Diagnostic.error(null, "these patterns are too complex to check", span)
                    .note("the limit is " + MAX_STEPS + " steps"));
        }
        return witness == null ? null : witness.getFirst();
    }

    private @Nullable List<String> witness(List<List<Pattern>> matrix, int width) {
        if (matrix.isEmpty()) {
            return Collections.nCopies(width, "_");
        }
        Cancellation.check();
        steps += matrix.size();
        if (steps > MAX_STEPS
                || matrix.stream()
                        .anyMatch(row -> row.stream().allMatch(pattern -> core(pattern) instanceof Pattern.Wildcard))) {
            return null;
        }
        List<List<Pattern>> rows = new ArrayList<>();
        for (List<Pattern> row : matrix) {
            expand(row.getFirst(), row.subList(1, width), rows);
        }
        if (steps > MAX_STEPS) {
            return null;
        }
        List<Pattern> heads = rows.stream()
                .map(List::getFirst)
                .filter(head -> !(head instanceof Pattern.Wildcard))
                .toList();
        List<Case> cases = cases(heads);
        // A case that no head names is matched by the wildcards alone, so it fails first if any does.
        for (Case candidate : cases) {
            Cancellation.check();
            if (heads.stream().allMatch(head -> candidate.open.apply(head) == null)) {
                return witness(rows, width, candidate);
            }
        }
        for (Case candidate : cases) {
            List<String> found = witness(rows, width, candidate);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable List<String> witness(List<List<Pattern>> rows, int width, Case candidate) {
        if (steps > MAX_STEPS) {
            return null;
        }
        List<List<Pattern>> specialized = new ArrayList<>();
        for (List<Pattern> row : rows) {
            Pattern head = row.getFirst();
            List<Pattern> parts = head instanceof Pattern.Wildcard
                    ? Collections.nCopies(candidate.arity, head)
                    : candidate.open.apply(head);
            if (parts != null && steps <= MAX_STEPS) {
                steps += parts.size() + width;
                specialized.add(Types.concat(parts, row.subList(1, width)));
            }
        }
        List<String> found = steps > MAX_STEPS ? null : witness(specialized, width - 1 + candidate.arity);
        return found == null
                ? null
                : Types.concat(
                        List.of(candidate.show.apply(found.subList(0, candidate.arity))),
                        found.subList(candidate.arity, found.size()));
    }

    private static Pattern core(Pattern pattern) {
        if (!(pattern instanceof Pattern.Binding binding)) {
            return pattern;
        }
        return binding.inner() == null ? new Pattern.Wildcard(pattern.ty(), pattern.span()) : core(binding.inner());
    }

    private void expand(Pattern head, List<Pattern> rest, List<List<Pattern>> rows) {
        if (core(head) instanceof Pattern.Or or) {
            or.alternatives().forEach(alternative -> expand(alternative, rest, rows));
        } else if (steps <= MAX_STEPS) {
            steps += rest.size();
            rows.add(Types.concat(List.of(core(head)), rest));
        }
    }

    private List<Case> cases(List<Pattern> heads) {
        Case anythingElse = new Case(0, head -> null, parts -> "_");
        if (heads.isEmpty()) {
            return List.of(anythingElse);
        }
        Pattern sample = heads.getFirst();
        return switch (sample) {
            case Pattern.Fields fields when sample.ty() instanceof Ty.Adt adt -> variants(adt);
            case Pattern.Fields fields ->
                List.of(new Case(
                        fields.fields().size(), Pattern::children, parts -> "(" + String.join(", ", parts) + ")"));
            case Pattern.Deref deref
            when heads.stream().noneMatch(Pattern.Text.class::isInstance) ->
                List.of(new Case(1, Pattern::children, parts -> "&" + parts.getFirst()));
            case Pattern.IntRange range when sample.ty() instanceof Prim prim -> ranges(prim, heads);
            case Pattern.Elements elements -> lengths(heads);
            default -> List.of(anythingElse);
        };
    }

    private List<Case> variants(Ty.Adt adt) {
        List<Case> cases = new ArrayList<>();
        for (VariantDef variant : adt.def().variants()) {
            if (isEmpty(variant, adt, 0)) {
                continue;
            }
            String name = adt.def().isEnum() && !LangItem.OPTION.is(adt.def()) && !LangItem.RESULT.is(adt.def())
                    ? adt.def().name() + "::" + variant.name()
                    : variant.name();
            cases.add(new Case(
                    variant.fields().size(),
                    head -> head instanceof Pattern.Fields fields && fields.variant() == variant
                            ? fields.fields()
                            : null,
                    parts -> switch (variant.shape()) {
                        case UNIT -> name;
                        case TUPLE -> name + "(" + String.join(", ", parts) + ")";
                        case NAMED ->
                            name + " { "
                                    + variant.fields().stream()
                                            .filter(field ->
                                                    !parts.get(field.index()).equals("_"))
                                            .map(field -> field + ": " + parts.get(field.index()) + ", ")
                                            .collect(Collectors.joining())
                                    + ".. }";
                    }));
        }
        if (adt.def().isEnum() && isOpen(adt.def())) {
            cases.add(new Case(0, head -> null, parts -> "_"));
        }
        return cases;
    }

    /** Whether a later version of another crate may add variants. */
    private boolean isOpen(AdtDef adt) {
        return !context.isLocal(adt) && adt.has("non_exhaustive");
    }

    private boolean isEmpty(Ty ty, int depth) {
        fuel.spend();
        if (ty instanceof Ty.Tuple tuple) {
            return tuple.elements().stream().anyMatch(element -> isEmpty(element, depth + 1));
        }
        return ty == Prim.NEVER
                || (depth < 4
                        && ty instanceof Ty.Adt adt
                        && !isOpen(adt.def())
                        && adt.def().variants().stream().allMatch(variant -> isEmpty(variant, adt, depth)));
    }

    private boolean isEmpty(VariantDef variant, Ty.Adt adt, int depth) {
        return variant.fields().stream()
                .anyMatch(field -> (context.isLocal(field) || field.visibleIn() == null)
                        && isEmpty(context.items().fieldType(field, adt.args()), depth + 1));
    }

    /** Cuts the type's range at every end of a pattern, so that each piece lies wholly inside or outside each. */
    private static List<Case> ranges(Prim ty, List<Pattern> heads) {
        // Rust does not assume the width of usize: only an open range reaches its end.
        BigInteger end = ty.max().add(ty == Prim.USIZE || ty == Prim.ISIZE ? BigInteger.TWO : BigInteger.ONE);
        TreeSet<BigInteger> cuts = new TreeSet<>(List.of(ty.min(), end));
        if (ty == Prim.CHAR) {
            cuts.addAll(List.of(FIRST_SURROGATE, BigInteger.valueOf(Character.MAX_SURROGATE + 1)));
        }
        for (Pattern head : heads) {
            if (head instanceof Pattern.IntRange range && range.low() != null) {
                cuts.add(range.low());
            }
            if (head instanceof Pattern.IntRange range && range.high() != null) {
                cuts.add(range.high().add(BigInteger.ONE));
            }
        }
        List<Case> cases = new ArrayList<>();
        for (BigInteger low : cuts.headSet(end)) {
            BigInteger high = Objects.requireNonNull(cuts.higher(low)).subtract(BigInteger.ONE);
            if (ty == Prim.CHAR && low.equals(FIRST_SURROGATE)) {
                continue;
            }
            cases.add(new Case(
                    0,
                    head -> head instanceof Pattern.IntRange range
                                    && (range.low() == null || range.low().compareTo(low) <= 0)
                                    && (range.high() == null || range.high().compareTo(high) >= 0)
                            ? List.of()
                            : null,
                    parts -> high.compareTo(ty.max()) > 0
                            ? show(ty, low.min(ty.max())) + ".."
                            : low.equals(high) ? show(ty, low) : show(ty, low) + "..=" + show(ty, high)));
        }
        return cases;
    }

    private static String show(Prim ty, BigInteger value) {
        if (ty == Prim.BOOL) {
            return Boolean.toString(value.signum() != 0);
        }
        if (ty == Prim.CHAR) {
            return value.intValue() > ' ' && value.intValue() < 127
                    ? "'" + (char) value.intValue() + "'"
                    : "'\\u{" + value.toString(16) + "}'";
        }
        return value.equals(ty.max())
                ? ty.sourceName() + "::MAX"
                : ty.isSigned() && value.equals(ty.min()) ? ty.sourceName() + "::MIN" : value.toString();
    }

    /** Every length that some pattern can tell from the next, and one more that stands for all longer ones. */
    private static List<Case> lengths(List<Pattern> heads) {
        int prefix = 0;
        int suffix = 0;
        int longest = 0;
        for (Pattern head : heads) {
            Pattern.Elements elements = (Pattern.Elements) head;
            if (elements.rest() == null) {
                longest = Math.max(longest, elements.prefix().size() + 1);
            } else {
                prefix = Math.max(prefix, elements.prefix().size());
            }
            suffix = Math.max(suffix, elements.suffix().size());
        }
        longest = Math.max(longest, prefix + suffix);
        if (heads.getFirst().ty() instanceof Ty.Array array && array.length() instanceof Ty.Const length) {
            return List.of(
                    ofLength(length.value().min(BigInteger.valueOf(longest)).intValue(), false));
        }
        List<Case> cases = new ArrayList<>();
        for (int length = 0; length <= longest; length++) {
            cases.add(ofLength(length, length == longest));
        }
        return cases;
    }

    private static Case ofLength(int length, boolean orLonger) {
        return new Case(
                length,
                head -> {
                    Pattern.Elements elements = (Pattern.Elements) head;
                    int gap = length
                            - elements.prefix().size()
                            - elements.suffix().size();
                    if (elements.rest() == null ? gap != 0 : gap < 0) {
                        return null;
                    }
                    return Types.concat(
                            Types.concat(
                                    elements.prefix(),
                                    Collections.nCopies(gap, new Pattern.Wildcard(head.ty(), head.span()))),
                            elements.suffix());
                },
                parts -> "[" + String.join(", ", orLonger ? Types.concat(parts, List.of("..")) : parts) + "]");
    }
}
