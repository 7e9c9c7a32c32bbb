package org.rustlike.runtime.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.io.Environment;
import org.rustlike.runtime.io.FileAccess;
import org.rustlike.runtime.io.Streams;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.limits.Limits;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.memory.Allocations;
import org.rustlike.runtime.sync.WaitQueues;
import org.rustlike.runtime.value.Values;

/**
 * What changes while scripts run in one context, and is the same for all its threads; {@link ThreadState} has the rest.
 * Code is shared between contexts, and reads none of this but through here.
 */
public final class RunContext {
    private static final ContextReference<RunContext> REFERENCE = ContextReference.create(LanguageBase.REGISTERED);

    private final Env env;
    private final ScheduledExecutorService clock;
    private final Limits limits;
    private final Heap heap;
    private final Allocations allocations;
    private final Streams streams;
    private final FileAccess files;
    private final Environment environment;
    private final HeapTrace heapTrace;
    private final Statics statics;
    private final KeptValues kept;
    private final Bindings bindings = new Bindings();
    private final HostHoldings holdings = new HostHoldings();
    private final long hashSeed = new SplittableRandom().nextLong();
    private final WaitQueues waitQueues = new WaitQueues();
    private final ScriptThreads threads;
    private volatile @Nullable Routine panicHook;
    private @Nullable ReplSession session;

    RunContext(LanguageBase language, Env env, ScheduledExecutorService clock) {
        this.env = env;
        this.clock = clock;
        limits = new Limits(env.getOptions());
        heap = new Heap(env.getOptions().get(Settings.MAX_HEAP));
        allocations = new Allocations(heap);
        streams = new Streams(
                env.in(), env.out(), env.err(), env.getOptions().get(Settings.FLUSH_LINES), limits, waitQueues);
        files = new FileAccess(env, heap);
        environment = new Environment(env, heap);
        heapTrace = new HeapTrace(streams);
        statics = new Statics(heap);
        kept = new KeptValues(heap);
        threads = new ScriptThreads(this, language, waitQueues);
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

    public Allocations allocations() {
        return allocations;
    }

    public Streams streams() {
        return streams;
    }

    public FileAccess files() {
        return files;
    }

    public Environment environment() {
        return environment;
    }

    public HeapTrace heapTrace() {
        return heapTrace;
    }

    public Statics statics() {
        return statics;
    }

    public KeptValues kept() {
        return kept;
    }

    public Bindings bindings() {
        return bindings;
    }

    public HostHoldings holdings() {
        return holdings;
    }

    public ScriptThreads threads() {
        return threads;
    }

    public WaitQueues waitQueues() {
        return waitQueues;
    }

    /** Has the parts that are too busy to lock for one thread start locking. */
    void share() {
        heap.share();
        streams.share();
    }

    @Nullable
    Routine panicHook() {
        return panicHook;
    }

    /** Sets what runs at each panic, in place of printing its message. Its source can be called from then on. */
    public void setPanicHook(@Nullable Routine hook) {
        holdings.expose();
        panicHook = hook;
    }

    ScheduledExecutorService clock() {
        return clock;
    }

    /** The secret that keeps a stranger from choosing keys that collide in this context's hash maps. */
    public long hashSeed() {
        return hashSeed;
    }

    /** The state of this context's interactive sources, which the first of them starts. */
    public ReplSession session(Supplier<ReplSession> start) {
        if (session == null) {
            session = start.get();
        }
        return session;
    }

    /**
     * Drops what was kept since there were {@code count} values, unless a function that uses it may still be called: because
     * the host has got hold of something since {@link HostHoldings#exposures} was {@code exposures}, through a static, or by a thread.
     */
    public void dropKeptIfUnreachable(int count, long exposures) {
        if (holdings.exposures() == exposures && !statics.anyMutable() && !threads.anyRunning()) {
            kept.dropDownTo(count);
        }
    }

    /** A stopped script drops nothing, so the count starts again from what outlives it. */
    @TruffleBoundary
    void recountHeap() {
        if (heap.isLimited()) {
            Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            heap.leaveAllFrames();
            heap.setLive(kept.reachableBytes(seen)
                    + statics.reachableBytes(seen)
                    + environment.chargedBytes()
                    + allocations.chargedBytes());
        }
    }

    /** Ends the threads, which may use what is dropped next, and then those that the drops have started. */
    void finish() {
        threads.close();
        try {
            dropLeftovers();
        } finally {
            threads.close();
        }
    }

    /** Drops what the host still holds, and what the scripts' functions captured. A drop that fails is reported. */
    private void dropLeftovers() {
        if (session != null) {
            session.end();
        }
        if (kept.count() == 0 && !holdings.hasDroppable()) {
            return;
        }
        try {
            HostEntry.get(null).run(() -> {
                while (holdings.hasDroppable() || kept.count() > 0) {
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
                kept.dropDownTo(kept.count() - 1);
            }
        } catch (AbstractTruffleException failure) {
            if (HostEntry.isStop(failure)) {
                throw failure;
            }
            if (failure instanceof Panic panic) {
                PanicState panics = ThreadState.get(null).panics();
                panics.announce(panic);
                panics.report(panic);
            } else {
                streams.printErr("error: " + failure.getMessage() + "\n");
            }
        }
    }

    /** The host may keep a closed context, so this lets go of all that a script has made. */
    void close() {
        statics.close();
        files.closeAll();
        kept.clear();
        allocations.clear();
        holdings.clear();
        bindings.clear();
        environment.clear();
        panicHook = null;
        session = null;
    }
}
