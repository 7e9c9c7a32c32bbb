package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import org.rustlike.RustLikeLanguage;

/** All that changes while scripts run in one context. Code is shared between contexts, and holds none of it. */
public final class RunContext {
    private static final ContextReference<RunContext> REFERENCE = ContextReference.create(RustLikeLanguage.class);

    /** A value that outlives its scope, and the routine that drops it. */
    private record Kept(Object value, Routine drop) {}

    private final Env env;
    private final Streams streams;
    private final Files files;
    private final HeapTrace heapTrace;
    private final Overflow overflow = new Overflow();
    private final List<Kept> kept = new ArrayList<>();
    private final long started = System.nanoTime();
    private Object[] statics = new Object[0];
    private @Nullable Map<String, String> variables;
    private String programName = "";
    private String panicMessage = "";
    private int unwinding;

    public RunContext(Env env) {
        this.env = env;
        streams = new Streams(env.in(), env.out(), env.err(), env.getOptions().get(Settings.FLUSH_LINES));
        files = new Files(env);
        heapTrace = new HeapTrace(streams);
    }

    public static RunContext get(@Nullable Node node) { return REFERENCE.get(node); }

    public Env env() { return env; }

    public Streams streams() { return streams; }

    public Files files() { return files; }

    public Overflow overflow() { return overflow; }

    public HeapTrace heapTrace() { return heapTrace; }

    /** A clock that never goes back. It starts well above zero, so that a script can subtract from an instant. */
    public long elapsedNanos() { return System.nanoTime() - started + (1L << 60); }

    /** The environment variables. A script changes its own copy. */
    public Map<String, String> variables() {
        if (variables == null) {
            variables = new TreeMap<>(env.getEnvironment());
        }
        return variables;
    }

    /** The program's name, then the application's arguments. */
    public List<String> arguments() {
        return Stream.concat(Stream.of(programName), Arrays.stream(env.getApplicationArguments())).toList();
    }

    public void setProgramName(String name) { programName = name; }

    /** The cell of a static, or null before its first use. */
    public @Nullable Struct staticCell(int number) { return number < statics.length ? (Struct) statics[number] : null; }

    @TruffleBoundary
    public void setStaticCell(int number, Struct cell) {
        if (number >= statics.length) {
            statics = Arrays.copyOf(statics, number + 1);
        }
        statics[number] = cell;
    }

    /** Takes over what a script's {@code fn} captured, until {@link #dropKept}. */
    @TruffleBoundary
    public void keep(Object value, Routine drop) { kept.add(new Kept(value, drop)); }

    public int keptCount() { return kept.size(); }

    /** Drops what was kept since there were {@code count} values, last first. */
    @TruffleBoundary
    public void dropKept(int count) {
        while (kept.size() > count) {
            Kept last = kept.removeLast();
            last.drop.target().call(last.value);
        }
    }

    /** Whether drops are running because of a panic. */
    public boolean isPanicking() { return unwinding > 0; }

    public void enterUnwinding() { unwinding++; }

    public void leaveUnwinding() { unwinding--; }

    /** The message of the panic that a script caught last. */
    public String panicMessage() { return panicMessage; }

    public void setPanicMessage(String message) { panicMessage = message; }

    public void close() { files.closeAll(); }
}
