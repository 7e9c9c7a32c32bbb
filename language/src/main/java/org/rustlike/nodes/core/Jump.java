package org.rustlike.nodes.core;

import com.oracle.truffle.api.nodes.ControlFlowException;
import org.jspecify.annotations.Nullable;

/**
 * A {@code break}, {@code continue} or {@code return} on its way to its target. There is one object for each target,
 * and any value has been stored beforehand. The interpreter returns it from statement to statement, since a throw would
 * cost as much as a hundred nodes. It is thrown only out of an operand, and in compiled code, where the throw becomes a
 * plain branch.
 */
@SuppressWarnings("serial") // Never leaves the function that it belongs to.
public final class Jump extends ControlFlowException {
    public static void throwIfAny(@Nullable Jump jump) {
        if (jump != null) {
            throw jump;
        }
    }
}
