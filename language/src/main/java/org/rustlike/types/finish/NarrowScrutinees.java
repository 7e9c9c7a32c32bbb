package org.rustlike.types.finish;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Moves the steps that a pattern always takes into the place that it matches, so that a closure captures no more than that. */
final class NarrowScrutinees extends TreeRewriter {
    /** The places that were narrowed. Rust wants each to have its value when the closure is made, captured or not. */
    final List<Place> mentioned = new ArrayList<>();

    @Override
    public TExpr expr(TExpr original) {
        if (original instanceof TExpr.Aggregate && original.ty() instanceof Ty.Closure inner) {
            mentioned.addAll(inner.def().mentioned());
        }
        TExpr expr = super.expr(original);
        if (expr instanceof TExpr.Let let
                && let.orElse() == null
                && let.annotation() == null
                && let.value() instanceof Place place
                && isPlain(place)) {
            List<TExpr> parts = new ArrayList<>();
            split(let.pattern(), place, parts);
            mentioned.add(place);
            return new TExpr.Block(
                    Ty.UNIT,
                    let.span(),
                    List.of(),
                    parts,
                    TExpr.unit(let.span()),
                    let.span().atEnd());
        }
        return expr instanceof TExpr.Match match && isPlain(match.scrutinee()) ? narrow(match) : expr;
    }

    /** Whether naming the place twice does nothing twice. */
    private static boolean isPlain(Place place) {
        return place instanceof Place.Variable
                || ((place instanceof Place.Field || place instanceof Place.Deref)
                        && isPlain(Objects.requireNonNull(Trees.base(place))));
    }

    private static void split(Pattern pattern, Place place, List<TExpr> parts) {
        if (pattern instanceof Pattern.Deref deref) {
            split(deref.inner(), new Place.Deref(deref.inner().ty(), place.span(), place), parts);
        } else if (pattern instanceof Pattern.Fields fields
                && (fields.variant() == null || !fields.variant().adt().isEnum())) {
            for (int i = 0; i < fields.fields().size(); i++) {
                split(
                        fields.fields().get(i),
                        new Place.Field(fields.fields().get(i).ty(), place.span(), place, i),
                        parts);
            }
        } else if (!pattern.locals().isEmpty()
                || pattern instanceof Pattern.IntRange
                || (pattern instanceof Pattern.Fields fields
                        && fields.variant() != null
                        && fields.variant().adt().variants().size() > 1)) {
            parts.add(new TExpr.Let(Ty.UNIT, pattern.span(), pattern, place, List.of(), null, null));
        }
    }

    private TExpr narrow(TExpr.Match match) {
        List<TExpr.Arm> arms = match.arms();
        Place place = match.scrutinee();
        if (arms.size() == 1 && arms.getFirst().guard() == null) {
            TExpr.Arm arm = arms.getFirst();
            List<TExpr> parts = new ArrayList<>();
            split(arm.pattern(), place, parts);
            mentioned.add(place);
            return new TExpr.Block(
                    match.ty(),
                    match.span(),
                    arm.locals(),
                    parts,
                    arm.body(),
                    match.span().atEnd());
        }
        List<Pattern> tests = arms.stream()
                .map(TExpr.Arm::pattern)
                .filter(pattern -> !(pattern instanceof Pattern.Wildcard))
                .toList();
        if (place.ty() instanceof Ty.Ref ref
                && !arms.isEmpty()
                && tests.stream().allMatch(Pattern.Deref.class::isInstance)) {
            return step(match, new Place.Deref(ref.target(), place.span(), place), 0);
        }
        // Rust captures all that an `if let` looks at.
        if (match.isConditional() || tests.isEmpty() || !tests.stream().allMatch(NarrowScrutinees::isProduct)) {
            return match;
        }
        int[] fields = IntStream.range(0, tests.getFirst().children().size())
                .filter(i -> tests.stream().anyMatch(test -> !(test.children().get(i) instanceof Pattern.Wildcard)))
                .toArray();
        if (fields.length == 0) {
            return match;
        }
        mentioned.add(place);
        IntFunction<Place> part =
                i -> new Place.Field(tests.getFirst().children().get(i).ty(), place.span(), place, i);
        return fields.length == 1
                ? step(match, part.apply(fields[0]), fields[0])
                : fields.length == tests.getFirst().children().size() ? match : borrowEach(match, fields, part);
    }

    private static boolean isProduct(Pattern pattern) {
        return pattern instanceof Pattern.Fields fields
                && (fields.variant() == null || !fields.variant().adt().isEnum());
    }

    /** Matches a tuple of borrows of the tested fields. A match that moves out of one keeps its whole place. */
    private static TExpr borrowEach(TExpr.Match match, int[] fields, IntFunction<Place> part) {
        Span span = match.scrutinee().span();
        List<TExpr> borrows = new ArrayList<>();
        for (int field : fields) {
            Set<Pattern.Mode> modes = EnumSet.noneOf(Pattern.Mode.class);
            match.arms()
                    .forEach(arm -> fieldOf(arm.pattern(), field).forEachBinding(binding -> modes.add(binding.mode())));
            if (modes.contains(Pattern.Mode.MOVE)) {
                return match;
            }
            Place place = part.apply(field);
            borrows.add(
                    new TExpr.Borrow(Types.ref(place.ty(), modes.contains(Pattern.Mode.MUTABLE)), span, place, false));
        }
        Ty tuple = new Ty.Tuple(borrows.stream().map(TExpr::ty).toList());
        List<TExpr.Arm> arms = new ArrayList<>();
        for (TExpr.Arm arm : match.arms()) {
            Pattern whole = arm.pattern();
            List<Pattern> parts = IntStream.range(0, fields.length)
                    .<Pattern>mapToObj(
                            i -> new Pattern.Deref(borrows.get(i).ty(), whole.span(), fieldOf(whole, fields[i])))
                    .toList();
            arms.add(new TExpr.Arm(
                    whole instanceof Pattern.Wildcard
                            ? new Pattern.Wildcard(tuple, whole.span())
                            : new Pattern.Fields(tuple, whole.span(), null, parts),
                    arm.locals(),
                    arm.guard(),
                    arm.body()));
        }
        Local held = Local.temporary(span, tuple);
        Place scrutinee = new Place.Temporary(tuple, span, held, new TExpr.Aggregate(tuple, span, borrows));
        return new TExpr.Block(
                match.ty(),
                match.span(),
                List.of(held),
                List.of(),
                new TExpr.Match(match.ty(), match.span(), scrutinee, arms),
                match.span().atEnd());
    }

    private static Pattern fieldOf(Pattern product, int field) {
        return product instanceof Pattern.Wildcard
                ? product
                : product.children().get(field);
    }

    /** Matches {@code part} against that child of each arm's pattern. */
    private TExpr step(TExpr.Match match, Place part, int child) {
        List<TExpr.Arm> arms = new ArrayList<>();
        for (TExpr.Arm arm : match.arms()) {
            Pattern pattern = arm.pattern() instanceof Pattern.Wildcard
                    ? new Pattern.Wildcard(part.ty(), arm.pattern().span())
                    : arm.pattern().children().get(child);
            arms.add(new TExpr.Arm(pattern, arm.locals(), arm.guard(), arm.body()));
        }
        return narrow(new TExpr.Match(match.ty(), match.span(), part, arms));
    }
}
