package org.rustlike.types.finish;

import java.util.List;
import java.util.Locale;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Solver;

/** Spells out a dereference or an index that is not built in, as a call that gives a reference. */
record OverloadedPlaces(TypeContext context, Solver solver) {
    Place spellOut(Place.Overloaded place, boolean mutable) {
        return Types.isRawPointer(place.base().ty()) ? throughPointer(place, mutable) : throughTrait(place, mutable);
    }

    /** The reference that the library gives lasts as long as it is wanted. For a {@code *const} it is shared, so the ownership stage reports a change. */
    private Place throughPointer(Place.Overloaded place, boolean wantsMutable) {
        Span span = place.span();
        boolean mutablePointer = Types.is(place.base().ty(), LangItem.MUT_POINTER);
        boolean mutable = wantsMutable && mutablePointer;
        TExpr pointer = mutablePointer && !mutable
                ? libraryCall(
                        LangItem.POINTER_TO_CONST,
                        place.ty(),
                        place.base(),
                        context.adt(LangItem.CONST_POINTER, place.ty()),
                        span)
                : place.base();
        Ty ref = Types.ref(place.ty(), mutable);
        return new Place.Deref(
                place.ty(),
                span,
                new Place.Temporary(
                        ref,
                        span,
                        Local.temporary(span, ref),
                        libraryCall(
                                mutable ? LangItem.POINTEE_MUT : LangItem.POINTEE, place.ty(), pointer, ref, span)));
    }

    private TExpr libraryCall(LangItem item, Ty typeArgument, TExpr argument, Ty result, Span span) {
        Def function = context.item(item);
        List<Ty> args = function.generics().stream()
                .map(param -> param.isLifetime() ? Region.ERASED : typeArgument)
                .toList();
        return new TExpr.Call(
                result, span, new TExpr.FnRef(new Ty.FnItem(function, args), span), List.of(argument), span);
    }

    /** Without the mutable trait the shared one serves, and the ownership stage reports the change. */
    private Place throughTrait(Place.Overloaded place, boolean wantsMutable) {
        Span span = place.span();
        TExpr index = place.index();
        List<Ty> args = index == null
                ? List.of(place.base().ty())
                : List.of(place.base().ty(), index.ty());
        boolean mutable = wantsMutable
                && solver.evaluate(
                                new Clause.Implements(
                                        context.trait(index == null ? LangItem.DEREF_MUT : LangItem.INDEX_MUT), args),
                                span)
                        != Solver.Answer.NO;
        LangItem trait = index == null
                ? (mutable ? LangItem.DEREF_MUT : LangItem.DEREF)
                : mutable ? LangItem.INDEX_MUT : LangItem.INDEX;
        TExpr function = new TExpr.FnRef(
                new Ty.FnItem(
                        TypeContext.method(context.trait(trait), trait.name().toLowerCase(Locale.ROOT)), args),
                span);
        TExpr receiver = new TExpr.Borrow(
                Types.ref(place.base().ty(), mutable), place.base().span(), place.base(), false);
        Ty ref = Types.ref(place.ty(), mutable);
        TExpr call =
                new TExpr.Call(ref, span, function, index == null ? List.of(receiver) : List.of(receiver, index), span);
        return new Place.Deref(place.ty(), span, new Place.Temporary(ref, span, Local.temporary(span, ref), call));
    }
}
