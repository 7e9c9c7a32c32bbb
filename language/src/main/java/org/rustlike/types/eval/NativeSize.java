package org.rustlike.types.eval;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    public static final long MAX = 1L << 60;

    public static long times(long size, long count) {
        return count != 0 && size > MAX / count ? MAX : size * count;
    }

    public static long plus(long first, long second) {
        return Math.min(MAX, first + second);
    }

    /** What measuring needs to know of types without parameters. */
    public interface Shapes {
        List<Ty> fieldTypes(Ty ty, int variant);

        boolean isSized(Ty ty);

        BigInteger discriminant(VariantDef variant);

        /** Gives what {@code measure} does, which it runs once for each type. */
        NativeSize remember(Ty ty, Supplier<NativeSize> measure);
    }

    public static NativeSize of(Shapes shapes, Ty ty) {
        return shapes.remember(ty, () -> measure(shapes, ty));
    }

    private static NativeSize measure(Shapes shapes, Ty ty) {
        if (ty instanceof Prim prim) {
            long bytes = prim.bits() / 8;
            long spare = prim == Prim.BOOL ? 254 : prim == Prim.CHAR ? (1L << 32) - Character.MAX_CODE_POINT - 1 : 0;
            return new NativeSize(bytes, Math.max(1, bytes), spare);
        }
        if (ty instanceof Ty.Ref || Types.is(ty, LangItem.BOX) || Types.is(ty, LangItem.POINTER)) {
            return new NativeSize(shapes.isSized(Types.parts(ty).getLast()) ? POINTER : 2 * POINTER, POINTER, 1);
        }
        if (Types.isRawPointer(ty)) {
            return new NativeSize(shapes.isSized(Types.parts(ty).getLast()) ? POINTER : 2 * POINTER, POINTER, 0);
        }
        if (Types.is(ty, LangItem.ARRAY_BUFFER)) {
            // A pointer and a capacity, which never exceeds isize::MAX.
            return new NativeSize(2 * POINTER, POINTER, Long.MAX_VALUE);
        }
        return switch (ty) {
            case Ty.FnPtr pointer -> new NativeSize(POINTER, POINTER, 1);
            case Ty.Array array -> {
                NativeSize element = of(shapes, array.element());
                long length = ((Ty.Const) array.length())
                        .value()
                        .min(BigInteger.valueOf(MAX))
                        .longValue();
                yield new NativeSize(times(element.size, length), element.align, length == 0 ? 0 : element.spare);
            }
            case Ty.Slice slice -> new NativeSize(0, of(shapes, slice.element()).align, 0);
            case Ty.Adt adt -> adt.def().isEnum() ? ofEnum(shapes, adt) : ofStruct(shapes, adt);
            case Ty.Tuple tuple -> ofFields(shapes, ty, 0, false).padded();
            case Ty.Closure closure -> ofFields(shapes, ty, 0, false).padded();
            default -> new NativeSize(0, 1, 0);
        };
    }

    private static NativeSize ofStruct(Shapes shapes, Ty.Adt adt) {
        List<Ty> types = shapes.fieldTypes(adt, 0);
        List<Long> offsets = offsets(shapes, adt, 0);
        long size = 0;
        long align = hint(adt.def(), "align", 1);
        long spare = 0;
        for (int i = 0; i < types.size(); i++) {
            NativeSize field = of(shapes, types.get(i));
            size = Math.max(size, plus(offsets.get(i), field.size));
            align = Math.max(align, alignIn(adt, field));
            spare = Math.max(spare, field.spare);
        }
        if (Types.is(adt, LangItem.NON_ZERO) || Types.is(adt, LangItem.NON_NULL)) {
            spare = 1;
        } else if (hidesSpare(adt, types)) {
            spare = 0;
        }
        return new NativeSize(size, align, spare).padded();
    }

    /** Any bit pattern may stand in a union, a cell or a {@code MaybeUninit}. */
    private static boolean hidesSpare(Ty.Adt adt, List<Ty> fields) {
        return adt.def().isUnion()
                || Types.is(adt, LangItem.MAYBE_UNINIT)
                || fields.stream().anyMatch(field -> Types.is(field, LangItem.INTERIOR));
    }

    /** Where each field starts. Unless the type is {@code repr(C)}, the most aligned fields come first. */
    public static List<Long> offsets(Shapes shapes, Ty ty, int variant) {
        List<NativeSize> fields = shapes.fieldTypes(ty, variant).stream()
                .map(field -> of(shapes, field))
                .toList();
        List<Long> offsets = new ArrayList<>(Collections.nCopies(fields.size(), 0L));
        if (ty instanceof Ty.Adt adt && adt.def().isUnion()) {
            return offsets;
        }
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, fields.size()).boxed().toList());
        if (!(ty instanceof Ty.Adt adt && adt.def().hasRepr("C"))) {
            order.sort(Comparator.comparingLong(index -> -alignIn(ty, fields.get(index))));
        }
        long end = 0;
        for (int index : order) {
            offsets.set(index, roundUp(end, alignIn(ty, fields.get(index))));
            end = plus(offsets.get(index), fields.get(index).size);
        }
        return offsets;
    }

    private static long alignIn(Ty holder, NativeSize field) {
        return holder instanceof Ty.Adt adt ? Math.min(field.align, hint(adt.def(), "packed", MAX)) : field.align;
    }

    /** The number in {@code repr(align(N))} or {@code repr(packed(N))}. */
    private static long hint(AdtDef def, String name, long absent) {
        Attribute hint = Attribute.find(Attribute.representation(def.attributes()), name);
        return hint == null
                ? absent
                : Objects.requireNonNullElse(hint.intArgument(), BigInteger.ONE).longValue();
    }

    /** Without the padding at the end. Unless {@code inOrder}, fields are sorted so that there is none between them. */
    public static NativeSize ofFields(Shapes shapes, Ty ty, int variant, boolean inOrder) {
        long size = 0;
        long align = 1;
        long spare = 0;
        for (Ty type : shapes.fieldTypes(ty, variant)) {
            NativeSize field = of(shapes, type);
            size = plus(inOrder ? roundUp(size, field.align) : size, field.size);
            align = Math.max(align, field.align);
            spare = Math.max(spare, field.spare);
        }
        return new NativeSize(size, align, spare);
    }

    private static NativeSize ofEnum(Shapes shapes, Ty.Adt adt) {
        List<NativeSize> variants = new ArrayList<>();
        for (VariantDef variant : adt.def().variants()) {
            if (shapes.fieldTypes(adt, variant.index()).stream().noneMatch(NativeSize::isUninhabited)) {
                variants.add(ofFields(shapes, adt, variant.index(), false));
            }
        }
        List<String> representation = representation(adt.def());
        if (variants.size() <= 1 && representation.isEmpty()) {
            return variants.isEmpty()
                    ? new NativeSize(0, 1, 0)
                    : variants.getFirst().padded();
        }
        variants.sort(Comparator.comparingLong(NativeSize::size).reversed());
        long tag = tagSize(shapes, adt.def(), representation);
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

    public static boolean isUninhabited(Ty ty) {
        return ty == Prim.NEVER
                || (ty instanceof Ty.Adt adt && adt.def().variants().isEmpty());
    }

    /** The size of the discriminant that an enum's {@code repr} puts first; 0 without one. */
    public static long declaredTagSize(Shapes shapes, AdtDef def) {
        List<String> representation = representation(def);
        return representation.isEmpty() ? 0 : tagSize(shapes, def, representation);
    }

    private static long tagSize(Shapes shapes, AdtDef def, List<String> representation) {
        for (Prim prim : Prim.values()) {
            if (prim.isInteger() && representation.contains(prim.sourceName())) {
                return prim.bits() / 8;
            }
        }
        List<BigInteger> values =
                def.variants().stream().map(shapes::discriminant).toList();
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
