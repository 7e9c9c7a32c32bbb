package org.rustlike.lowering.body;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.Aggregates;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.place.PlaceRef.Slot;
import org.rustlike.lowering.place.PlaceRef.Split;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.control.CountNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Kind;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Types;

/** Lowers one {@code for} loop: by counting, where it runs over a range or a slice, and else by calling {@code next}. */
final class ForLoopLowering {
    /** How a loop gets its next item: by a condition, or by a statement that jumps out if there is none. */
    private record Step(ExprNode node, boolean jumps, PlaceRef item) {}

    private final BodyLowering code;
    private final TExpr.For loop;
    private final Layout iterator;
    private final ControlFlowLowering.Target end;
    private int start;

    ForLoopLowering(BodyLowering code, TExpr.For loop) {
        this.code = code;
        this.loop = loop;
        this.end = code.control.breakTarget(loop.label(), PlaceRef.NOWHERE);
        this.iterator = code.layout(loop.iterator().ty());
    }

    ExprNode lower() {

        BlockBuilder scope = code.frame.open();
        Step step = isRange() ? countRange(scope) : isSliceIterator() ? countSlice(scope) : callNext(scope);
        code.inliner.enterLoop();
        ExprNode body = code.control.counted(body(step.item()), loop.span());
        code.inliner.leaveLoop();
        return end.around(scope.finish(
                step.jumps()
                        ? code.control.repeat(
                                ConstantNodes.of(true), BlockBuilder.of(List.of(step.node(), body)), start)
                        : code.control.repeat(step.node(), body, start)));
    }

    private boolean isRange() {
        return Types.is(iterator.ty, LangItem.RANGE)
                && Layouts.elementOf(iterator.ty) instanceof Prim prim
                && prim.isInteger()
                && Layouts.isLong(prim);
    }

    private boolean isSliceIterator() {
        return (Types.is(iterator.ty, LangItem.SLICE_ITER) || Types.is(iterator.ty, LangItem.SLICE_ITER_MUT))
                && iterator.isSplittable();
    }

    private List<PlaceRef> splitIterator(BlockBuilder scope) {
        Split split = (Split) scope.room(iterator);
        scope.add(code.lower(loop.start(), split));
        start = code.frame.now();
        return split.fields().getFirst();
    }

    private Step countRange(BlockBuilder scope) {
        List<PlaceRef> fields = splitIterator(scope);
        Slot item = scope.slot(Kind.LONG);
        boolean unsigned = Layouts.intType(Layouts.elementOf(iterator.ty)) == IntType.U64;
        return new Step(
                new CountNode(((Slot) fields.get(0)).index(), ((Slot) fields.get(1)).index(), item.index(), unsigned),
                false,
                item);
    }

    private Step countSlice(BlockBuilder scope) {
        List<PlaceRef> fields = splitIterator(scope);
        Slot index = scope.slot(Kind.LONG);
        Layout element = code.lowering.layouts().of(Layouts.elementOf(iterator.ty));
        PlaceRef at = new PlaceRef.Element(fields.get(0), index, Indexing.UNCHECKED_SLICE, element.storage, null);
        ExprNode count =
                new CountNode(((Slot) fields.get(1)).index(), ((Slot) fields.get(2)).index(), index.index(), false);
        return new Step(
                count,
                false,
                Types.is(iterator.ty, LangItem.SLICE_ITER_MUT)
                                || (code.lowering.layouts().keepsPlaces() && !element.ownPointer)
                        ? new PlaceRef.Borrowed(at, element)
                        : at);
    }

    /**
     * Tries first to hold the iterator's fields in slots. If {@code next} turns out to need a pointer to it, lowers the
     * loop's head again with the iterator as an object.
     */
    private Step callNext(BlockBuilder scope) {
        if (iterator.isSplittable()) {
            PlaceRef split = scope.room(iterator);
            code.locals.alias(loop.iterator(), split);
            Step step = next(scope, code.lower(loop.start(), split));
            if (step != null) {
                return step;
            }
        }
        code.locals.declare(loop.iterator(), scope, loop.span().atEnd(), false);
        return Objects.requireNonNull(next(
                scope, code.locals.initialise(loop.iterator(), destination -> code.lower(loop.start(), destination))));
    }

    private @Nullable Step next(BlockBuilder scope, ExprNode initialisation) {
        start = code.frame.now();
        Layout option = code.layout(loop.next().ty());
        code.inliner.enterLoop();
        boolean jumps = code.optionJumps.suits(loop.next());
        PlaceRef next = jumps ? code.optionJumps.room(option, end, scope) : scope.room(option);
        BlockBuilder steps = code.frame.open();
        steps.add(code.lower(loop.next(), next));
        code.inliner.leaveLoop();
        Aggregates aggregates = code.access.aggregates();
        ExprNode node = jumps ? steps.finishStatements() : steps.finish(aggregates.isVariant(next, option, 1));
        if (code.access.borrowedFromFrame()) {
            return null;
        }
        scope.add(initialisation);
        return new Step(node, jumps, aggregates.field(next, option, 1, 0));
    }

    private ExprNode body(PlaceRef found) {
        ControlFlowLowering.Target next = code.control.continueTarget(loop.label());
        BlockBuilder round = code.frame.open();
        PlaceRef item = found;
        Layout layout = code.layout(loop.item().ty());
        boolean owned = layout.needsDrop() || code.usage.isPointedAt(loop.item());
        if (owned) {
            code.locals.declare(loop.item(), round, loop.span().atEnd(), false);
            round.add(code.locals.initialise(
                    loop.item(), destination -> code.access.transfer(found, layout, true, destination, round)));
            item = code.locals.location(loop.item());
        }
        return next.around(
                round.finish(code.matches.arm(loop.arm(), loop.arm().pattern(), item, !owned, PlaceRef.NOWHERE)));
    }
}
