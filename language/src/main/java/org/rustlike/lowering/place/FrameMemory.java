package org.rustlike.lowering.place;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.rustlike.lowering.layout.JvmSize;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.limits.LimitNodes;
import org.rustlike.types.eval.NativeSize;

/**
 * Works out the most that one function's variables and operands can cost the JVM at one time, for {@code MaxHeap}. Rust
 * keeps them on the stack, but here an array or a struct is an object, and a few of them can be very large.
 */
public final class FrameMemory {
    /** Less than this is about what a call takes of the thread's stack, which has a limit of its own. */
    private static final long NEGLIGIBLE = 512;

    private final Layouts layouts;
    private final Set<Layout> copiesCounted = new HashSet<>();
    private long held;
    private long peak;
    private long copies;

    public FrameMemory(Layouts layouts) {
        this.layouts = layouts;
    }

    public boolean isCounted() {
        return layouts.options().countHeap();
    }

    /** A moment to give to {@link #releaseTo}. */
    public long mark() {
        return held;
    }

    /** Notes that the values which have come since {@code mark} are gone. */
    public void releaseTo(long mark) {
        held = mark;
    }

    /** Notes that one more value is in use. */
    public void hold(Layout layout) {
        if (isCounted()) {
            held = NativeSize.plus(held, JvmSize.of(layouts, layout));
            peak = Math.max(peak, held);
        }
    }

    /** Notes that a call gives a value of this layout. A reference to an array in it may be to a copy that nothing else pays for. */
    public void receive(Layout layout) {
        if (copiesCounted.add(layout)) {
            copies = NativeSize.plus(copies, JvmSize.withCopies(layouts, layout) - JvmSize.of(layouts, layout));
        }
    }

    /** Lowers code that reserves its own memory when it starts: a function's body, or a constant, which runs only once. */
    public ExprNode reserving(Supplier<ExprNode> lower) {
        long outerHeld = held;
        long outerPeak = peak;
        held = 0;
        peak = 0;
        ExprNode node = lower.get();
        long bytes = NativeSize.plus(peak, copies);
        held = outerHeld;
        peak = outerPeak;
        return bytes <= NEGLIGIBLE || node instanceof ConstantNodes.Known
                ? node
                : new LimitNodes.ReserveFrame(bytes, node);
    }
}
