package org.rustlike.runtime.interop;

import java.util.LinkedHashSet;

/** What the host holds of one context. Only values with a user's {@code Drop} are listed, to be dropped at its end. */
public final class Holdings {
    private final LinkedHashSet<Held> droppable = new LinkedHashSet<>();
    private long exposures;

    /** Grows whenever the host gets at a value, which may hold a script's function. */
    public long exposures() {
        return exposures;
    }

    void expose() {
        exposures++;
    }

    void remember(Held held) {
        droppable.add(held);
    }

    void forget(Held held) {
        droppable.remove(held);
    }

    public boolean hasDroppable() {
        return !droppable.isEmpty();
    }

    public void dropLatest() {
        droppable.removeLast().drop();
    }
}
