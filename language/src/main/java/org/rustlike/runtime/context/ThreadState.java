package org.rustlike.runtime.context;

import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.error.StackOverflowTrace;

/** What changes on one thread of one context while a script runs. No other thread touches it, so it needs no lock. */
public final class ThreadState {
    private final RunContext context;
    private final StackOverflowTrace overflow = new StackOverflowTrace();
    private final HostEntry hostEntry;
    private int callDepth;
    private int unwinding;
    private String lastText = "";

    ThreadState(RunContext context) {
        this.context = context;
        this.hostEntry = new HostEntry(context, this);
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

    /** Notes that the stack is empty. A stack overflow can keep a frame from counting itself out. */
    void leaveAllCalls() {
        callDepth = 0;
        unwinding = 0;
    }

    /** The answer of the latest intrinsic that gives both a status and a text. */
    public String lastText() {
        return lastText;
    }

    public void setLastText(String text) {
        lastText = text;
    }
}
