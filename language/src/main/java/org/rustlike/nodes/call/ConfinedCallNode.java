package org.rustlike.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.function.LazyCallNode;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Struct;

/**
 * Script rule 8: every {@code fn} pointer may go to another thread, so one whose captures may not is checked when it is
 * called. This is the body of the routine that stands in front of such a function.
 */
public final class ConfinedCallNode extends ExprNode {
    private static final Shape CONFINED = new Shape(1, 1);

    @Child
    private LazyCallNode function;

    public ConfinedCallNode(Routine function) {
        this.function = new LazyCallNode(function);
    }

    /** The environment for that routine: the captures, and the number of the running thread. */
    public static Struct confine(Node node, Object captures) {
        Struct confined = CONFINED.allocate();
        confined.setLong(0, ThreadState.get(node).identity().number());
        confined.setObject(0, captures);
        return confined;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        Object[] arguments = frame.getArguments().clone();
        Struct confined = (Struct) arguments[0];
        if (confined.firstWord() != ThreadState.get(this).identity().number()) {
            throw Panic.at(
                    this, "this function captures a value that is not `Send + Sync`, so no other thread may call it");
        }
        arguments[0] = confined.firstObject();
        return function.call(arguments);
    }
}
