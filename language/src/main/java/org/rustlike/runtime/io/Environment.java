package org.rustlike.runtime.io;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.limits.Heap;

/** What a process gets from outside: its arguments, its environment variables and a clock. */
public final class Environment {
    /** What the JVM spends on one variable besides its text. */
    private static final int VARIABLE_BYTES = 128;

    private final Env env;
    private final Heap heap;
    private final long started = System.nanoTime();
    /** The heap bytes that each variable counts for, if a script has set it. */
    private final Map<String, Long> charged = new HashMap<>();

    private @Nullable Map<String, String> variables;
    private String programName = "";

    public Environment(Env env, Heap heap) {
        this.env = env;
        this.heap = heap;
    }

    /** A clock that never goes back. It starts well above zero, so that a script can subtract from an instant. */
    public long elapsedNanos() {
        return System.nanoTime() - started + (1L << 60);
    }

    public synchronized String variable(String name, String otherwise) {
        return variables().getOrDefault(name, otherwise);
    }

    /** The environment variables as they are now. */
    public synchronized Map<String, String> snapshot() {
        return new TreeMap<>(variables());
    }

    /** A script changes its context's own copy. */
    private Map<String, String> variables() {
        if (variables == null) {
            variables = new TreeMap<>(env.getEnvironment());
        }
        return variables;
    }

    /** Sets a variable, or with null removes it. What a script sets counts toward its heap. */
    public synchronized void setVariable(String name, @Nullable String value) {
        Long old = charged.remove(name);
        if (old != null) {
            heap.release(old);
            heap.changeReserve(-VARIABLE_BYTES);
        }
        variables().remove(name);
        if (value != null) {
            long bytes = (long) name.length() + value.length();
            heap.charge(bytes, 1, null);
            heap.reserve(VARIABLE_BYTES, null);
            charged.put(name, bytes);
            variables().put(name, value);
        }
    }

    /** The heap bytes that the variables count for. */
    public synchronized long chargedBytes() {
        return charged.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The program's name, then the application's arguments. */
    public List<String> arguments() {
        return Stream.concat(Stream.of(programName), Arrays.stream(env.getApplicationArguments()))
                .toList();
    }

    public void setProgramName(String name) {
        programName = name;
    }

    public synchronized void clear() {
        charged.clear();
        variables = null;
    }
}
