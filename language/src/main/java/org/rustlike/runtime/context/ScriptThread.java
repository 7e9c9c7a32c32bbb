package org.rustlike.runtime.context;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.function.Routine;

/**
 * A thread as scripts see it. All the host's threads are the one called {@code main}, and each test is a thread of its
 * own, though it runs on the launcher's.
 */
public final class ScriptThread {
    private final long number;
    private final String name;
    private final Statics locals;
    /** Null if the thread never ends, as the host's does not. */
    private final @Nullable Deque<Routine> destructors;

    ScriptThread(long number, String name, Statics locals, boolean ends) {
        this.number = number;
        this.name = name;
        this.locals = locals;
        this.destructors = ends ? new ArrayDeque<>() : null;
    }

    /** What {@code ThreadId} holds. It is never 0. */
    public long number() {
        return number;
    }

    public String name() {
        return name;
    }

    /** The values of {@code thread_local!}. */
    public Statics locals() {
        return locals;
    }

    /** Has a routine without parameters called when the thread ends, before those that were added earlier. */
    public void atEnd(Routine destructor) {
        if (destructors != null) {
            destructors.push(destructor);
        }
    }

    @Nullable
    Routine nextDestructor() {
        return destructors == null ? null : destructors.poll();
    }
}
