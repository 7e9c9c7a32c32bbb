package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.RustLikeLanguage;
import org.rustlike.runtime.interop.Bindings;
import org.rustlike.runtime.interop.Holdings;

/** All that changes while scripts run in one context. Code is shared between contexts, and holds none of it. */
public final class RunContext {
    private static final ContextReference<RunContext> REFERENCE = ContextReference.create(RustLikeLanguage.class);

    /** What a script's {@code fn} captured, which outlives its scope. {@code bytes} are for the closure itself. */
    private record Kept(TypeView type, Object value, long bytes) {}

    private final Env env;
    private final Limits limits;
    private final Heap heap;
    private final Streams streams;
    private final Files files;
    private final HeapTrace heapTrace;
    private final Boundary boundary = new Boundary(this);
    private final Overflow overflow = new Overflow();
    private final Bindings bindings = new Bindings();
    private final Holdings holdings = new Holdings();
    private final List<Kept> kept = new ArrayList<>();
    private final Map<Integer, TypeView> staticTypes = new HashMap<>();
    private final long started = System.nanoTime();
    private Object[] statics = new Object[0];
    private int keptCount;
    private int keptBeforeScript;
    private @Nullable Map<String, String> variables;
    private String programName = "";
    private int unwinding;

    private @Nullable Conversation conversation;

    public RunContext(Env env) {
        this.env = env;
        limits = new Limits(env);
        heap = new Heap(env.getOptions().get(Settings.MAX_HEAP));
        streams = new Streams(env.in(), env.out(), env.err(), env.getOptions().get(Settings.FLUSH_LINES), limits);
        files = new Files(env);
        heapTrace = new HeapTrace(streams);
    }

    public static RunContext get(@Nullable Node node) {
        return REFERENCE.get(node);
    }

    public Env env() {
        return env;
    }

    public Limits limits() {
        return limits;
    }

    public Heap heap() {
        return heap;
    }

    public Streams streams() {
        return streams;
    }

    public Files files() {
        return files;
    }

    public HeapTrace heapTrace() {
        return heapTrace;
    }

    public Boundary boundary() {
        return boundary;
    }

    public Overflow overflow() {
        return overflow;
    }

    public Bindings bindings() {
        return bindings;
    }

    public @Nullable Conversation conversation() {
        return conversation;
    }

    public void startConversation(Conversation started) {
        conversation = started;
    }

    public Holdings holdings() {
        return holdings;
    }

    /** A clock that never goes back. It starts well above zero, so that a script can subtract from an instant. */
    public long elapsedNanos() {
        return System.nanoTime() - started + (1L << 60);
    }

    /** The environment variables. A script changes its own copy. */
    public Map<String, String> variables() {
        if (variables == null) {
            variables = new TreeMap<>(env.getEnvironment());
        }
        return variables;
    }

    /** Sets a variable, or with null removes it. What a script adds counts toward its heap. */
    public void setVariable(String name, @Nullable String value) {
        String old = variables().get(name);
        long growth = (value == null ? 0L : name.length() + value.length())
                - (old == null ? 0L : name.length() + old.length());
        heap.charge(Math.max(0, growth), 1, null);
        variables().compute(name, (key, previous) -> value);
    }

    /** The program's name, then the application's arguments. */
    public List<String> arguments() {
        return Stream.concat(Stream.of(programName), Arrays.stream(env.getApplicationArguments()))
                .toList();
    }

    public void setProgramName(String name) {
        programName = name;
    }

    /** The cell of a static, or null before its first use. */
    public @Nullable Struct staticCell(int number) {
        return number < statics.length ? (Struct) statics[number] : null;
    }

    @TruffleBoundary
    public Struct setStatic(int number, TypeView type, @Nullable Object value) {
        Struct cell = Shape.CELL.allocate();
        cell.set(type.kind(), 0, value);
        if (number >= statics.length) {
            statics = Arrays.copyOf(statics, number + 1);
        }
        statics[number] = cell;
        staticTypes.put(number, type);
        return cell;
    }

    /** Takes over what a script's {@code fn} captured, until {@link #dropKept}. */
    @TruffleBoundary
    public void keep(TypeView type, Object value, long bytes) {
        heap.charge(1, bytes, null);
        kept.add(new Kept(type, value, bytes));
        keptCount++;
    }

    /** Notes that a script starts, and gives {@link #keptCount}. */
    public int beginScript() {
        keptBeforeScript = keptCount;
        return keptCount;
    }

    /** Takes over a variable that the script's value may refer to. Variables are dropped in the order in which they come. */
    @TruffleBoundary
    public void keepVariable(TypeView type, Object value) {
        kept.add(Math.min(keptBeforeScript, keptCount++), new Kept(type, value, 0));
    }

    public int keptCount() {
        return keptCount;
    }

    /** Drops what was kept since there were {@code count} values, last first. */
    @TruffleBoundary
    public void dropKept(int count) {
        while (keptCount > count) {
            Kept last = kept.remove(--keptCount);
            heap.release(last.bytes);
            last.type.tools().drop(last.value);
        }
    }

    /** As {@link #dropKept}, unless the host may have got hold of a function since {@link Holdings#exposures} was so. */
    public void dropKeptIfUnreachable(int count, long exposures) {
        if (keptCount > count && holdings.exposures() == exposures && statics.length == 0) {
            dropKept(count);
        }
    }

    /** A stopped script drops nothing, so the count starts again from what outlives it. */
    @TruffleBoundary
    void recountHeap() {
        if (!heap.isLimited()) {
            return;
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        long live = 0;
        for (Kept each : kept) {
            live += each.bytes + each.type.tools().reachableBytes(each.value, seen);
        }
        for (Map.Entry<Integer, TypeView> each : staticTypes.entrySet()) {
            live += each.getValue()
                    .tools()
                    .reachableBytes(
                            ((Struct) statics[each.getKey()])
                                    .get(each.getValue().kind(), 0),
                            seen);
        }
        heap.setLive(live);
    }

    /** Whether drops are running because of a panic. */
    public boolean isPanicking() {
        return unwinding > 0;
    }

    public void enterUnwinding() {
        unwinding++;
    }

    public void leaveUnwinding() {
        unwinding--;
    }

    /** Drops what the host still holds, and what the scripts' functions captured. A drop that fails is reported. */
    public void finish() {
        if (conversation != null) {
            conversation.end();
        }
        if (keptCount == 0 && !holdings.hasDroppable()) {
            return;
        }
        try {
            boundary.run(() -> {
                while (holdings.hasDroppable() || keptCount > 0) {
                    dropOneLeftover();
                }
                return Values.UNIT;
            });
        } catch (Stop stop) {
            streams.printErr(stop.isExit() ? "" : "error: " + stop.getMessage() + "\n");
        }
    }

    private void dropOneLeftover() {
        try {
            if (holdings.hasDroppable()) {
                holdings.dropLatest();
            } else {
                dropKept(keptCount - 1);
            }
        } catch (AbstractTruffleException failure) {
            if (Boundary.isStop(failure)) {
                throw failure;
            }
            streams.printErr(
                    failure instanceof Panic panic ? panic.report("main") : "error: " + failure.getMessage() + "\n");
        }
    }

    public void close() {
        limits.close();
        files.closeAll();
    }
}
