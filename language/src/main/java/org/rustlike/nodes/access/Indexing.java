package org.rustlike.nodes.access;

import com.oracle.truffle.api.nodes.Node;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;

/** What holds some elements, and whether an index into it is checked. */
public enum Indexing {
    /** A Java array. */
    ARRAY,
    SLICE,
    VEC,
    UNCHECKED_ARRAY,
    UNCHECKED_SLICE;

    public Object array(Object container) {
        if (this == VEC) {
            return Struct.of(container, Struct.class).firstObject();
        }
        return this == SLICE || this == UNCHECKED_SLICE ? ((Slice) container).array() : container;
    }

    /** Where the element is in {@link #array}. */
    public int position(Node node, Storage storage, Object container, long index) {
        switch (this) {
            case ARRAY -> check(node, index, storage.length(container));
            case VEC -> check(node, index, Struct.of(container, Struct.class).firstWord());
            case SLICE -> check(node, index, ((Slice) container).length());
            default -> {}
        }
        return this == SLICE || this == UNCHECKED_SLICE ? ((Slice) container).offset() + (int) index : (int) index;
    }

    private static void check(Node node, long index, long length) {
        if (Long.compareUnsigned(index, length) >= 0) {
            throw Panic.outOfBounds(node, length, index);
        }
    }
}
