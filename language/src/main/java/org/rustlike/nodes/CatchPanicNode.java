package org.rustlike.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.rustlike.runtime.Panic;
import org.rustlike.runtime.RunContext;

/** Runs a body, and gives whether it ended without a panic. A panic is reported as Rust's hook would. */
public final class CatchPanicNode extends BooleanNode {
    @Child
    private ExprNode body;

    public CatchPanicNode(ExprNode body) {
        this.body = body;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        try {
            body.execute(frame);
            return true;
        } catch (Panic panic) {
            report(panic);
            return false;
        }
    }

    @TruffleBoundary
    private void report(Panic panic) {
        RunContext context = RunContext.get(this);
        context.setPanicMessage(panic.message());
        context.streams().printErr(panic.report("main"));
    }
}
