package org.rustlike.lowering.place;

import org.rustlike.lowering.layout.CodeOptions;
import org.rustlike.lowering.layout.HeapSize;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.limits.LimitNodes;
import org.rustlike.nodes.limits.LimitNodes.Change;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Kind;

/** Reports allocations and releases to the heap's count and to its trace. With neither, nodes pass through unchanged. */
public final class HeapAccounting {
    private final PlaceAccess access;
    private final FrameBuilder frame;
    private final Layouts layouts;
    private final CodeOptions options;

    HeapAccounting(PlaceAccess access, FrameBuilder frame, Layouts layouts) {
        this.access = access;
        this.frame = frame;
        this.layouts = layouts;
        this.options = layouts.options();
    }

    /** Counts the allocation of a value of layout {@code target}. The node gives the pointer unchanged. */
    public ExprNode acquire(ExprNode pointer, Layout target) {
        return report(pointer, Change.CHARGE, target, false);
    }

    /** Counts the release of a value of layout {@code target}. The node gives the pointer unchanged. */
    public ExprNode release(ExprNode pointer, Layout target) {
        return report(ending(pointer, false), Change.RELEASE, target, false);
    }

    /** As {@link #release}, for a box whose content is moved out. */
    ExprNode vacate(ExprNode pointer, Layout target) {
        return report(ending(pointer, true), Change.RELEASE, target, false);
    }

    /** Tells the raw pointers into some memory that it is gone. {@code movedOut} says that its object lives on as a value. */
    public ExprNode ending(ExprNode owner, boolean movedOut) {
        return layouts.hasPointers() ? new AddressNodes.Release(movedOut).on(owner) : owner;
    }

    public ExprNode acquireBuffer(ExprNode array, Layout element) {
        return report(array, Change.CHARGE, element, true);
    }

    public ExprNode releaseBuffer(ExprNode array, Layout element, boolean movedOut) {
        return report(ending(array, movedOut), Change.RELEASE, element, true);
    }

    /** Counts room for some elements before it is allocated, and gives their number. */
    public ExprNode reserve(Change change, ExprNode count, Layout element) {
        if (!options.countHeap()) {
            return count;
        }
        BlockBuilder steps = frame.openAround();
        PlaceRef held = steps.spill(Kind.LONG, count);
        steps.add(new LimitNodes.Count(change, access.read(held), HeapSize.ofElement(layouts, element.ty)));
        return steps.finish(access.read(held));
    }

    /** Reports an allocation or release to {@code --trace-heap}, but not to the count for {@code MaxHeap}. */
    public ExprNode trace(ExprNode pointer, Change change) {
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
        BlockBuilder steps = frame.openAround();
        PlaceRef held = steps.spill(Kind.OBJECT, pointer);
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

    private void countTail(PlaceRef value, Layout layout, Change change, BlockBuilder steps) {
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
