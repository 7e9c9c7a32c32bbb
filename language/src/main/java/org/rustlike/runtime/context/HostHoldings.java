package org.rustlike.runtime.context;

import java.util.LinkedHashSet;

/** What the host holds of one context. Only values with a user's {@code Drop} are listed, to be dropped at its end. */
public final class HostHoldings {
    /** A value that the context must drop, unless it is moved back into a script first. */
    public interface Droppable {
        void drop();
    }

    private final LinkedHashSet<Droppable> droppable = new LinkedHashSet<>();
    private long exposures;

    /**
     * Counts the times that the host has got hold of a value. If it has not changed during a call, no function of the
     * script can have escaped.
     */
    public long exposures() {
        return exposures;
    }

    public void expose() {
        exposures++;
    }

    public synchronized void remember(Droppable value) {
        droppable.add(value);
    }

    public synchronized void forget(Droppable value) {
        droppable.remove(value);
    }

    public synchronized boolean hasDroppable() {
        return !droppable.isEmpty();
    }

    public void dropLatest() {
        takeLatest().drop();
    }

    private synchronized Droppable takeLatest() {
        return droppable.removeLast();
    }

    public synchronized void clear() {
        droppable.clear();
    }
}
