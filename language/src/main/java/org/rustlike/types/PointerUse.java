package org.rustlike.types;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.names.LangItem;

/** What the user's code does that needs values to be held in a costlier way. A program that does none of it pays for none. */
public enum PointerUse {
    /** It has raw pointers, so a box must stay where it is, and its release must be seen. */
    RAW,
    /** It turns a {@code &T} into a pointer, where that reference could be a mere copy of its target. */
    SHARED_REFERENCES,
    /** It may get a {@code &mut [T; N]} to a part of a longer array. */
    WINDOWS;

    private static final java.util.regex.Pattern POINTER_WORDS =
            java.util.regex.Pattern.compile("\\bunsafe\\b|\\*(const|mut)\\b|ptr\\b|_raw\\b|NonNull|MaybeUninit|:#?p}");
    private static final java.util.regex.Pattern WINDOW_WORDS =
            java.util.regex.Pattern.compile("mut \\[.*;|chunks?_mut|try_(into|from)|_array|from_mut");
    private static final Set<String> CONVERSIONS = Set.of("from", "into", "from_ref", "transmute");

    public static Set<PointerUse> in(Body body) {
        Set<PointerUse> uses = EnumSet.noneOf(PointerUse.class);
        for (Body each : Trees.withClosures(body)) {
            Trees.visit(each.value(), expr -> {
                if (expr instanceof TExpr.Call call) {
                    note(call, uses);
                } else if (expr instanceof TExpr.FnRef function) {
                    note(function.ty(), uses);
                }
            });
        }
        return uses;
    }

    /** All that source might do, judged by its words alone. Lines that are comments do not count. */
    public static Set<PointerUse> possibleIn(String source) {
        Set<PointerUse> uses = EnumSet.noneOf(PointerUse.class);
        source.lines().filter(line -> !line.stripLeading().startsWith("//")).forEach(line -> {
            if (POINTER_WORDS.matcher(line).find()) {
                uses.addAll(EnumSet.allOf(PointerUse.class));
            } else if (WINDOW_WORDS.matcher(line).find()) {
                uses.add(WINDOWS);
            }
        });
        return uses;
    }

    private static void note(Ty.FnItem function, Set<PointerUse> uses) {
        if (function.def().isStandard() && function.def().name().endsWith("chunk_mut")) {
            uses.add(WINDOWS);
        }
        for (Ty argument : function.args()) {
            if (Types.contains(argument, PointerUse::isMutableArray)) {
                uses.add(WINDOWS);
            }
        }
    }

    private static void note(TExpr.Call call, Set<PointerUse> uses) {
        if (Types.contains(call.ty(), PointerUse::isRaw)) {
            uses.add(RAW);
        }
        if (!(call.callee().ty() instanceof Ty.FnItem function)
                || !function.def().isStandard()) {
            return;
        }
        if (Types.contains(call.ty(), PointerUse::isMutableArray)) {
            uses.add(WINDOWS);
        }
        TExpr first = call.args().isEmpty() ? null : call.args().getFirst();
        if (first == null || !(first.ty() instanceof Ty.Ref reference) || reference.mutable()) {
            return;
        }
        if (function.def().name().equals("element_offset")) {
            uses.add(RAW);
            uses.add(SHARED_REFERENCES);
        }
        boolean converts;
        if (LangItem.POINTER_FROM_REF.is(function.def()) && first instanceof TExpr.Borrow borrow) {
            converts = start(borrow.place()) instanceof Place.Deref deref
                    && rawPointer(deref) == null
                    && mayBeCopied(deref.base().ty());
        } else if (Types.is(reference.target(), LangItem.MAYBE_UNINIT)) {
            converts = isRaw(call.ty());
        } else if (LangItem.FORMAT_POINTER.is(function.def())) {
            converts = mayBeCopied(reference.target());
        } else {
            converts = CONVERSIONS.contains(function.def().name())
                    && (isRaw(call.ty()) || LangItem.TRANSMUTE.is(function.def()))
                    && mayBeCopied(reference);
        }
        if (converts) {
            uses.add(SHARED_REFERENCES);
        }
    }

    private static boolean isRaw(Ty ty) {
        return ty instanceof Ty.Adt
                && (Types.isRawPointer(ty) || Types.is(ty, LangItem.NON_NULL) || Types.is(ty, LangItem.MAYBE_UNINIT));
    }

    private static boolean isMutableArray(Ty ty) {
        return ty instanceof Ty.Ref reference && reference.mutable() && reference.target() instanceof Ty.Array;
    }

    /** Whether a type is a shared reference whose target may have no object of its own. */
    private static boolean mayBeCopied(Ty pointer) {
        if (!(pointer instanceof Ty.Ref reference) || reference.mutable()) {
            return false;
        }
        return switch (reference.target()) {
            case Ty.Adt adt ->
                adt.def().isEnum()
                        || adt.def().isUnion()
                        || adt.def().variants().getFirst().fields().size() == 1;
            case Ty.Slice slice -> false;
            case Ty.Array array -> false;
            case Ty.Tuple tuple -> false;
            case Ty other -> other != Prim.STR;
        };
    }

    /** The place itself, where it is written as {@code *&place}. */
    public static Place simplified(Place place) {
        return place instanceof Place.Deref deref
                        && deref.base() instanceof Place.Temporary temporary
                        && unconverted(temporary.value()) instanceof TExpr.Borrow borrow
                ? simplified(borrow.place())
                : place;
    }

    private static TExpr unconverted(TExpr expr) {
        return expr instanceof TExpr.Convert convert && convert.conversion() == TExpr.Conversion.SUBTYPE
                ? unconverted(convert.operand())
                : expr;
    }

    /** The variable, temporary, static or dereference that a place is a part of. */
    public static Place start(Place place) {
        return switch (simplified(place)) {
            case Place.Field field -> start(field.base());
            case Place.Index index -> start(index.base());
            case Place other -> other;
        };
    }

    /** The raw pointer that a place is the target of; null if it is none's. */
    public static @Nullable TExpr rawPointer(Place place) {
        return place instanceof Place.Deref deref
                        && deref.base() instanceof Place.Temporary temporary
                        && temporary.value() instanceof TExpr.Call call
                        && call.callee().ty() instanceof Ty.FnItem function
                        && (LangItem.POINTEE.is(function.def()) || LangItem.POINTEE_MUT.is(function.def()))
                ? call.args().getFirst()
                : null;
    }
}
