package org.rustlike.nodes;

import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.interop.Foreign;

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
        return Foreign.perform(
                arguments.context(),
                arguments.text(0),
                arguments.object(1),
                arguments.text(2),
                operandType,
                arguments.object(3),
                resultType);
    }
}
