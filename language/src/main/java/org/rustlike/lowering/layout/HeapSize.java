package org.rustlike.lowering.layout;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.syntax.tree.GenericParams;
import org.rustlike.syntax.tree.TypeBound;
import org.rustlike.types.Ty;
import org.rustlike.types.eval.NativeSize;

/**
 * How many bytes a value on the heap counts for toward {@code MaxHeap}: Rust's size, or an eighth of what the JVM spends
 * on it if that is more. A value counts the same before and after it is unsized, since it may be released as either.
 */
public final class HeapSize {
    private HeapSize() {}

    /** Of one element of an array, a slice or a {@code Vec}. It is never 0, since even no data takes a byte of a Java array. */
    public static long ofElement(Layouts layouts, Ty type) {
        Layout layout = layouts.of(type);
        return Math.max(
                NativeSize.of(layouts, type).size(),
                counted(layout.storage.elementBytes() + JvmSize.withCopies(layouts, layout)));
    }

    /** Of a value behind a pointer, without its unsized tail. */
    public static long of(Layouts layouts, Ty type) {
        Layout layout = layouts.of(type);
        if (layout.form == Form.ARRAY) {
            return NativeSize.times(ofElement(layouts, layout.element().ty), layout.length());
        }
        if (!mayUnsize(layouts, type)) {
            return Math.max(
                    unpadded(layouts, layout), counted(JvmSize.withCopies(layouts, layout) - JvmSize.PAID_BY_POINTER));
        }
        // The other fields are counted without a look at the last, whose type is forgotten when the struct is unsized.
        List<Layout> fields = layout.variants().getFirst().fields();
        long rust = 0;
        long jvm = 0;
        int words = 1;
        int objects = 1;
        for (Layout field : fields.subList(0, fields.size() - 1)) {
            rust = NativeSize.plus(rust, NativeSize.of(layouts, field.ty).size());
            jvm = NativeSize.plus(jvm, JvmSize.withCopies(layouts, field));
            words += field.isEmpty() || field.kind() == Kind.OBJECT ? 0 : 1;
            objects += field.kind() == Kind.OBJECT ? 1 : 0;
        }
        return NativeSize.plus(
                Math.max(rust, counted(jvm + new Shape(words, objects).jvmBytes())), of(layouts, fields.getLast().ty));
    }

    /** Rust's size, but for a struct only the sum of its fields. */
    private static long unpadded(Layouts layouts, Layout layout) {
        if (layouts.tail(layout.ty).equals(layout.ty)) {
            return NativeSize.of(layouts, layout.ty).size();
        }
        List<Layout> fields = layout.variants().getFirst().fields();
        long size = unpadded(layouts, fields.getLast());
        for (Layout field : fields.subList(0, fields.size() - 1)) {
            size = NativeSize.plus(size, NativeSize.of(layouts, field.ty).size());
        }
        return size;
    }

    /** Whether a type is a struct that ends in a parameter which may be unsized. */
    private static boolean mayUnsize(Layouts layouts, Ty type) {
        if (!(type instanceof Ty.Adt adt)
                || !Layouts.isStruct(type)
                || !relaxesSized(adt.def().declaredGenerics())) {
            return false;
        }
        List<Ty> fields = layouts.fieldTypes(type, 0);
        return !fields.isEmpty() && (adt.args().contains(fields.getLast()) || mayUnsize(layouts, fields.getLast()));
    }

    private static boolean relaxesSized(GenericParams generics) {
        List<TypeBound> bounds = new ArrayList<>();
        for (GenericParams.Param parameter : generics.params()) {
            bounds.addAll(parameter instanceof GenericParams.TypeParam type ? type.bounds() : List.of());
        }
        for (GenericParams.Where clause : generics.where()) {
            bounds.addAll(clause instanceof GenericParams.WhereType type ? type.bounds() : List.of());
        }
        return bounds.stream().anyMatch(bound -> bound instanceof TypeBound.Trait trait && trait.maybe());
    }

    private static long counted(long jvmBytes) {
        return Math.ceilDiv(jvmBytes, Heap.JVM_BYTES_PER_BYTE);
    }
}
