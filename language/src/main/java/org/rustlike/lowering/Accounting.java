package org.rustlike.lowering;

import org.rustlike.lowering.Layout.Form;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ElementNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.LimitNodes;
import org.rustlike.nodes.LimitNodes.Change;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.runtime.Dyn;
import org.rustlike.runtime.Kind;

/** Reports allocations and releases to the heap's count and to its trace. With neither, nodes pass through unchanged. */
final class Accounting {
    private final Access access;
    private final FrameBuilder frame;
    private final Layouts layouts;
    private final CodeOptions options;

    Accounting(Access access, FrameBuilder frame, Layouts layouts) {
        this.access = access;
        this.frame = frame;
        this.layouts = layouts;
        this.options = layouts.options();
    }

    /** Gives a new pointer to a value of layout {@code target}. */
    ExprNode acquire(ExprNode pointer, Layout target) {
        return report(pointer, Change.CHARGE, target, false);
    }

    /** Gives a pointer whose memory is released. */
    ExprNode release(ExprNode pointer, Layout target) {
        return report(pointer, Change.RELEASE, target, false);
    }

    ExprNode acquireBuffer(ExprNode array, Layout element) {
        return report(array, Change.CHARGE, element, true);
    }

    ExprNode releaseBuffer(ExprNode array, Layout element) {
        return report(array, Change.RELEASE, element, true);
    }

    /** Counts room for some elements before it is allocated, and gives their number. */
    ExprNode reserve(Change change, ExprNode count, Layout element) {
        if (!options.countHeap()) {
            return count;
        }
        Sequence steps = frame.openAround();
        Location held = steps.spill(Kind.LONG, count);
        steps.add(new LimitNodes.Count(change, access.read(held), HeapSize.ofElement(layouts, element.ty)));
        return steps.finish(access.read(held));
    }

    /** Tells the trace alone. */
    ExprNode trace(ExprNode pointer, Change change) {
        if (!options.traceHeap()) {
            return pointer;
        }
        return new OperationNodes.OutOfLine("trace", new ExprNode[] {pointer}, arguments -> {
            if (change == Change.CHARGE) {
                arguments.context().heapTrace().allocate(arguments.object(0));
            } else {
                arguments.context().heapTrace().free(arguments.object(0), arguments.node());
            }
            return arguments.object(0);
        });
    }

    private ExprNode report(ExprNode pointer, Change change, Layout layout, boolean buffer) {
        if (!options.countHeap()) {
            return trace(pointer, change);
        }
        Sequence steps = frame.openAround();
        Location held = steps.spill(Kind.OBJECT, pointer);
        if (buffer) {
            steps.add(new LimitNodes.Count(
                    change,
                    new ElementNodes.ArrayLength(layout.storage, access.read(held)),
                    HeapSize.ofElement(layouts, layout.ty)));
        } else {
            steps.add(new LimitNodes.Count(change, new ConstantNodes.OfLong(1), HeapSize.of(layouts, layout.ty)));
            countTail(held, layout, change, steps);
        }
        return steps.finish(trace(access.read(held), change));
    }

    private void countTail(Location value, Layout layout, Change change, Sequence steps) {
        if (layout.form == Form.SLICE) {
            steps.add(new LimitNodes.Count(
                    change,
                    new ElementNodes.SliceLength(access.read(value)),
                    HeapSize.ofElement(layouts, layout.element().ty)));
        } else if (layout.form == Form.DYN) {
            steps.add(new LimitNodes.Count(
                    change,
                    new OperationNodes.Unary(
                            "size",
                            access.read(value),
                            (node, object) -> ((Dyn) object).table().heapSize()),
                    1));
        } else if (!layouts.isSized(layout.ty)) {
            int last = layout.variants().getFirst().fields().size() - 1;
            countTail(access.aggregates().field(value, layout, 0, last), layout.field(0, last), change, steps);
        }
    }
}
