package org.rustlike.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The parts of a tree that a walk has yet to visit, last first. The compiler keeps all but its array in registers. */
public final class Worklist {
    private static final Object[] EMPTY = {};
    private static final int FIRST_CAPACITY = 12;

    private Object[] waiting = EMPTY;
    private int size;

    public Object push(Object part) {
        if (size == waiting.length) {
            waiting = size == 0 ? new Object[FIRST_CAPACITY] : Arrays.copyOf(Storage.objects(waiting), 2 * size);
        }
        Storage.objects(waiting)[size++] = part;
        return Values.UNIT;
    }

    /** Null if none is left. */
    public @Nullable Object pop() {
        return size == 0 ? null : waiting[--size];
    }
}
