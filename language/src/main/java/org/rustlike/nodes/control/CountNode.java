package org.rustlike.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.rustlike.nodes.core.BooleanNode;

/** The condition of a counted loop: if the counter is below the limit, hands it out and adds one. */
public final class CountNode extends BooleanNode {
    private final int counter;
    private final int limit;
    private final int item;
    private final boolean unsigned;

    /** The first three are slots. */
    public CountNode(int counter, int limit, int item, boolean unsigned) {
        this.counter = counter;
        this.limit = limit;
        this.item = item;
        this.unsigned = unsigned;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        long at = frame.getLongStatic(counter);
        long end = frame.getLongStatic(limit);
        if (unsigned ? Long.compareUnsigned(at, end) >= 0 : at >= end) {
            return false;
        }
        frame.setLongStatic(item, at);
        frame.setLongStatic(counter, at + 1);
        return true;
    }
}
