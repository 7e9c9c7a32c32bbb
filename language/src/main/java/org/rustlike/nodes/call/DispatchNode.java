package org.rustlike.nodes.call;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.function.Routine;

/** The inline cache of a call through a {@code fn} pointer. */
@GenerateInline(false)
abstract class DispatchNode extends Node {
    abstract @Nullable Object execute(Routine routine, Object[] arguments);

    @Specialization(guards = "routine == known", limit = "3")
    static @Nullable Object doKnown(
            Routine routine,
            Object[] arguments,
            @Cached("routine") Routine known,
            @Cached("create(known.target())") DirectCallNode call) {
        return call.call(arguments);
    }

    @Specialization(replaces = "doKnown")
    static @Nullable Object doAny(Routine routine, Object[] arguments, @Cached IndirectCallNode call) {
        return call.call(routine.target(), arguments);
    }
}
