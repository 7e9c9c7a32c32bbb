package org.rustlike.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Struct;

/** A context's record of the objects that pointers have been taken to. Other objects are not in it, and cost nothing. */
public final class Allocations {
    private static final int FIRST_CAPACITY = 64;
    private static final int MAX_WALKS = 10_000;

    /** The addresses that have been given out; see {@link Addresses}. */
    final TreeMap<Long, Addresses.Exposed> exposed = new TreeMap<>();

    long nextAddress = Addresses.FIRST;
    int exposedAfterSweep;

    private final Heap heap;
    private final Poison poison = new Poison();

    /** The blocks that are not released, which a reference into one of them must be able to lead back to. */
    private final Set<UntypedBlock> blocks = new HashSet<>();

    /** Chains by identity hash. It is read without the lock, and again with it if that finds nothing. */
    private @Nullable Allocation[] table = new Allocation[1];

    private int entries;
    private int walksLeft = MAX_WALKS;
    private long charged;
    private boolean unchecked;

    public Allocations(Heap heap) {
        this.heap = heap;
    }

    public Poison poison() {
        return poison;
    }

    /** Notes that code has run which may leave values that safe code cannot. */
    public void noteUnchecked() {
        unchecked = true;
    }

    public boolean hasRunUnchecked() {
        return unchecked;
    }

    /** The bytes that count toward {@code MaxHeap} for memory that the program must release itself. */
    public synchronized long chargedBytes() {
        return charged;
    }

    /** The object that stands for the target of a reference, a box or a buffer; null if the target takes no memory. */
    static @Nullable Object keyOf(Object reference) {
        return switch (reference) {
            case Ref ref -> keyOf(ref.holder());
            case Slice slice -> keyOf(slice.array());
            case Dyn dyn -> keyOf(dyn.pointer());
            case Struct struct -> struct;
            default -> reference.getClass().isArray() && Array.getLength(reference) > 0 ? reference : null;
        };
    }

    @Nullable
    Allocation find(Object key) {
        @Nullable Allocation[] chains = table;
        Allocation entry = chains[System.identityHashCode(key) & (chains.length - 1)];
        while (entry != null && !entry.refersTo(key)) {
            entry = entry.next;
        }
        return entry;
    }

    @TruffleBoundary
    Allocation of(Object key, @Nullable Node node) {
        Allocation known = find(key);
        return known != null ? known : add(key, node);
    }

    private synchronized Allocation add(Object key, @Nullable Node node) {
        Allocation entry = find(key);
        if (entry == null) {
            if (entries >= table.length) {
                rebuild();
            }
            unchecked = true;
            entry = new Allocation(key, place(node));
            insert(table, entry);
        }
        return entry;
    }

    /** Finding the user's line from within the library takes a walk of the stack, which only the first events are worth. */
    private @Nullable Site place(@Nullable Node node) {
        Site site = Site.around(node);
        if (site != null || walksLeft == 0) {
            return site;
        }
        walksLeft--;
        return Site.running(node);
    }

    private void insert(@Nullable Allocation[] chains, Allocation entry) {
        int index = entry.hash & (chains.length - 1);
        entry.next = chains[index];
        chains[index] = entry;
        entries++;
    }

    /** Leaves out the objects that have been collected, and makes as much room again as the rest takes. */
    private void rebuild() {
        int alive = 0;
        for (Allocation chain : table) {
            for (Allocation entry = chain; entry != null; entry = entry.next) {
                alive += entry.refersTo(null) ? 0 : 1;
            }
        }
        @Nullable Allocation[] chains = new Allocation[Math.max(FIRST_CAPACITY, Integer.highestOneBit(alive) * 4)];
        entries = 0;
        for (Allocation chain : table) {
            Allocation entry = chain;
            while (entry != null) {
                Allocation next = entry.next;
                entry.next = null;
                if (!entry.refersTo(null)) {
                    insert(chains, entry);
                }
                entry = next;
            }
        }
        table = chains;
    }

    void watch(Object owner) {
        Object key = keyOf(owner);
        if (key != null) {
            of(key, null);
        }
    }

    void link(Object array, UntypedBlock block, long offset, @Nullable Node node) {
        Allocation segment = of(array, node);
        segment.block = new WeakReference<>(block);
        segment.offsetInBlock = offset;
    }

    /**
     * Notes that a box, a buffer or a variable's cell is released.
     *
     * @param movedOut whether the object lives on as a value elsewhere, where new pointers may be taken to it
     */
    public void release(Object owner, boolean movedOut, @Nullable Node node) {
        if (entries > 0) {
            releaseIfKnown(owner, movedOut, node);
        }
    }

    @TruffleBoundary
    private void releaseIfKnown(Object owner, boolean movedOut, @Nullable Node node) {
        Object key = keyOf(owner);
        Allocation allocation = key == null ? null : find(key);
        if (allocation != null) {
            UntypedBlock block = allocation.block == null ? null : allocation.block.get();
            end(allocation, node);
            if (block != null) {
                end(block, node);
            }
            if (movedOut) {
                allocation.clear();
            }
        }
    }

    synchronized void end(Allocation allocation, @Nullable Node node) {
        if (allocation.released) {
            throw Stop.undefined("memory is released a second time" + allocation.history(), node);
        }
        allocation.released = true;
        allocation.releasedAt = place(node);
        charge(allocation, -allocation.charge, node);
        if (allocation.address != 0) {
            exposed.computeIfPresent(allocation.address, (address, entry) -> entry.unpinned());
        }
    }

    synchronized void keep(UntypedBlock block) {
        unchecked = true;
        blocks.add(block);
    }

    void end(UntypedBlock block, @Nullable Node node) {
        synchronized (this) {
            end(block.allocation, node);
            blocks.remove(block);
        }
        block.clear();
    }

    /** Counts more bytes for an allocation, or fewer. */
    synchronized void charge(Allocation allocation, long bytes, @Nullable Node node) {
        if (bytes >= 0) {
            heap.charge(bytes, 1, node);
        } else {
            heap.release(-bytes);
        }
        allocation.charge += bytes;
        charged += bytes;
    }

    Heap heap() {
        return heap;
    }

    /** Lets go of everything, as the context closes. */
    public synchronized void clear() {
        exposed.clear();
        blocks.clear();
        table = new Allocation[1];
        entries = 0;
    }
}
