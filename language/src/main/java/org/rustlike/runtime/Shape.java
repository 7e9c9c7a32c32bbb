package org.rustlike.runtime;

import com.oracle.truffle.api.nodes.ExplodeLoop;

/** How many words and objects a {@link Struct} has, which decides its class. */
public record Shape(int words, int objects) {
    /** Holds one value of any kind, at position 0. */
    public static final Shape CELL = new Shape(1, 1);

    public Struct allocate() {
        if (objects <= 2 && words <= 2) {
            return words <= 1 ? new Struct() : new Struct.Small();
        }
        if (objects <= 4 && words <= 5) {
            return words <= 3 ? new Struct.Medium() : new Struct.Wide();
        }
        return objects <= Struct.INLINE && words <= Struct.INLINE
                ? new Struct.Large()
                : new Struct.Huge(words, objects);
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
}
