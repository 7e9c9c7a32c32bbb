package org.rustlike.lowering.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/**
 * The room that rustc gives a type on a 64-bit machine, which is what {@code size_of} reports.
 *
 * @param spare how many bit patterns of one of its fields are no values, and so can stand for an enum's other variants
 */
public record NativeSize(long size, long align, long spare) {
    private static final long POINTER = 8;

    /** Sizes stop growing here, so that sums and products of them do not overflow. No such value can be made. */
    static final long MAX = 1L << 60;

    static long times(long size, long count) {
        return count != 0 && size > MAX / count ? MAX : size * count;
    }

    public static long plus(long first, long second) {
        return Math.min(MAX, first + second);
    }

    public static NativeSize of(Layouts layouts, Ty ty) {
        Layout layout = layouts.of(ty);
        if (layout.nativeSize == null) {
            layout.nativeSize = measure(layouts, ty);
        }
        return layout.nativeSize;
    }

    private static NativeSize measure(Layouts layouts, Ty ty) {
        if (ty instanceof Prim prim) {
            long bytes = prim.bits() / 8;
            long spare = prim == Prim.BOOL ? 254 : prim == Prim.CHAR ? (1L << 32) - Character.MAX_CODE_POINT - 1 : 0;
            return new NativeSize(bytes, Math.max(1, bytes), spare);
        }
        if (ty instanceof Ty.Ref || Types.is(ty, LangItem.BOX) || Types.is(ty, LangItem.POINTER)) {
            return new NativeSize(layouts.isSized(Layouts.elementOf(ty)) ? POINTER : 2 * POINTER, POINTER, 1);
        }
        if (Types.is(ty, LangItem.ARRAY_BUFFER)) {
            // A pointer and a capacity, which never exceeds isize::MAX.
            return new NativeSize(2 * POINTER, POINTER, Long.MAX_VALUE);
        }
        return switch (ty) {
            case Ty.FnPtr pointer -> new NativeSize(POINTER, POINTER, 1);
            case Ty.Array array -> {
                NativeSize element = of(layouts, array.element());
                long length = layouts.of(ty).length();
                yield new NativeSize(times(element.size, length), element.align, length == 0 ? 0 : element.spare);
            }
            case Ty.Slice slice -> new NativeSize(0, of(layouts, slice.element()).align, 0);
            case Ty.Adt adt -> adt.def().isEnum() ? ofEnum(layouts, adt) : ofStruct(layouts, adt);
            case Ty.Tuple tuple -> ofFields(layouts, ty, 0, false).padded();
            case Ty.Closure closure -> ofFields(layouts, ty, 0, false).padded();
            default -> new NativeSize(0, 1, 0);
        };
    }

    private static NativeSize ofStruct(Layouts layouts, Ty.Adt adt) {
        NativeSize fields = ofFields(layouts, adt, 0, representation(adt.def()).contains("C"))
                .padded();
        long spare = Types.is(adt, LangItem.NON_ZERO) ? 1 : layouts.isInterior(layouts.of(adt)) ? 0 : fields.spare;
        return new NativeSize(fields.size, fields.align, spare);
    }

    /** Without the padding at the end. Unless {@code inOrder}, fields are sorted so that there is none between them. */
    public static NativeSize ofFields(Layouts layouts, Ty ty, int variant, boolean inOrder) {
        long size = 0;
        long align = 1;
        long spare = 0;
        for (Ty type : layouts.fieldTypes(ty, variant)) {
            NativeSize field = of(layouts, type);
            size = plus(inOrder ? roundUp(size, field.align) : size, field.size);
            align = Math.max(align, field.align);
            spare = Math.max(spare, field.spare);
        }
        return new NativeSize(size, align, spare);
    }

    private static NativeSize ofEnum(Layouts layouts, Ty.Adt adt) {
        List<NativeSize> variants = new ArrayList<>();
        for (VariantDef variant : adt.def().variants()) {
            if (layouts.fieldTypes(adt, variant.index()).stream().noneMatch(NativeSize::isUninhabited)) {
                variants.add(ofFields(layouts, adt, variant.index(), false));
            }
        }
        List<String> representation = representation(adt.def());
        if (variants.size() <= 1 && representation.isEmpty()) {
            return variants.isEmpty()
                    ? new NativeSize(0, 1, 0)
                    : variants.getFirst().padded();
        }
        variants.sort(Comparator.comparingLong(NativeSize::size).reversed());
        long tag = tagSize(layouts, adt.def(), representation);
        long align = variants.stream().mapToLong(NativeSize::align).max().orElse(1);
        NativeSize largest = variants.getFirst();
        long tagSpare = (1L << Math.min(62, 8 * tag)) - variants.size();
        NativeSize tagged = new NativeSize(tag + largest.size, Math.max(tag, align), tagSpare).padded();
        if (!representation.isEmpty() || largest.spare < variants.size() - 1) {
            return tagged;
        }
        // The other variants must fit beside the field that has the spare patterns.
        long spareWidth = largest.spare > 1L << 32 || largest.spare == 1 ? largest.align : largest.spare > 255 ? 4 : 1;
        NativeSize packed = new NativeSize(largest.size, align, largest.spare - variants.size() + 1).padded();
        return variants.get(1).size + spareWidth <= packed.size && packed.size < tagged.size ? packed : tagged;
    }

    private static boolean isUninhabited(Ty ty) {
        return ty == Prim.NEVER
                || (ty instanceof Ty.Adt adt && adt.def().variants().isEmpty());
    }

    private static long tagSize(Layouts layouts, AdtDef def, List<String> representation) {
        for (Prim prim : Prim.values()) {
            if (prim.isInteger() && representation.contains(prim.sourceName())) {
                return prim.bits() / 8;
            }
        }
        List<BigInteger> values =
                def.variants().stream().map(layouts.program()::discriminant).toList();
        int sign = values.stream().anyMatch(value -> value.signum() < 0) ? 1 : 0;
        int bits = sign + values.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        long least = representation.contains("C") ? 4 : 1;
        return Math.max(least, bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8);
    }

    private static List<String> representation(AdtDef def) {
        Attribute repr = Attribute.find(def.attributes(), "repr");
        return repr == null
                ? List.of()
                : repr.arguments().stream().map(Attribute::name).toList();
    }

    public NativeSize padded() {
        return new NativeSize(roundUp(size, align), align, spare);
    }

    public static long roundUp(long size, long align) {
        return (size + align - 1) / align * align;
    }
}
