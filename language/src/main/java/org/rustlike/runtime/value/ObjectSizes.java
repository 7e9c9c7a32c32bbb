package org.rustlike.runtime.value;

/** The bytes of our objects on a JVM with compressed references, which is the default below 32 GB of heap. */
public final class ObjectSizes {
    public static final int REFERENCE = 4;
    /** The header of an array, and the most padding that can follow its elements. */
    public static final int ARRAY = 24;
    /** A {@code Ref}, {@code Slice}, {@code Dyn} or {@code FnPointer}. */
    public static final int POINTER = 24;

    public static final int INT128 = 32;
    static final int HEADER_AND_TAG = 16;

    private ObjectSizes() {}
}
