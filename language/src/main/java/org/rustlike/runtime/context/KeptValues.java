package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.type.TypeView;

/**
 * Values that outlive their scope and are dropped later by the context: what a script's {@code fn} captured, and the
 * variables that a script's value may refer to.
 */
public final class KeptValues {
    /** What the JVM spends on listing one value. */
    private static final int ENTRY_BYTES = 64;

    private record Kept(TypeView type, Object value, long charged, long reserved) {}

    private final Heap heap;
    private final List<Kept> values = new ArrayList<>();
    /** The list's size, which compiled code reads without a call. */
    private int count;

    private int countBeforeScript;

    KeptValues(Heap heap) {
        this.heap = heap;
    }

    public int count() {
        return count;
    }

    /** Notes that a script starts, and gives {@link #count}. */
    public int beginScript() {
        countBeforeScript = count;
        return count;
    }

    /** Takes over the closure of a script's {@code fn}, which counts for {@code bytes} of the heap. */
    @TruffleBoundary
    public synchronized void keepCaptures(TypeView type, Object closure, long bytes) {
        heap.charge(1, bytes, null);
        add(count, new Kept(type, closure, bytes, ENTRY_BYTES));
    }

    /** Takes over a variable of the script that is running. Variables are dropped in the order in which they come. */
    @TruffleBoundary
    public synchronized void keepVariable(TypeView type, Object value) {
        add(
                Math.min(countBeforeScript, count),
                new Kept(
                        type,
                        value,
                        0,
                        heap.isLimited() ? ENTRY_BYTES + type.tools().jvmBytes() : 0));
    }

    private void add(int index, Kept value) {
        heap.reserve(value.reserved, null);
        values.add(index, value);
        count++;
    }

    /** Drops what was kept since there were {@code remaining} values, last first. No other thread may be running. */
    @TruffleBoundary
    public void dropDownTo(int remaining) {
        while (count > remaining) {
            Kept last = takeLast();
            heap.release(last.charged);
            heap.changeReserve(-last.reserved);
            last.type.tools().drop(last.value);
        }
    }

    /** A drop may start a thread. */
    private synchronized Kept takeLast() {
        return values.remove(--count);
    }

    /** The heap bytes that the values lead to, leaving out what is in {@code seen}. */
    long reachableBytes(Set<Object> seen) {
        long bytes = 0;
        for (Kept each : values) {
            bytes += each.charged + each.type.tools().reachableBytes(each.value, seen);
        }
        return bytes;
    }

    void clear() {
        values.clear();
        count = 0;
    }
}
