package org.rustlike.runtime.value;

import com.oracle.truffle.api.nodes.ExplodeLoop;

/** How many words and objects a {@link Struct} has, which decides its class. */
public record Shape(int words, int objects, Class<? extends Struct> javaClass) {
    /** Holds one value of any kind, at position 0. */
    public static final Shape CELL = new Shape(1, 1);

    public Shape(int words, int objects) {
        this(words, objects, smallestClass(words, objects));
    }

    private static Class<? extends Struct> smallestClass(int words, int objects) {
        if (objects <= 2 && words <= 2) {
            return words <= 1 ? Struct.class : Struct.TwoWords.class;
        }
        if (objects <= 2 && words <= 4) {
            return words == 3 ? Struct.ThreeWords.class : Struct.FourWords.class;
        }
        if (objects <= 4 && words <= 5) {
            return words <= 4 ? Struct.Medium.class : Struct.Wide.class;
        }
        return objects <= Struct.INLINE && words <= Struct.INLINE ? Struct.Large.class : Struct.Huge.class;
    }

    public Struct allocate() {
        Class<? extends Struct> type = javaClass;
        if (type == Struct.class) {
            return new Struct();
        }
        if (type == Struct.TwoWords.class) {
            return new Struct.TwoWords();
        }
        if (type == Struct.ThreeWords.class) {
            return new Struct.ThreeWords();
        }
        if (type == Struct.FourWords.class) {
            return new Struct.FourWords();
        }
        if (type == Struct.Medium.class) {
            return new Struct.Medium();
        }
        if (type == Struct.Wide.class) {
            return new Struct.Wide();
        }
        return type == Struct.Large.class ? new Struct.Large() : new Struct.Huge(words, objects);
    }

    /** Copies the fields themselves, not what they point at. */
    @ExplodeLoop
    public void copy(Struct from, Struct to) {
        for (int i = 0; i < words; i++) {
            to.setLong(i, from.getLong(i));
        }
        for (int i = 0; i < objects; i++) {
            to.setObject(i, from.getObject(i));
        }
    }

    @ExplodeLoop
    public void swap(Struct first, Struct second) {
        for (int i = 0; i < words; i++) {
            long kept = first.getLong(i);
            first.setLong(i, second.getLong(i));
            second.setLong(i, kept);
        }
        for (int i = 0; i < objects; i++) {
            Object kept = first.getObject(i);
            first.setObject(i, second.getObject(i));
            second.setObject(i, kept);
        }
    }

    /** The bytes of a struct of this shape, on a JVM with compressed references. */
    public long jvmBytes() {
        Shape room = capacity(javaClass, words, objects);
        long arrays = javaClass == Struct.Huge.class ? 2L * (ObjectSizes.REFERENCE + ObjectSizes.ARRAY) : 0;
        return ObjectSizes.HEADER_AND_TAG
                + (long) Long.BYTES * room.words
                + (long) ObjectSizes.REFERENCE * room.objects
                + arrays;
    }

    /** The largest shape that a struct has room for. */
    public static Shape capacityOf(Struct struct) {
        return struct instanceof Struct.Huge huge ? huge.shape() : capacity(struct.getClass(), 0, 0);
    }

    private static Shape capacity(Class<? extends Struct> type, int words, int objects) {
        if (type == Struct.class || type == Struct.TwoWords.class) {
            return new Shape(type == Struct.class ? 1 : 2, 2);
        }
        if (type == Struct.ThreeWords.class || type == Struct.FourWords.class) {
            return new Shape(type == Struct.ThreeWords.class ? 3 : 4, 2);
        }
        if (type == Struct.Medium.class || type == Struct.Wide.class) {
            return new Shape(type == Struct.Medium.class ? 4 : 5, 4);
        }
        return new Shape(Math.max(words, Struct.INLINE), Math.max(objects, Struct.INLINE));
    }
}
