package org.rustlike.nodes.limits;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.context.HeapTrace;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.Site;

/** Tells the heap trace which line is running while its child does, as walking the stack for each release would take long. */
public final class TracedNode extends ExprNode {
    @Child
    private ExprNode child;

    public TracedNode(ExprNode child) {
        this.child = child;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        HeapTrace trace = RunContext.get(this).heapTrace();
        Site outer = trace.enter(this);
        try {
            return child.execute(frame);
        } finally {
            trace.leave(outer);
        }
    }
}
