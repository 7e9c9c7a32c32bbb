package org.rustlike.lowering.layout;

import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.ObjectSizes;
import org.rustlike.runtime.value.Shape;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.eval.NativeSize;

/**
 * The most that the JVM spends on one value in code that counts the heap: its own objects, without the reference to them,
 * and without what its boxes and vectors own, which is counted when it is allocated.
 */
public final class JvmSize {
    /** A box pays for this much of a struct that it points at, as its own eight bytes in Rust leave room for that. */
    static final long PAID_BY_POINTER = Shape.CELL.jvmBytes();

    /** A block with its map of segments, its allocation and one segment. */
    private static final long UNION = 320;

    /** A pointer and its region. */
    private static final long RAW_POINTER = 64;

    private static final long SLICE_POINTER = ObjectSizes.POINTER + ObjectSizes.ARRAY;
    private static final long REF_TO_CELL = ObjectSizes.POINTER + PAID_BY_POINTER;
    private static final long DYN_POINTER = ObjectSizes.POINTER + REF_TO_CELL;

    private final Layouts layouts;
    private final boolean withCopies;

    private JvmSize(Layouts layouts, boolean withCopies) {
        this.layouts = layouts;
        this.withCopies = withCopies;
    }

    /** Of a value in a variable, where a reference stands for something that another variable pays for. */
    public static long of(Layouts layouts, Layout layout) {
        return new JvmSize(layouts, false).size(layout);
    }

    /** Also counts the array behind each {@code &[T; N]}, which is a copy if the reference was made from part of a slice. */
    public static long withCopies(Layouts layouts, Layout layout) {
        return new JvmSize(layouts, true).size(layout);
    }

    private long size(Layout layout) {
        long known = withCopies ? layout.jvmSizeWithCopies : layout.jvmSize;
        if (known < 0) {
            known = layout.kind() == Kind.OBJECT ? measure(layout) : 0;
            if (withCopies) {
                layout.jvmSizeWithCopies = known;
            } else {
                layout.jvmSize = known;
            }
        }
        return known;
    }

    private long measure(Layout layout) {
        return switch (layout.form) {
            case EMPTY, TAG, SLICE, DYN -> 0;
            case BUFFER -> ObjectSizes.ARRAY;
            case BOX -> pointer(layout.element());
            case WORD -> word(layout);
            case NEWTYPE, NULLABLE -> size(layout.field(layout.variants().size() - 1, 0));
            case ARRAY -> array(layout, withCopies(layouts, layout.element()));
            case STRUCT, ENUM -> largestVariant(layout);
            case UNION ->
                Types.is(layout.ty, LangItem.MAYBE_UNINIT)
                        ? withCopies(layouts, layout.element())
                        : NativeSize.plus(UNION, largestVariant(layout));
        };
    }

    private long word(Layout layout) {
        if (Types.isRawPointer(layout.ty)) {
            return RAW_POINTER;
        }
        if (layout.ty instanceof Ty.Ref reference) {
            Layout target = layout.element();
            if (!layouts.isSized(target.ty)) {
                return pointer(target);
            }
            if (reference.mutable() || layout.isRef()) {
                return target.ownPointer ? 0 : REF_TO_CELL;
            }
            return withCopies && target.form == Form.ARRAY ? array(target, 0) : 0;
        }
        return layout.ty instanceof Prim
                ? ObjectSizes.INT128
                : layout.ty instanceof Ty.FnPtr ? ObjectSizes.POINTER : pointer(layout.element());
    }

    private long pointer(Layout target) {
        if (!layouts.isSized(target.ty)) {
            return layouts.tail(target.ty) instanceof Ty.Dyn ? DYN_POINTER : SLICE_POINTER;
        }
        return target.ownPointer || layouts.isBareInBox(target.ty) ? PAID_BY_POINTER : REF_TO_CELL;
    }

    private static long array(Layout array, long eachElement) {
        return NativeSize.plus(
                ObjectSizes.ARRAY,
                NativeSize.times(array.element().storage.elementBytes() + eachElement, array.length()));
    }

    private long largestVariant(Layout layout) {
        long largest = 0;
        for (int variant = 0; variant < layout.variants().size(); variant++) {
            long bytes = layout.allocation(variant).jvmBytes();
            for (Layout field : layout.variants().get(variant).fields()) {
                bytes = NativeSize.plus(bytes, size(field));
            }
            largest = Math.max(largest, bytes);
        }
        return largest;
    }
}
