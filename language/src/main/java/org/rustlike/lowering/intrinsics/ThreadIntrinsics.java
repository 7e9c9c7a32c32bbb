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

    static ExprNode loadPointer(IntrinsicCall call) {
        return new AtomicNodes.LoadPointer().on(pointerHolder(call));
    }

    static ExprNode replacePointer(IntrinsicCall call) {
        return new AtomicNodes.ReplacePointer().on(pointerHolder(call), call.value(1), call.value(2));
    }

    private static ExprNode pointerHolder(IntrinsicCall call) {
        if (!(call.target(0) instanceof PlaceRef.Field field) || field.kind() != Kind.OBJECT || field.position() != 0) {
            throw new IllegalStateException("an atomic pointer must be the first object of a struct");
        }
        return call.access.read(field.holder());
    }

    static ExprNode threadStatic(IntrinsicCall call) {
        return call.access.read(call.code.lowering.constants().locatePerThread((Ty.FnItem) call.type(0), call.type(1)));
    }
}
