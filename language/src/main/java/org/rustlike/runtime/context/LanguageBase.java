package org.rustlike.runtime.context;

import com.oracle.truffle.api.ContextThreadLocal;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleLanguage.LanguageReference;
import java.util.concurrent.ScheduledExecutorService;
import org.graalvm.options.OptionDescriptors;
import org.rustlike.runtime.limits.Alarm;
import org.rustlike.runtime.limits.CompilerThreads;
import org.rustlike.runtime.limits.Settings;

/** The part of the language that running code needs: the life of contexts and threads, and the engine's own threads. */
public abstract class LanguageBase extends TruffleLanguage<RunContext> {
    public static final String ID = "rustlike";

    /**
     * Truffle finds a language and its context by the registered class alone. That class stands above every package, so it
     * is found by its name here, and the run time does not depend on the stages that it joins.
     */
    public static final Class<? extends LanguageBase> REGISTERED = load("org.rustlike.language.RustLikeLanguage");

    static final LanguageReference<? extends LanguageBase> REFERENCE = LanguageReference.create(REGISTERED);

    final ContextThreadLocal<ThreadState> threadStates = locals.createContextThreadLocal(ThreadState::new);
    private final CompilerThreads compilerThreads = new CompilerThreads();
    private final ScheduledExecutorService clock = Alarm.newClock();
    private volatile boolean parallelContexts;

    protected LanguageBase() {}

    private static Class<? extends LanguageBase> load(String name) {
        try {
            return Class.forName(name, false, LanguageBase.class.getClassLoader())
                    .asSubclass(LanguageBase.class);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the language's jar is incomplete", e);
        }
    }

    public final CompilerThreads compilerThreads() {
        return compilerThreads;
    }

    @Override
    protected final RunContext createContext(Env env) {
        return new RunContext(this, env, clock);
    }

    void allowParallelContexts() {
        parallelContexts = true;
    }

    /**
     * Truffle does not say which context it asks about. So once any script of the engine has started a thread, it is
     * {@link ScriptThreads} that admits one of the host's threads at a time.
     */
    @Override
    protected final boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return singleThreaded || parallelContexts;
    }

    @Override
    protected final void initializeMultiThreading(RunContext context) {
        context.threads().becomeParallel();
    }

    @Override
    protected final void finalizeContext(RunContext context) {
        context.finish();
    }

    @Override
    protected final void disposeThread(RunContext context, Thread thread) {
        threadStates.get(context.env().getContext(), thread).hostEntry().close();
    }

    @Override
    protected final void disposeContext(RunContext context) {
        context.close();
    }

    @Override
    protected final Object getScope(RunContext context) {
        return context.bindings();
    }

    @Override
    protected final OptionDescriptors getOptionDescriptors() {
        return Settings.descriptors();
    }
}
