package org.rustlike.lowering.body;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.FrameBuilder;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.FieldNodes;
import org.rustlike.nodes.arithmetic.LogicNodes;
import org.rustlike.nodes.call.CallNodes;
import org.rustlike.nodes.call.DropNodes;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.control.ScopeNode;
import org.rustlike.nodes.control.WhileNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.core.SlotNodes;
import org.rustlike.nodes.limits.TracedNode;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;
import org.rustlike.runtime.value.Worklist;
import org.rustlike.types.Instance;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Makes drop glue: for each type that needs it, a routine that takes a value and drops it. */
public final class DropGlue {
    private final Lowering lowering;
    private final Layouts layouts;
    private final Map<Ty, Routine> routines = new HashMap<>();

    DropGlue(Lowering lowering) {
        this.lowering = lowering;
        this.layouts = lowering.layouts();
    }

    /** Drops what {@code value} gives, unless that is null. The type must need it. */
    public ExprNode drop(ExprNode value, Layout layout) {
        ExprNode drop =
                new DropNodes.Drop(layout.ty instanceof Ty.Adt adt ? adt.def().name() : "", value, glue(layout));
        return layouts.options().traceHeap() ? new TracedNode(drop) : drop;
    }

    /** As {@link #drop}, but leaves it to the context. */
    ExprNode postpone(ExprNode value, Layout layout) {
        TypeView type = lowering.view(layout.ty);
        return new OperationNodes.OutOfLine("keep", new ExprNode[] {value}, arguments -> {
            arguments.context().kept().keepVariable(type, arguments.object(0));
            return Values.UNIT;
        });
    }

    Routine glue(Layout layout) {
        boolean wrapper = layout.form == Form.NULLABLE
                || (layout.form == Form.NEWTYPE && lowering.program().destructor(layout.ty) == null);
        if (wrapper || (layout.form == Form.BOX && !layouts.accounts())) {
            return glue(wrapper ? layout.field(layout.variants().size() - 1, 0) : layout.element());
        }
        Routine routine = routines.get(layout.ty);
        if (routine == null) {
            routine = lowering.lazily(() -> lower(layout));
            routines.put(layout.ty, routine);
        }
        return routine;
    }

    private RootNode lower(Layout layout) {
        FrameBuilder frame = new FrameBuilder();
        PlaceAccess access = new PlaceAccess(frame, layouts);
        BlockBuilder steps = frame.open();
        PlaceRef value = steps.spill(Kind.OBJECT, new SlotNodes.Argument(0));
        ExprNode body =
                switch (layout.form) {
                    case DYN -> new DropNodes.Hidden(access.read(value));
                    case SLICE -> new DropNodes.Elements(access.read(value), glue(layout.element()));
                    case ARRAY, BUFFER, BOX -> {
                        if (isPlainBox(layout)) {
                            yield plainBox(layout, value, access, frame, steps);
                        }
                        ExprNode contents = contents(layout, value, access);
                        yield layout.form != Form.ARRAY && layouts.accounts()
                                ? new ScopeNode(contents, new ExprNode[] {
                                    layout.form == Form.BOX
                                            ? access.accounting().release(access.take(value), layout.element())
                                            : access.accounting()
                                                    .releaseBuffer(access.take(value), layout.element(), false)
                                })
                                : contents;
                    }
                    default -> {
                        if (layouts.hasPointers()
                                && Types.is(layout.ty, LangItem.VEC)
                                && layout.element().needsDrop()) {
                            steps.add(forgetSpare(access.read(value)));
                        }
                        yield fields(layout, value, access, frame, steps);
                    }
                };
        return lowering.root(frame, "drop " + lowering.program().typeName(layout.ty, false), null, steps.finish(body));
    }

    /** Unsafe code may leave values beyond a vector's length, which are not the vector's to drop. */
    private static ExprNode forgetSpare(ExprNode vector) {
        return new OperationNodes.Unary("forget spare", vector, (node, value) -> {
            Struct vec = (Struct) value;
            if (vec.getObject(0) instanceof Object[] places) {
                for (long i = vec.firstWord(); i < places.length; i++) {
                    places[(int) i] = null;
                }
            }
            return Values.UNIT;
        });
    }

    /** Whether dropping a box of a struct or enum only tells the heap's count, so that order does not matter and nothing panics. */
    private boolean isPlainBox(Layout layout) {
        return layout.form == Form.BOX
                && !layouts.options().traceHeap()
                && (layout.element().form == Form.STRUCT || layout.element().form == Form.ENUM)
                && layouts.isSized(layout.element().ty)
                && !layouts.contents().runsDestructor(layout.ty)
                && lowering.program().destructor(layout.element().ty) == null;
    }

    /**
     * Follows the fields of the box's own type by a loop, so a list or tree that needs no stack without {@code MaxHeap}
     * needs none with it. The last field goes first: a tree that was built by recursion is then read in one sweep of memory.
     */
    @SuppressWarnings("ReferenceEquality") // A type has one routine.
    private ExprNode plainBox(
            Layout layout, PlaceRef next, PlaceAccess access, FrameBuilder frame, BlockBuilder steps) {
        Layout element = layout.element();
        long links = element.variants().stream()
                .mapToLong(variant -> variant.fields().stream()
                        .filter(field -> field.needsDrop() && glue(field) == glue(layout))
                        .count())
                .max()
                .orElse(0);
        PlaceRef waiting = links < 2
                ? PlaceRef.NOWHERE
                : steps.spill(
                        Kind.OBJECT,
                        new OperationNodes.Unary("worklist", ConstantNodes.unit(), (node, unit) -> new Worklist()));
        int start = frame.now();
        BlockBuilder round = frame.open();
        PlaceRef box = round.spill(Kind.OBJECT, access.accounting().release(access.take(next), element));
        PlaceRef content = boxContent(box, element);
        for (int variant = 0; variant < element.variants().size(); variant++) {
            List<ExprNode> drops = new ArrayList<>();
            boolean followed = false;
            for (int i = element.variants().get(variant).fields().size() - 1; i >= 0; i--) {
                Layout field = element.field(variant, i);
                if (!field.needsDrop()) {
                    continue;
                }
                PlaceRef value = access.aggregates().field(content, element, variant, i);
                if (glue(field) != glue(layout)) {
                    drops.addFirst(drop(access.read(value), field));
                } else {
                    drops.addFirst(
                            followed ? putAside(value, waiting, access) : access.write(next, access.read(value)));
                    followed = true;
                }
            }
            if (!drops.isEmpty()) {
                ExprNode chosen = inVariant(content, element, variant, BlockBuilder.of(drops), access);
                // The content of a box that is a cell may have been moved out.
                round.add(
                        content instanceof PlaceRef.Target
                                ? new IfNode(
                                        new LogicNodes.IsPresent(access.read(content)), chosen, ConstantNodes.unit())
                                : chosen);
            }
        }
        if (links >= 2) {
            ExprNode latest =
                    new OperationNodes.Unary("pop", access.read(waiting), (node, list) -> ((Worklist) list).pop());
            round.add(new IfNode(
                    new LogicNodes.IsPresent(access.read(next)), ConstantNodes.unit(), access.write(next, latest)));
        }
        ExprNode body = round.finishStatements();
        return links == 0
                ? body
                : new WhileNode(
                        new LogicNodes.IsPresent(access.read(next)),
                        body,
                        frame.liveSlots(),
                        frame.usedSince(start, false));
    }

    private static ExprNode putAside(PlaceRef box, PlaceRef waiting, PlaceAccess access) {
        ExprNode push = new OperationNodes.Binary(
                "push", access.read(waiting), access.read(box), (node, list, part) -> ((Worklist) list).push(part));
        return new IfNode(new LogicNodes.IsPresent(access.read(box)), push, ConstantNodes.unit());
    }

    private PlaceRef boxContent(PlaceRef box, Layout element) {
        return layouts.isBareInBox(element.ty) ? box : PlaceAccess.target(box, element, false);
    }

    private static ExprNode inVariant(PlaceRef value, Layout layout, int variant, ExprNode drops, PlaceAccess access) {
        return layout.form == Form.ENUM
                ? new IfNode(access.aggregates().isVariant(value, layout, variant), drops, ConstantNodes.unit())
                : drops;
    }

    private ExprNode contents(Layout layout, PlaceRef value, PlaceAccess access) {
        Layout element = layout.element();
        if (!element.needsDrop()) {
            return ConstantNodes.unit();
        }
        if (layout.form == Form.BOX) {
            return drop(access.read(boxContent(value, element)), element);
        }
        return new DropNodes.Elements(CastLowering.wholeSlice(access.read(value), element.storage), glue(element));
    }

    /** The type's own destructor, and then, even if that panics, its fields in order. */
    private ExprNode fields(
            Layout layout, PlaceRef argument, PlaceAccess access, FrameBuilder frame, BlockBuilder steps) {
        Instance.Function destructor =
                layout.ty instanceof Ty.Adt ? lowering.program().destructor(layout.ty) : null;
        PlaceRef value = argument;
        if (destructor != null && !layout.ownPointer) {
            value = PlaceRef.inCell(
                    steps.spill(Kind.OBJECT, FieldNodes.New.cell(Kind.OBJECT, access.read(argument))), Kind.OBJECT);
        }
        List<ExprNode> variants = new ArrayList<>();
        for (int variant = 0; variant < layout.variants().size(); variant++) {
            BlockBuilder scope = frame.open();
            List<Layout> fields = layout.variants().get(variant).fields();
            for (int i = fields.size() - 1; i >= 0; i--) {
                if (fields.get(i).needsDrop()) {
                    PlaceRef field = access.aggregates().field(value, layout, variant, i);
                    scope.dropAtEnd(drop(access.take(field), fields.get(i)));
                }
            }
            boolean needed = scope.hasDrops();
            ExprNode drops = scope.finishStatements();
            if (needed) {
                variants.add(inVariant(value, layout, variant, drops, access));
            }
        }
        if (destructor == null) {
            return BlockBuilder.of(variants);
        }
        ExprNode call = new CallNodes.Direct(
                "drop", lowering.routine(destructor), new ExprNode[] {access.borrow(value, layout)});
        return variants.isEmpty() ? call : new ScopeNode(call, variants.toArray(new ExprNode[0]));
    }
}
