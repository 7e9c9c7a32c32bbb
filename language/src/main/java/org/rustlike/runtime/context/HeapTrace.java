package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.io.Streams;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Slice;

/**
 * The log of {@code --trace-heap}. An entry is keyed by the Java object that stands for its memory. It gets its number
 * only when the user's code first holds it, so the library's temporary buffers never appear.
 */
public final class HeapTrace {
    private static final class Entry {
        private final int number;
        private String type;
        private String owner;
        private String place;

        Entry(int number, String type, String owner, String place) {
            this.number = number;
            this.type = type;
            this.owner = owner;
            this.place = place;
        }

        String describe() {
            return "#" + number + " " + type + " " + owner + " " + place;
        }
    }

    private final Streams streams;
    private final IdentityHashMap<Object, Entry> live = new IdentityHashMap<>(4);
    private final Set<Object> allocated = Collections.newSetFromMap(new IdentityHashMap<>(4));
    private int numbered;
    private int freed;

    HeapTrace(Streams streams) {
        this.streams = streams;
    }

    /** Starts a call or a drop, and gives what to pass to {@link #leave}. */
    @TruffleBoundary
    public @Nullable Site enter(Node node) {
        ThreadState thread = ThreadState.get(node);
        Site outer = thread.tracedSite;
        thread.tracedSite = site(node);
        return outer;
    }

    @TruffleBoundary
    public void leave(@Nullable Site outer) {
        ThreadState.get(null).tracedSite = outer;
    }

    private static @Nullable Site site(@Nullable Node node) {
        Site own = Site.around(node);
        return own != null ? own : ThreadState.get(null).tracedSite;
    }

    /** Notes memory that someone must release. */
    @TruffleBoundary
    public synchronized void allocate(Object pointer) {
        if (!(memoryOf(pointer) instanceof Long)) {
            allocated.add(memoryOf(pointer));
        }
    }

    /**
     * The object that identifies the memory behind a pointer, which is the same before and after unsizing. For a value
     * without data it is a number.
     */
    public static Object memoryOf(Object pointer) {
        return switch (pointer) {
            case Ref ref -> ref.holder();
            case Slice slice -> slice.array();
            case Dyn dyn -> memoryOf(dyn.pointer());
            default -> pointer;
        };
    }

    /** A buffer has grown or shrunk; its owner stays the same object. */
    @TruffleBoundary
    public synchronized void reallocate(Object from, Object to) {
        allocated.remove(from);
        allocated.add(to);
        Entry entry = live.remove(from);
        if (entry != null) {
            live.put(to, entry);
        }
    }

    /** The user's code holds {@code pointer} as {@code owner}. That is a move only if {@code moves}, and if it was seen before. */
    @TruffleBoundary
    public synchronized void hold(Object pointer, String type, String owner, boolean moves, Node node) {
        Object memory = memoryOf(pointer);
        if (!allocated.contains(memory)) {
            return;
        }
        Entry entry = live.get(memory);
        if (entry == null) {
            entry = new Entry(++numbered, type, owner, place(node));
            live.put(memory, entry);
            streams.printErr("alloc " + entry.describe() + "\n");
        } else if (moves) {
            String from = entry.owner;
            entry.type = type;
            entry.owner = owner;
            entry.place = place(node);
            streams.printErr(
                    "move  #" + entry.number + " " + type + " " + from + " -> " + owner + " " + entry.place + "\n");
        }
    }

    @TruffleBoundary
    public synchronized void free(Object pointer, @Nullable Node node) {
        Object memory = memoryOf(pointer);
        if (!allocated.remove(memory) && !(memory instanceof Long)) {
            throw CompilerDirectives.shouldNotReachHere("memory was released twice");
        }
        Entry entry = live.remove(memory);
        if (entry != null) {
            freed++;
            entry.place = place(node);
            streams.printErr("free  " + entry.describe() + "\n");
        }
    }

    /** Writes the closing line and the objects that are still live, and starts afresh. */
    @TruffleBoundary
    public synchronized void summarise() {
        streams.printErr("heap: " + numbered + " allocated, " + freed + " freed, " + live.size() + " live\n");
        live.values().stream()
                .sorted(Comparator.comparingInt(entry -> entry.number))
                .forEach(entry -> streams.printErr("  live " + entry.describe() + "\n"));
        live.clear();
        numbered = 0;
        freed = 0;
    }

    private static String place(@Nullable Node node) {
        Site site = site(node);
        return site == null ? "(end of program)" : site.fileAndLine();
    }
}
