package org.rustlike.runtime.context;

import com.oracle.truffle.api.nodes.Node;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.error.StackOverflowTrace;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.function.Routine;

/** What changes on one thread of one context while a script runs. No other thread touches it, so it needs no lock. */
public final class ThreadState {
    private final RunContext context;
    private final StackOverflowTrace overflow = new StackOverflowTrace();
    private final HostEntry hostEntry;
    private final PanicState panics;
    private ScriptThread identity;
    private int callDepth;
    private String lastText = "";
    /** The call or drop that {@link HeapTrace} names for what the library does. */
    @Nullable
    Site tracedSite;

    ThreadState(RunContext context, Thread thread) {
        this.context = context;
        this.identity = context.threads().main();
        this.panics = new PanicState(context, this);
        this.hostEntry = new HostEntry(context, this, thread);
        context.threads().register(hostEntry);
    }

    /** Compiled code must pass a node, which makes the language a constant. */
    public static ThreadState get(@Nullable Node node) {
        return LanguageBase.REFERENCE.get(node).threadStates.get();
    }

    public HostEntry hostEntry() {
        return hostEntry;
    }

    public StackOverflowTrace overflow() {
        return overflow;
    }

    /** Counts a call against {@code MaxCallDepth}. */
    public void enterCall(Node node) {
        context.limits().requireDepth(callDepth, node);
        callDepth++;
    }

    public void leaveCall() {
        callDepth--;
    }

    public PanicState panics() {
        return panics;
    }

    public ScriptThread identity() {
        return identity;
    }

    void become(ScriptThread thread) {
        identity = thread;
    }

    /** Runs all that a thread has to do, and then drops its locals, as Rust does also after a panic or an exit. */
    public <T> T runToEnd(Supplier<T> work) {
        T result;
        try {
            result = work.get();
        } catch (Panic panic) {
            panics.announce(panic);
            dropLocals();
            throw panic;
        } catch (Stop stop) {
            if (stop.isOrderlyExit()) {
                hostEntry.requireRunning();
                dropLocals();
            }
            throw stop;
        }
        dropLocals();
        return result;
    }

    private void dropLocals() {
        try {
            for (Routine next = identity.nextDestructor(); next != null; next = identity.nextDestructor()) {
                next.target().call();
            }
        } catch (Panic panic) {
            panics.announce(panic);
            throw panics.abort(panic, "fatal runtime error: thread local panicked on drop, aborting");
        }
    }

    /** Runs an outermost call as if on a new thread, which has this name and locals of its own. */
    public <T> T runAsNewThread(String name, Supplier<T> work) {
        ScriptThread own = identity;
        identity = context.threads().standIn(name);
        try {
            return hostEntry.run(() -> runToEnd(work));
        } finally {
            context.threads().forget(identity);
            identity = own;
        }
    }

    /** Notes that the stack is empty. A stack overflow can keep a frame from counting itself out. */
    void leaveAllCalls() {
        callDepth = 0;
        panics.reset();
        context.streams().abandonLocks(identity.number());
    }

    /** The answer of the latest intrinsic that gives both a status and a text. */
    public String lastText() {
        return lastText;
    }

    public void setLastText(String text) {
        lastText = text;
    }
}
