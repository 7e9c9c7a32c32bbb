package org.rustlike.runtime.type;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Slice;

/** A static type, for code that must look into a value at run time. A value does not know its own type. */
public interface TypeView {
    /** What sort of thing a value is, which says which of the methods apply to it. */
    enum Category {
        UNIT,
        BOOL,
        CHAR,
        SIGNED,
        UNSIGNED,
        FLOAT,
        /** {@code str} or {@code String}. */
        TEXT,
        SHARED_REFERENCE,
        MUTABLE_REFERENCE,
        BOX,
        /** {@code Rc} or {@code Arc}. */
        COUNTED,
        ARRAY,
        /** A slice or {@code Vec}. */
        SEQUENCE,
        /** {@code VecDeque} or {@code LinkedList}, whose elements are had through {@link TypeTools#items}. */
        LIST,
        /** A set or {@code BinaryHeap}; as {@link #LIST}. */
        SET,
        /** Its items are pairs; as {@link #LIST}. */
        MAP,
        /** {@code a..b} or {@code a..=b}, over integers. */
        RANGE,
        TUPLE,
        STRUCT,
        ENUM,
        OPTION,
        RESULT,
        CLOSURE,
        /** {@code polyglot::Value}: the host's or another language's object itself. */
        FOREIGN,
        /** A function, a trait object, or a part of the library's machinery. */
        OPAQUE;

        public boolean isPointer() {
            return this == SHARED_REFERENCE || this == MUTABLE_REFERENCE || this == BOX || this == COUNTED;
        }

        public boolean hasFields() {
            return compareTo(RANGE) >= 0 && compareTo(CLOSURE) <= 0;
        }

        public boolean isEnum() {
            return this == ENUM || this == OPTION || this == RESULT;
        }
    }

    /** The type as source text. */
    String name();

    Category category();

    Kind kind();

    /** The bits of a number type. */
    int bits();

    /** Whether a {@code &mut} to a value is the value itself. */
    boolean isOwnPointer();

    /** Whether this is a reference that is held as a {@code Ref}. */
    boolean isRef();

    /** Whether null is a value of the type, and not the mark of a move. */
    boolean mayBeNull();

    boolean isSized();

    /** The type of a pointer's target, or of the elements of an array or sequence. */
    TypeView target();

    @Nullable
    Object pointee(@Nullable Object pointer);

    /** The elements of an array or sequence, or the bytes of a text. */
    Slice elements(Object value);

    @Nullable
    Object element(Slice elements, int index);

    /** 0 for anything but an enum. */
    int variant(@Nullable Object value);

    /** One for a struct: its name without type arguments. */
    List<String> variantNames();

    List<String> fieldNames(int variant);

    TypeView fieldType(int variant, int index);

    @Nullable
    Object field(@Nullable Object value, int variant, int index);

    /** Whether a heap trace shows a value as one object: a box, string, collection or shared pointer. */
    boolean isHeapObject();

    /** The first box, buffer or pointer within a value; null if it has none. */
    @Nullable
    Object memory(@Nullable Object value);

    TypeTools tools();
}
