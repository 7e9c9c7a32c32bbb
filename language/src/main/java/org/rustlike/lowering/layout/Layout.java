package org.rustlike.lowering.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Storage;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.eval.NativeSize;

/** How the values of one type are held. What depends on other types is worked out on demand, as types can be cyclic. */
public final class Layout {
    /** The ways to hold a value. */
    public enum Form {
        /** No data: the number 0. */
        EMPTY,
        /** One number, or one object that is never written to: primitives, references, {@code fn} pointers. */
        WORD,
        /** A {@code Struct}. If the last field is a trait object, that struct behind a {@code Dyn}. */
        STRUCT,
        /** A struct with one field, held as that field. */
        NEWTYPE,
        /** Held as its content, or as a pointer to it: see {@link Layouts#isBareInBox}. */
        BOX,
        /** An enum without data: the number of the variant. */
        TAG,
        /** An {@code Option} whose {@code None} is null. */
        NULLABLE,
        /** A {@code Struct} with a tag. */
        ENUM,
        /** {@code [T; N]}: a Java array. */
        ARRAY,
        /** The library's {@code Array<T>}: a Java array. */
        BUFFER,
        /** {@code [T]} and {@code str}: a {@code Slice}. */
        SLICE,
        /** A union, which is a {@code Block}; or a {@code MaybeUninit}, which is its content or stands for none. */
        UNION,
        /** A {@code Dyn}. */
        DYN
    }

    /**
     * The fields of a struct or of one variant.
     *
     * @param positions where each field is among the words or the objects; -1 if it has no data
     */
    public record Variant(List<Layout> fields, List<Integer> positions, Shape shape) {}

    public final Ty ty;
    public final Form form;
    public final Storage storage;
    /** Whether a {@code &mut} to a value is the value itself, and not a {@code Ref}. */
    public final boolean ownPointer;
    /** Whether null is one of the values. */
    public final boolean nullable;

    private final Layouts layouts;
    private @Nullable List<Variant> variants;
    /** What {@link NativeSize} and {@link JvmSize} have worked out. Types share parts, so each must be sized once only. */
    @Nullable
    NativeSize nativeSize;

    long jvmSize = -1;
    long jvmSizeWithCopies = -1;

    private @Nullable Copier copier;
    private boolean copierKnown;
    private @Nullable Boolean copy;
    private int splitSlots = -1;

    Layout(Layouts layouts, Ty ty, Form form, Storage storage, boolean ownPointer, boolean nullable) {
        this.layouts = layouts;
        this.ty = ty;
        this.form = form;
        this.storage = storage;
        this.ownPointer = ownPointer;
        this.nullable = nullable;
    }

    public Kind kind() {
        return storage.kind();
    }

    public boolean isEmpty() {
        return form == Form.EMPTY;
    }

    public boolean needsDrop() {
        return layouts.contents().needsDrop(ty);
    }

    public boolean isCopy() {
        if (copy == null) {
            copy = layouts.program().isCopy(ty);
        }
        return copy;
    }

    /** What a box, array, buffer or slice holds. */
    public Layout element() {
        return layouts.of(Layouts.elementOf(ty));
    }

    /** The length of an array. */
    public long length() {
        return ((Ty.Const) ((Ty.Array) ty).length())
                .value()
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    /** The layout of the object that really holds the value, looking through one-field structs and bare boxes. */
    public Layout core() {
        if (form == Form.NEWTYPE) {
            return field(0, 0).core();
        }
        return form == Form.BOX && !layouts.accounts() ? element().core() : this;
    }

    public Layout field(int variant, int index) {
        return variants().get(variant).fields().get(index);
    }

    public List<Variant> variants() {
        if (variants == null) {
            int count = ty instanceof Ty.Adt adt ? adt.def().variants().size() : 1;
            List<Variant> all = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                all.add(arrange(layouts.fieldTypes(ty, i)));
            }
            variants = all;
        }
        return variants;
    }

    /** Fields keep their order, so that the last can unsize while the others stay where they are. */
    private Variant arrange(List<Ty> types) {
        List<Layout> fields = new ArrayList<>(types.size());
        List<Integer> positions = new ArrayList<>(types.size());
        int words = 0;
        int objects = 0;
        for (Ty type : types) {
            Layout field = layouts.of(type);
            fields.add(field);
            positions.add(field.isEmpty() ? -1 : field.kind() == Kind.OBJECT ? objects++ : words++);
        }
        return new Variant(fields, positions, new Shape(words, objects));
    }

    /**
     * The shape to allocate. The variants of a small enum share a class, since the compiler can then merge the paths
     * that make them without allocating.
     */
    public Shape allocation(int variant) {
        if (form != Form.ENUM || !isSplittable()) {
            return variants().get(variant).shape();
        }
        int words = 0;
        int objects = 0;
        for (Variant each : variants()) {
            words = Math.max(words, each.shape().words());
            objects = Math.max(objects, each.shape().objects());
        }
        return new Shape(words, objects);
    }

    /** A shape whose class every variant is allocated in; null if they differ. */
    public @Nullable Shape commonAllocation() {
        Shape first = allocation(0);
        for (int variant = 1; variant < variants().size(); variant++) {
            if (allocation(variant).javaClass() != first.javaClass()) {
                return null;
            }
        }
        return first;
    }

    /**
     * How to copy a value. Null if the type is not {@code Copy}, or if nothing can change its values so that they can
     * be shared.
     */
    public @Nullable Copier copier() {
        if (!copierKnown) {
            copier = kind() == Kind.OBJECT && form != Form.WORD && isCopy() ? makeCopier() : null;
            copierKnown = true;
        }
        return copier;
    }

    private @Nullable Copier makeCopier() {
        return switch (form) {
            case STRUCT -> variantCopier(0);
            case NEWTYPE -> field(0, 0).copier();
            case UNION ->
                Types.is(ty, LangItem.MAYBE_UNINIT) && element().copier() == null
                        ? null
                        : layouts.dataTypes().copier(ty);
            case ARRAY ->
                Copier.ofArray(element().storage, (int) length(), element().copier());
            case NULLABLE -> {
                Copier content = field(1, 0).copier();
                yield content == null ? null : Copier.ofOption(content);
            }
            case ENUM -> {
                Copier[] copiers = new Copier[variants().size()];
                for (int i = 0; i < copiers.length; i++) {
                    copiers[i] = variants().get(i).fields().isEmpty() && !isSplittable() ? null : variantCopier(i);
                }
                yield Copier.ofEnum(copiers);
            }
            default -> null;
        };
    }

    private Copier variantCopier(int index) {
        Variant variant = variants().get(index);
        Copier[] objects = new Copier[variant.shape().objects()];
        for (int i = 0; i < variant.fields().size(); i++) {
            if (variant.fields().get(i).kind() == Kind.OBJECT) {
                objects[variant.positions().get(i)] = variant.fields().get(i).copier();
            }
        }
        return Copier.ofStruct(allocation(index), index, objects);
    }

    /** Whether a value is a reference that is held as a {@code Slice}. */
    public boolean isSlicePointer() {
        return ty instanceof Ty.Ref && element().core().form == Form.SLICE;
    }

    /** Whether a value is a reference that is held as a {@code Ref}. */
    public boolean isRef() {
        return ty instanceof Ty.Ref reference && layouts.isRef(reference);
    }

    /** Whether a local value can live as its fields, each in a slot, and so need no object. */
    public boolean isSplittable() {
        return splitSlots() > 0;
    }

    private int splitSlots() {
        if (splitSlots < 0) {
            // A type that leads back to itself sees the provisional 0. If lowering is cancelled, the next one starts
            // afresh.
            splitSlots = 0;
            int count = -1;
            try {
                count = worthSplitting() ? countSlots() : 0;
            } finally {
                splitSlots = count;
            }
        }
        return splitSlots;
    }

    /**
     * Whether holding the fields in slots would pay. It does not for a type that is mostly moved whole, which would be
     * taken apart only to be built again.
     */
    private boolean worthSplitting() {
        boolean aggregate =
                switch (form) {
                    case STRUCT, ENUM -> !(ty instanceof Ty.Closure) && layouts.isSized(ty);
                    case NEWTYPE -> field(0, 0).isSplittable();
                    case NULLABLE ->
                        field(1, 0).isSplittable()
                                || field(1, 0).isSlicePointer()
                                || field(1, 0).isRef();
                    default -> false;
                };
        if (!aggregate || needsDrop()) {
            return false;
        }
        if (!(ty instanceof Ty.Adt adt) || isCopy()) {
            return true;
        }
        boolean iterator = adt.def().name().equals("IntoIter") || LangItem.ITERATORS.holds(adt.def());
        return adt.def().isStandard()
                && (adt.def().isEnum()
                        || iterator
                        || !(layouts.contents().ownsResources(ty) || layouts.isInterior(this)));
    }

    private int countSlots() {
        int maxSlots = 16;
        int count = form == Form.ENUM || form == Form.NULLABLE ? 1 : 0;
        for (Variant variant : variants()) {
            for (Layout field : variant.fields()) {
                if (!field.isSplittable() && field.copier() != null && isCopy()) {
                    return 0;
                }
                count += field.isEmpty() ? 0 : Math.max(1, field.splitSlots());
            }
        }
        return count <= maxSlots ? count : 0;
    }
}
