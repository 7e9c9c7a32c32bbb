package org.rustlike.lowering.intrinsics;

import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.AtomicNodes;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Struct;
import org.rustlike.types.Ty;

/** Lowers the intrinsics for threads that need more than their operands' values. */
final class ThreadIntrinsics {
    private ThreadIntrinsics() {}

    static ExprNode atomic(IntrinsicCall call, AtomicNodes.Operation operation) {
        if (!(call.target(0) instanceof PlaceRef.Field word)
                || word.kind() != Kind.LONG
                || word.position() >= Struct.ATOMIC_WORDS) {
            throw new IllegalStateException("an atomic operation needs one of the first words of a struct");
        }
        ExprNode[] operands = new ExprNode[call.argumentCount() - 1];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = call.value(i + 1);
        }
        return new AtomicNodes.Access(operation, call.access.read(word.holder()), word.position(), operands);
    }

    static ExprNode threadStatic(IntrinsicCall call) {
        return call.access.read(call.code.lowering.constants().locatePerThread((Ty.FnItem) call.type(0), call.type(1)));
    }
}
