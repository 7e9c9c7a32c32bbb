package org.rustlike.nodes.intrinsics;

import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.runtime.interop.call.ForeignOperations;
import org.rustlike.runtime.type.TypeView;

/** The intrinsic {@code foreign}: one operation of the {@code polyglot} module. */
public final class ForeignNode extends OutOfLineNode {
    private final TypeView operandType;
    private final TypeView resultType;

    public ForeignNode(TypeView operandType, TypeView resultType) {
        this.operandType = operandType;
        this.resultType = resultType;
    }

    @Override
    protected @Nullable Object run(Arguments arguments) {
        return ForeignOperations.perform(
                arguments.context(),
                arguments.text(0),
                arguments.object(1),
                arguments.text(2),
                operandType,
                arguments.object(3),
                resultType);
    }
}
