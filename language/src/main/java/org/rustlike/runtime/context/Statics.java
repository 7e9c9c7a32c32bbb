package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.type.Footprint;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Struct;

/**
 * One context's statics, and those constants that are too large to stay in the code after the context has closed; or one
 * thread's locals. Threads find a value without a lock. If two work one out at once, the first stands.
 */
public final class Statics {
    /** The largest constant that contexts share if {@code MaxHeap} is set. It costs about as much as the code around it. */
    private static final long MAX_SHARED_IF_LIMITED = 1 << 10;

    private static final long MAX_SHARED = 1 << 16;

    /** A program that has values here, and the memory that is reserved for them. */
    private static final class Registration extends WeakReference<StaticTable> {
        private long reserved;
        private boolean mutable;

        Registration(StaticTable table, ReferenceQueue<StaticTable> queue) {
            super(table, queue);
        }
    }

    /** The values of one program in one context. Each is at position 0 of a cell. */
    static final class Cells {
        private final StaticTable table;
        private final Registration registration;
        private final IdentityHashMap<Struct, TypeView> mutableTypes = new IdentityHashMap<>(2);
        private final Set<Object> constants = Collections.newSetFromMap(new IdentityHashMap<>(2));
        private Struct[] bySlot = new Struct[0];

        private Cells(StaticTable table, Registration registration) {
            this.table = table;
            this.registration = registration;
        }
    }

    private final Heap heap;
    private final Set<Registration> programs = new HashSet<>();
    private final ReferenceQueue<StaticTable> collected = new ReferenceQueue<>();
    /** The values that were used last. Most contexts run one program, and so never look further. */
    private @Nullable Cells latest;

    private int mutablePrograms;

    Statics(Heap heap) {
        this.heap = heap;
    }

    /** The cell of a static or constant; null before its first use in this context. */
    public @Nullable Struct cell(StaticTable table, int slot) {
        Cells cells = latest;
        if (cells == null || cells.table != table) {
            cells = find(table);
        }
        if (cells == null) {
            return null;
        }
        Struct[] bySlot = cells.bySlot;
        return slot < bySlot.length ? bySlot[slot] : null;
    }

    @TruffleBoundary
    private synchronized @Nullable Cells find(StaticTable table) {
        Cells cells = programs.isEmpty() ? null : table.byContext.get(this);
        if (cells != null) {
            latest = cells;
        }
        return cells;
    }

    /** Gives a static its first value, and returns its cell. */
    @TruffleBoundary
    public synchronized Struct initialise(StaticTable table, int slot, TypeView type, @Nullable Object value) {
        Struct first = cell(table, slot);
        if (first != null) {
            return first;
        }
        Struct cell = Shape.CELL.allocate();
        cell.set(type.kind(), 0, value);
        adopt(table, slot, type, cell);
        return cell;
    }

    /** Counts a cell that outlives the call as a static. Its memory is reserved by its type, as its value may change. */
    @TruffleBoundary
    public synchronized void adopt(StaticTable table, int slot, TypeView type, Struct cell) {
        Struct old = cell(table, slot);
        Cells cells = store(
                table,
                slot,
                cell,
                old == null && heap.isLimited() ? type.tools().jvmBytes() : 0);
        cells.mutableTypes.remove(old);
        cells.mutableTypes.put(cell, type);
        mutablePrograms += cells.registration.mutable ? 0 : 1;
        cells.registration.mutable = true;
    }

    /** Whether a constant is small enough to stay in the code, and leads to none that is not. */
    @TruffleBoundary
    public synchronized boolean mayShare(StaticTable table, @Nullable Object constant) {
        long most = heap.isLimited() ? MAX_SHARED_IF_LIMITED : MAX_SHARED;
        Cells cells = find(table);
        boolean[] leadsToLarge = {false};
        long bytes = Footprint.of(
                constant, part -> leadsToLarge[0] |= cells != null && cells.constants.contains(part), most);
        return bytes <= most && !leadsToLarge[0];
    }

    /** Keeps a constant that {@link #mayShare} has refused, as an object in its cell, and gives the one that stands. */
    @TruffleBoundary
    public synchronized @Nullable Object keepConstant(StaticTable table, int slot, @Nullable Object constant) {
        Struct first = cell(table, slot);
        if (first != null) {
            return first.getObject(0);
        }
        Cells known = find(table);
        long bytes = heap.isLimited()
                ? Footprint.of(constant, part -> known != null && known.constants.contains(part), Long.MAX_VALUE)
                : 0;
        Struct cell = Shape.CELL.allocate();
        cell.setObject(0, constant);
        store(table, slot, cell, bytes).constants.add(constant);
        return constant;
    }

    private Cells store(StaticTable table, int slot, Struct cell, long jvmBytes) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            forget((Registration) gone);
        }
        heap.reserve(jvmBytes, null);
        Cells cells = find(table);
        if (cells == null) {
            cells = new Cells(table, new Registration(table, collected));
            programs.add(cells.registration);
            table.byContext.put(this, cells);
        }
        cells.registration.reserved += jvmBytes;
        Struct[] bySlot = slot < cells.bySlot.length ? cells.bySlot : Arrays.copyOf(cells.bySlot, 2 * slot + 1);
        // A thread that finds the cell must find its value too.
        VarHandle.releaseFence();
        bySlot[slot] = cell;
        cells.bySlot = bySlot;
        return cells;
    }

    private void forget(Registration program) {
        if (programs.remove(program)) {
            heap.changeReserve(-program.reserved);
            mutablePrograms -= program.mutable ? 1 : 0;
        }
    }

    public boolean has(StaticTable table) {
        return find(table) != null;
    }

    /** Whether some static can change, and so may have been given a script's function. */
    public boolean anyMutable() {
        return mutablePrograms > 0;
    }

    /** Lets go of a program's values, and says whether there were any. As in Rust, statics are not dropped. */
    public synchronized boolean release(StaticTable table) {
        Cells cells = find(table);
        latest = null;
        if (cells != null) {
            table.byContext.remove(this);
            forget(cells.registration);
        }
        return cells != null;
    }

    /** The heap bytes that the statics lead to, leaving out what is in {@code seen}. */
    synchronized long reachableBytes(Set<Object> seen) {
        long bytes = 0;
        for (Registration program : programs) {
            StaticTable table = program.get();
            Cells cells = table == null ? null : table.byContext.get(this);
            if (cells == null) {
                continue;
            }
            for (Map.Entry<Struct, TypeView> each : cells.mutableTypes.entrySet()) {
                TypeView type = each.getValue();
                bytes += type.tools().reachableBytes(each.getKey().get(type.kind(), 0), seen);
            }
        }
        return bytes;
    }

    synchronized void close() {
        for (Registration program : List.copyOf(programs)) {
            StaticTable table = program.get();
            if (table != null) {
                release(table);
            }
        }
    }
}
