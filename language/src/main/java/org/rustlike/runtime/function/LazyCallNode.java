package org.rustlike.runtime.function;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;

/** A direct call whose routine is lowered when the call first runs. */
public final class LazyCallNode extends Node {
    private final Routine routine;

    @Child
    private @Nullable DirectCallNode call;

    public LazyCallNode(Routine routine) {
        this.routine = routine;
    }

    public Routine routine() {
        return routine;
    }

    public @Nullable Object call(Object[] arguments) {
        DirectCallNode linked = call;
        if (linked == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            linked = insert(DirectCallNode.create(routine.target()));
            call = linked;
        }
        return linked.call(arguments);
    }
}
