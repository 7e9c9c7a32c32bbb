package org.rustlike.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
/** A static type, for code that must look into a value at run time. A value does not know its own type. */
public interface TypeView {
    /** What sort of thing a value is, which says which of the methods apply to it. */
    enum Category {
        UNIT, BOOL, CHAR, SIGNED, UNSIGNED, FLOAT,
        /** {@code str} or {@code String}. */
        TEXT,
        /** A reference, {@code Box} or {@code Rc}. */
        POINTER,
        ARRAY,
        /** A slice or {@code Vec}. */
        SEQUENCE,
        TUPLE, STRUCT, ENUM, OPTION, CLOSURE, OPAQUE
    }

    /** The type as source text. */
    String name();

    Category category();

    /** The type of a pointer's target, or of the elements of an array or sequence. */
    TypeView target();

    @Nullable Object pointee(Object pointer);

    String text(Object value);

    int length(Object value);

    @Nullable Object element(Object value, int index);

    default boolean hasFields() { return category().compareTo(Category.TUPLE) >= 0 && category() != Category.OPAQUE; }

    /** 0 for anything but an enum. */
    int variant(@Nullable Object value);

    String variantName(int variant);

    List<String> fieldNames(int variant);

    TypeView fieldType(int variant, int index);

    @Nullable Object field(@Nullable Object value, int variant, int index);

    /** Whether a heap trace shows a value as one object: a box, string, collection or shared pointer. */
    boolean isHeapObject();

    /** The first box, buffer or pointer within a value; null if it has none. */
    @Nullable Object memory(@Nullable Object value);
}
