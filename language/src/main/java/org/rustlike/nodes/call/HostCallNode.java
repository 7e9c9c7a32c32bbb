package org.rustlike.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.interop.call.CallToHost;

/** The body of a function that the host supplies: one named in the bindings, or one that is the first argument. */
public final class HostCallNode extends ExprNode {
    private final @Nullable String binding;

    @Child
    private CallToHost call;

    public HostCallNode(@Nullable String binding, CallToHost call) {
        this.binding = binding;
        this.call = call;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        Object[] arguments = frame.getArguments();
        return call.call(
                binding == null ? arguments[0] : RunContext.get(this).bindings().get(binding), arguments);
    }
}
