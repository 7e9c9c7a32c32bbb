package org.rustlike.nodes;

import com.oracle.truffle.api.nodes.ControlFlowException;
import org.jspecify.annotations.Nullable;

/**
 * The way to one target of {@code break}, {@code continue} or {@code return}; any value has been stored beforehand.
 *
 * <p>The interpreter returns a jump from statement to statement, since a throw would cost it as much as a hundred nodes.
 * It is thrown only out of an operand, and in compiled code, where that becomes a plain branch.
 */
@SuppressWarnings("serial") // Never leaves the function that it belongs to.
public final class Jump extends ControlFlowException {
    static void throwIfAny(@Nullable Jump jump) {
        if (jump != null) {
            throw jump;
        }
    }
}
