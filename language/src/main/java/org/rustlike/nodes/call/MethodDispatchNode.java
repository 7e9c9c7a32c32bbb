package org.rustlike.nodes.call;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.MethodTable;

/** The inline cache of a call on a trait object. It puts the receiver in the first of the arguments. */
@GenerateInline(false)
abstract class MethodDispatchNode extends Node {
    final int method;
    private final Dyn.Passing passing;

    MethodDispatchNode(int method, Dyn.Passing passing) {
        this.method = method;
        this.passing = passing;
    }

    abstract @Nullable Object execute(MethodTable table, Object pointer, Object[] arguments);

    @Specialization(guards = "table == known", limit = "5")
    final @Nullable Object doKnown(
            MethodTable table,
            Object pointer,
            Object[] arguments,
            @Cached("table") MethodTable known,
            @Cached("create(known.method(method).target())") DirectCallNode call) {
        arguments[0] = known.pass(pointer, passing);
        return call.call(arguments);
    }

    @Specialization(replaces = "doKnown")
    final @Nullable Object doAny(MethodTable table, Object pointer, Object[] arguments, @Cached IndirectCallNode call) {
        arguments[0] = table.pass(pointer, passing);
        return call.call(table.method(method).target(), arguments);
    }
}
