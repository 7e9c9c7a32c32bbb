package org.rustlike.ownership;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/**
 * A place, as a path from a slot, with its type.
 *
 * @param variant for a field, its variant; for a run of elements, how many come before it
 * @param index a field's or an element's position; for a run of elements, how many come after it
 */
record Location(Slot slot, @Nullable Location base, Kind kind, int variant, int index, Ty ty) {
    /** How a location is reached from its base. */
    enum Kind {
        SLOT,
        FIELD,
        SHARED,
        MUTABLE,
        BOXED,
        INDEX,
        FROM_START,
        FROM_END,
        RUN
    }

    static Location of(Slot slot) {
        return new Location(slot, null, Kind.SLOT, 0, 0, slot.ty);
    }

    Location part(Kind how, int inVariant, int position, Ty type) {
        return new Location(slot, this, how, inVariant, position, type);
    }

    Location deref() {
        return part(
                ty instanceof Ty.Ref ref ? (ref.mutable() ? Kind.MUTABLE : Kind.SHARED) : Kind.BOXED,
                0,
                0,
                Types.parts(ty).getLast());
    }

    /** The base of a location that is not a whole slot. */
    Location holder() {
        return Objects.requireNonNull(base);
    }

    int depth() {
        return base == null ? 0 : base.depth() + 1;
    }

    /** Whether it is reached through one of these kinds of step, below the given depth. */
    boolean passes(int below, Kind... kinds) {
        return depth() > below && (Arrays.asList(kinds).contains(kind) || holder().passes(below, kinds));
    }

    /** Whether one of the two is, or may be, a part of the other. */
    boolean overlaps(Location other) {
        int difference = depth() - other.depth();
        if (difference != 0) {
            return difference > 0 ? holder().overlaps(other) : overlaps(other.holder());
        }
        if (base != null && base.isInUnionApartFrom(other.holder())) {
            return base.overlaps(other.holder());
        }
        return base == null
                ? slot == other.slot
                : !isApartFrom(other) && !other.isApartFrom(this) && base.overlaps(other.holder());
    }

    /** Whether two locations of one depth lie in different fields of a union, so that nothing below tells them apart. */
    private boolean isInUnionApartFrom(Location other) {
        return base != null
                && ((kind == Kind.FIELD
                                && index != other.index
                                && base.ty instanceof Ty.Adt adt
                                && adt.def().isUnion())
                        || base.isInUnionApartFrom(other.holder()));
    }

    private boolean isApartFrom(Location other) {
        if (kind == Kind.FIELD && holder().ty instanceof Ty.Adt adt && adt.def().isUnion()) {
            return false;
        }
        if (kind == other.kind && (kind == Kind.FIELD || kind == Kind.FROM_START || kind == Kind.FROM_END)) {
            return variant != other.variant || index != other.index;
        }
        if (kind == Kind.FROM_START && other.kind == Kind.FROM_END) {
            return index < variant - other.index;
        }
        return other.kind == Kind.RUN
                && ((kind == Kind.FROM_START && index < other.variant)
                        || (kind == Kind.FROM_END && index <= other.index));
    }

    /** The capture that this location is, if it is a field of a closure. */
    ClosureDef.@Nullable Capture capture() {
        return kind == Kind.FIELD && holder().ty instanceof Ty.Closure closure
                ? closure.def().captures().get(index)
                : null;
    }

    boolean isBorrowedCapture() {
        ClosureDef.Capture capture = capture();
        return capture != null && !capture.byValue();
    }

    /** As source text; null for a temporary. */
    @Nullable
    String text() {
        if (base == null) {
            return slot.staticDef != null
                    ? slot.staticDef.name()
                    : slot.local != null && slot.isVariable() ? slot.local.name() : null;
        }
        ClosureDef.Capture captured = base.isBorrowedCapture() ? base.capture() : capture();
        if (captured != null) {
            return captured.name();
        }
        String outer = base.text();
        if (outer == null) {
            return null;
        }
        return switch (kind) {
            case SHARED, MUTABLE, BOXED -> "*" + outer;
            case FIELD ->
                outer.replaceFirst("^\\*+", "") + "."
                        + (base.ty instanceof Ty.Adt adt
                                ? adt.def()
                                        .variants()
                                        .get(variant)
                                        .fields()
                                        .get(index)
                                        .name()
                                : index);
            default -> outer.replaceFirst("^\\*+", "") + "[..]";
        };
    }

    /** How a message names it. */
    String name() {
        return text() == null ? "this value" : "`" + text() + "`";
    }
}
