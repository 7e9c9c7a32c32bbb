package org.rustlike.runtime.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stack of the boxes that the drop of a tree has yet to visit, so that it needs no recursion. Escape analysis keeps
 * all but its array in registers.
 */
public final class Worklist {
    private static final Object[] EMPTY = {};
    private static final int FIRST_CAPACITY = 12;

    private Object[] waiting = EMPTY;
    private int size;

    /** Kept out of the array, which a small tree then never needs. */
    private @Nullable Object latest;

    public Object push(Object part) {
        if (latest != null) {
            if (size == waiting.length) {
                waiting = size == 0 ? new Object[FIRST_CAPACITY] : Arrays.copyOf(Storage.objects(waiting), 2 * size);
            }
            Storage.objects(waiting)[size++] = latest;
        }
        latest = part;
        return Values.UNIT;
    }

    /** Null if none is left. */
    public @Nullable Object pop() {
        Object part = latest;
        latest = null;
        return part != null || size == 0 ? part : waiting[--size];
    }
}
