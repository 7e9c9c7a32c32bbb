package org.rustlike.runtime.memory;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Site;

/** What is known of an object that a pointer has been taken to. It refers to that object weakly, and its context's table finds it. */
public final class Allocation extends WeakReference<Object> {
    /** Who releases it. */
    enum Owner {
        UNKNOWN,
        /** The end of a variable's scope. */
        SCOPE,
        /** The program, which got it from {@code alloc} or {@code into_raw}. */
        PROGRAM
    }

    final int hash;
    final @Nullable Site origin;

    @Nullable
    Allocation next;

    Owner owner = Owner.UNKNOWN;
    boolean released;

    /** Whether it is the copy that a {@link LentCopy} made, or a part of that. */
    boolean onLoan;

    @Nullable
    Site releasedAt;

    /** 0 until it is asked for. */
    long address;

    /** The bytes that count toward {@code MaxHeap} until it is released, and that no owner's drop will give back. */
    long charge;

    /** The block that this object is a segment of, and where in it the object starts. */
    @Nullable
    Reference<UntypedBlock> block;

    long offsetInBlock;

    Allocation(Object target, @Nullable Site origin) {
        super(target);
        this.hash = System.identityHashCode(target);
        this.origin = origin;
    }

    public boolean isReleased() {
        return released;
    }

    /** The lines that end a report on this memory. */
    String history() {
        String start = owner == Owner.PROGRAM
                ? "the memory was allocated at "
                : "the first pointer to the memory was made at ";
        return (origin == null ? "" : "\nnote: " + start + origin)
                + (releasedAt == null ? "" : "\nnote: it was released at " + releasedAt);
    }
}
