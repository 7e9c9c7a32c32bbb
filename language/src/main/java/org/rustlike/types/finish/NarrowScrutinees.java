package org.rustlike.types.finish;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;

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
        if (!(place.ty() instanceof Ty.Ref ref)
                || arms.isEmpty()
                || !arms.stream()
                        .allMatch(arm ->
                                arm.pattern() instanceof Pattern.Deref || arm.pattern() instanceof Pattern.Wildcard)) {
            return match;
        }
        return narrow(new TExpr.Match(
                match.ty(),
                match.span(),
                new Place.Deref(ref.target(), place.span(), place),
                arms.stream()
                        .map(arm -> new TExpr.Arm(
                                arm.pattern() instanceof Pattern.Deref deref
                                        ? deref.inner()
                                        : new Pattern.Wildcard(
                                                ref.target(), arm.pattern().span()),
                                arm.locals(),
                                arm.guard(),
                                arm.body()))
                        .toList()));
    }
}
