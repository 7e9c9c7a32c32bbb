package org.rustlike.runtime.limits;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Stop;

/**
 * Counts a context's memory against {@code MaxHeap}. Only code that was lowered for that option reports here.
 *
 * <p>Heap values are <em>charged</em>, at the sizes that Rust gives their types. What Rust keeps elsewhere, such as
 * variables, statics and constants, is <em>reserved</em>, at what it costs the JVM. The first megabytes of that are free,
 * and the rest takes an eighth of its size from the room for the heap.
 */
public final class Heap {
    /** The JVM spends at most this many bytes for each one that is counted. */
    public static final int JVM_BYTES_PER_BYTE = 8;

    private static final long FREE_RESERVE = 8L << 20;

    private final Limit limit;
    private final boolean limited;
    private boolean shared;
    private long room;
    private long reserved;
    private long reservedByFrames;

    public Heap(Limit limit) {
        this.limit = limit;
        this.limited = limit.isSet();
        this.room = limit.amount();
    }

    /** From now on several threads count here, under a lock. */
    public void share() {
        shared = true;
    }

    public boolean isLimited() {
        return limited;
    }

    /** The bytes that are charged. */
    public long live() {
        return limit.amount() - room - costOf(reserved);
    }

    public void setLive(long bytes) {
        room = limit.amount() - bytes - costOf(reserved);
    }

    /** Refuses {@code count} things of {@code size} bytes if there is no room for them, and gives their bytes. */
    public long require(long count, long size, @Nullable Node node) {
        // The size is a constant in compiled code, and so is this quotient.
        if (size > 0 && (count < 0 || count > Long.MAX_VALUE / size || count * size > room)) {
            throw exceeded(node);
        }
        return count * size;
    }

    public void charge(long count, long size, @Nullable Node node) {
        if (limited) {
            change(require(count, size, node), 0, 0, true, node);
        }
    }

    /** Whether {@link #chargeAlone} and {@link #releaseAlone} may be used: a limit is set, and no other thread counts here. */
    public boolean isCountedAlone() {
        return limited && !shared;
    }

    public void chargeAlone(long count, long size, Node node) {
        room -= require(count, size, node);
    }

    public void releaseAlone(long bytes) {
        room += bytes;
    }

    public void release(long bytes) {
        change(-bytes, 0, 0, false, null);
    }

    /** Reserves memory of the JVM, or refuses to. */
    public void reserve(long jvmBytes, @Nullable Node node) {
        change(0, jvmBytes, 0, true, node);
    }

    /** Gives back a reservation, or notes memory that exists already and so cannot be refused. */
    public void changeReserve(long jvmBytes) {
        change(0, jvmBytes, 0, false, null);
    }

    /** Reserves for the variables of a call. */
    public void enterFrame(long jvmBytes, Node node) {
        change(0, jvmBytes, jvmBytes, true, node);
    }

    public void leaveFrame(long jvmBytes) {
        change(0, -jvmBytes, -jvmBytes, false, null);
    }

    private void change(long charged, long jvmBytes, long ofFrames, boolean refusable, @Nullable Node node) {
        if (limited
                && !(shared
                        ? tryLocked(charged, jvmBytes, ofFrames, refusable)
                        : tryChange(charged, jvmBytes, ofFrames, refusable))) {
            throw exceeded(node);
        }
    }

    @TruffleBoundary
    private synchronized boolean tryLocked(long charged, long jvmBytes, long ofFrames, boolean refusable) {
        return tryChange(charged, jvmBytes, ofFrames, refusable);
    }

    private boolean tryChange(long charged, long jvmBytes, long ofFrames, boolean refusable) {
        long cost = jvmBytes == 0 ? charged : charged + costOf(reserved + jvmBytes) - costOf(reserved);
        if (refusable && cost > Math.max(0, room)) {
            return false;
        }
        room -= cost;
        reserved += jvmBytes;
        reservedByFrames += ofFrames;
        return true;
    }

    /** Gives back what a stack overflow kept frames from giving back. No script may be running. */
    public void leaveAllFrames() {
        leaveFrame(reservedByFrames);
    }

    /** How many bytes of the JVM an operation may use for a moment, without reserving them. */
    public long scratchRoom() {
        long mostThatMatters = Integer.MAX_VALUE;
        return Math.max(0, FREE_RESERVE - reserved) + JVM_BYTES_PER_BYTE * Math.min(mostThatMatters, Math.max(0, room));
    }

    /** Refuses a copy that is too large to be made even for a moment. */
    public void requireScratch(long jvmBytes, @Nullable Node node) {
        if (limited && jvmBytes > scratchRoom()) {
            throw exceeded(node);
        }
    }

    private static long costOf(long jvmBytes) {
        return Math.max(0, jvmBytes - FREE_RESERVE) / JVM_BYTES_PER_BYTE;
    }

    private Stop exceeded(@Nullable Node node) {
        CompilerDirectives.transferToInterpreter();
        return limit.exceeded("MaxHeap", "the script needs too much memory", node);
    }
}
