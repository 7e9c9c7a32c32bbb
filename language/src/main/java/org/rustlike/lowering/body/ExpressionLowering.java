package org.rustlike.lowering.body;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.Aggregates;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.FrameMemory;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.tree.Effects;
import org.rustlike.nodes.access.CopyNode;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.access.PlaceholderNode;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.intrinsics.ArrayNodes;
import org.rustlike.nodes.limits.LimitNodes;
import org.rustlike.nodes.memory.MemoryNodes;
import org.rustlike.runtime.algorithm.Slices;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Lowers an expression: literals and aggregates here, and the rest through the class for its subject. */
public final class ExpressionLowering {
    private final BodyLowering code;

    ExpressionLowering(BodyLowering code) {
        this.code = code;
    }

    /** See {@link BodyLowering} for what the destination means. */
    ExprNode lower(TExpr expr, @Nullable PlaceRef destination) {
        code.limits.step();
        FrameMemory memory = code.memory;
        long before = memory.mark();
        ExprNode node = byKind(expr, destination);
        if (memory.isCounted()) {
            // The operands and the inner variables are gone. The value stays until its parent is done, unless it is
            // stored.
            Layout layout = code.layout(expr.ty());
            memory.releaseTo(before);
            memory.hold(layout);
            if (destination != null) {
                memory.releaseTo(before);
            }
            if (expr instanceof TExpr.Call) {
                memory.receive(layout);
            }
        }
        return node;
    }

    private ExprNode byKind(TExpr expr, @Nullable PlaceRef destination) {
        return switch (expr) {
            case TExpr.Read read -> code.places.read(read.place(), read.move(), destination);
            case TExpr.Block block -> {
                ExprNode lent = code.loans.lower(block);
                yield lent == null ? code.control.block(block, destination) : code.access.deliver(lent, destination);
            }
            case TExpr.Call call -> code.calls.lower(call, destination);
            case TExpr.Let let -> code.matches.let(let);
            case TExpr.If branch -> code.control.branch(branch, destination);
            case TExpr.Match match -> code.matches.match(match, destination);
            case TExpr.Aggregate aggregate -> aggregate(aggregate, destination);
            case TExpr.Construct construct -> construct(construct, destination);
            case TExpr.Convert convert -> convert(convert, destination);
            case TExpr.Assign assign -> code.assignments.assign(assign);
            case TExpr.CompoundAssign assign -> code.assignments.compoundAssign(assign);
            case TExpr.Loop loop -> code.control.loop(loop, destination);
            case TExpr.For loop -> new ForLoopLowering(code, loop).lower();
            case TExpr.Labelled labelled -> code.control.labelled(labelled, destination);
            case TExpr.Break jump -> code.control.breakOut(jump);
            case TExpr.Continue jump -> code.control.continueLoop(jump);
            case TExpr.Return jump -> code.control.returnFrom(jump);
            case Place place -> code.places.read(place, false, destination);
            default -> {
                BlockBuilder steps = code.frame.open();
                yield steps.finish(code.access.deliver(simple(expr), destination));
            }
        };
    }

    private ExprNode simple(TExpr expr) {
        return switch (expr) {
            case TExpr.Borrow borrow -> code.places.borrow(borrow);
            case TExpr.IntLiteral literal -> integer(code.type(literal.ty()), literal.value());
            case TExpr.Binary binary ->
                OperatorLowering.binary(
                        code,
                        binary.operator(),
                        code.type(binary.left().ty()),
                        code.value(binary.left()),
                        code.type(binary.right().ty()),
                        code.value(binary.right()),
                        binary.span());
            case TExpr.StrLiteral literal -> ConstantNodes.of(Slice.ofText(literal.value()));
            case TExpr.FloatLiteral literal ->
                ConstantNodes.of(
                        code.type(literal.ty()) == Prim.F32
                                ? Float.parseFloat(literal.text())
                                : Double.parseDouble(literal.text()));
            case TExpr.BytesLiteral literal -> ConstantNodes.of(literal.latin1().getBytes(StandardCharsets.ISO_8859_1));
            case TExpr.FnRef function -> ConstantNodes.unit();
            case TExpr.ConstRef constant -> code.lowering.constants().fresh(code, constant);
            case TExpr.ConstParam parameter ->
                integer(code.type(parameter.ty()), ((Ty.Const) code.type(parameter.param())).value());
            case TExpr.Logical logical -> logical(logical);
            case TExpr.Negate negate ->
                OperatorLowering.negate(
                                code, (Prim) code.type(negate.ty()), code.value(negate.operand()), negate.span())
                        .at(code.site(negate.span()));
            case TExpr.Not not -> OperatorLowering.not((Prim) code.type(not.ty()), code.value(not.operand()));
            case TExpr.Repeat repeat -> withinHeapLimit(repeat);
            default -> throw new IllegalStateException("an unfinished expression at " + expr.span());
        };
    }

    /** Generic library code may write an integer literal for any number type. */
    public static ExprNode integer(Ty type, BigInteger value) {
        if (Layouts.isWide(type)) {
            return ConstantNodes.of(Int128.of(value));
        }
        return Layouts.isLong(type)
                ? new ConstantNodes.OfLong(Layouts.intType(type).wrap(value.longValue()))
                : ConstantNodes.of(value.doubleValue());
    }

    private ExprNode logical(TExpr.Logical logical) {
        ExprNode left = code.value(logical.left());
        if (left instanceof ConstantNodes.OfLong known) {
            return (known.value() != 0) == logical.and() ? code.value(logical.right()) : left;
        }
        ExprNode right = code.value(logical.right());
        return logical.and()
                ? new IfNode(left, right, ConstantNodes.of(false))
                : new IfNode(left, ConstantNodes.of(true), right);
    }

    private ExprNode convert(TExpr.Convert convert, @Nullable PlaceRef destination) {
        TExpr operand = convert.operand();
        if (convert.conversion() == TExpr.Conversion.CONSTANT) {
            code.constantBlocks++;
            ExprNode value = lower(operand, destination);
            code.constantBlocks--;
            return value;
        }
        if (convert.conversion().changesNothing()) {
            return lower(operand, destination);
        }
        BlockBuilder steps = code.frame.open();
        if (convert.conversion() == TExpr.Conversion.NEVER) {
            steps.add(code.effect(operand));
            return destination == null ? steps.finish(ConstantNodes.unit()) : steps.finishStatements();
        }
        CastLowering conversions = new CastLowering(code, steps);
        Ty from = code.type(operand.ty());
        Ty to = code.type(convert.ty());
        ExprNode converted =
                switch (convert.conversion()) {
                    case NUMERIC -> conversions.numeric(code.value(operand), from, to);
                    case UNSIZE -> conversions.unsize(code.value(operand), from, to);
                    default -> conversions.functionPointer(code.value(operand), from);
                };
        return steps.finish(code.access.deliver(converted, destination));
    }

    private ExprNode construct(TExpr.Construct construct, @Nullable PlaceRef destination) {
        List<TExpr> values = new ArrayList<>();
        int[] indexes = new int[construct.fields().size()];
        for (TExpr.FieldValue field : construct.fields()) {
            indexes[values.size()] = field.index();
            values.add(field.value());
        }
        return build(code.layout(construct.ty()), construct.variant().index(), indexes, values, destination);
    }

    private ExprNode aggregate(TExpr.Aggregate aggregate, @Nullable PlaceRef destination) {
        List<TExpr> elements = aggregate.elements();
        if (elements.isEmpty() && aggregate.ty() instanceof Ty.Tuple) {
            return ConstantNodes.unit();
        }
        Layout layout = code.layout(aggregate.ty());
        if (layout.form != Form.ARRAY) {
            return build(layout, 0, Aggregates.inOrder(elements.size()), elements, destination);
        }
        BlockBuilder steps = code.frame.open();
        return steps.finish(
                code.access.deliver(array(layout.element().storage, operands(elements, steps)), destination));
    }

    /** An array of constants is built once and copied, so that a long one is no work for the compiler. */
    private static ExprNode array(Storage storage, ExprNode[] elements) {
        Object template = storage.allocate(elements.length);
        for (int i = 0; i < elements.length; i++) {
            if (!(elements[i] instanceof ConstantNodes.Known known)) {
                return new ElementNodes.New(storage, elements);
            }
            storage.set(template, i, known.constant());
        }
        return new CopyNode(Copier.ofArray(storage, elements.length, null), ConstantNodes.of(template));
    }

    /** Builds a struct, tuple, closure or variant; {@code indexes} says which field each value is. */
    ExprNode build(Layout layout, int variant, int[] indexes, List<TExpr> values, @Nullable PlaceRef destination) {
        if (layout.form == Form.NEWTYPE) {
            return lower(values.getFirst(), destination);
        }
        BlockBuilder steps = code.frame.open();
        if (layout.form == Form.UNION) {
            PlaceRef union = steps.spill(
                    Kind.OBJECT,
                    new MemoryNodes.Blank(code.lowering.layouts().dataTypes().of(layout.ty)));
            steps.add(code.access.write(
                    code.access.aggregates().field(union, layout, 0, indexes[0]), code.value(values.getFirst())));
            return steps.finish(code.access.deliver(code.access.read(union), destination));
        }
        if (!(destination instanceof PlaceRef.Split split)) {
            return steps.finish(code.access.deliver(
                    Aggregates.construct(layout, variant, indexes, operands(values, steps)), destination));
        }
        for (int i = 0; i < indexes.length; i++) {
            steps.add(lower(values.get(i), split.fields().get(variant).get(indexes[i])));
        }
        for (int other = 0; other < split.fields().size(); other++) {
            if (other != variant && !(split.tag() instanceof PlaceRef.Exit)) {
                fillUnused(split, other, steps);
            }
        }
        steps.add(code.access.write(split.tag(), new ConstantNodes.OfLong(variant)));
        return steps.finishStatements();
    }

    /** See {@link PlaceholderNode} for why a variant that is not built gets values all the same. */
    private void fillUnused(PlaceRef.Split split, int variant, BlockBuilder steps) {
        List<PlaceRef> fields = split.fields().get(variant);
        for (int i = 0; i < fields.size(); i++) {
            Layout field = split.layout().field(variant, i);
            if (fields.get(i) instanceof PlaceRef.Split inner) {
                for (int each = 0; each < inner.fields().size(); each++) {
                    fillUnused(inner, each, steps);
                }
            } else if (fields.get(i) instanceof PlaceRef.Slot slot && (field.isSlicePointer() || field.isRef())) {
                steps.add(new PlaceholderNode(slot.index(), field.isRef()));
            }
        }
    }

    /**
     * Lowers operands that are evaluated in order. If a later one may panic or jump, the earlier ones wait in slots
     * that the block drops.
     */
    ExprNode[] operands(List<TExpr> operands, BlockBuilder steps) {
        int lastRisky = 0;
        boolean owning = false;
        for (int i = 0; i < operands.size(); i++) {
            if (owning && !Effects.isInert(operands.get(i))) {
                lastRisky = i;
            }
            owning = owning
                    || (i + 1 < operands.size()
                            && code.layout(operands.get(i).ty()).needsDrop());
        }
        ExprNode[] nodes = new ExprNode[operands.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] =
                    lastRisky > 0 && i <= lastRisky ? heldInSlot(operands.get(i), steps) : code.value(operands.get(i));
        }
        return nodes;
    }

    private ExprNode heldInSlot(TExpr operand, BlockBuilder steps) {
        Layout layout = code.layout(operand.ty());
        if (!layout.needsDrop()) {
            return code.access.read(steps.spill(layout.kind(), code.value(operand)));
        }
        PlaceRef slot = steps.ownerSlot();
        steps.add(lower(operand, slot));
        steps.dropAtEnd(
                code.lowering.drops().drop(code.access.take(slot), layout).at(code.site(operand.span())));
        return code.access.take(slot);
    }

    /**
     * One array in a variable may be no larger than the room on the heap. {@link FrameMemory} adds up all the
     * variables.
     */
    private ExprNode withinHeapLimit(TExpr.Repeat repeat) {
        Layout layout = code.layout(repeat.ty());
        BlockBuilder steps = code.frame.open();
        steps.add(code.access
                .accounting()
                .reserve(LimitNodes.Change.REQUIRE, new ConstantNodes.OfLong(layout.length()), layout.element()));
        return steps.finish(repeat(repeat));
    }

    private ExprNode repeat(TExpr.Repeat repeat) {
        Layout layout = code.layout(repeat.ty());
        Layout element = layout.element();
        Storage storage = element.storage;
        long length = layout.length();
        if (element.isCopy() || length <= 1) {
            Copier copier = element.copier();
            ExprNode value = code.value(repeat.element());
            if (length == 0 && element.needsDrop()) {
                value = code.lowering.drops().drop(value, element);
            }
            boolean zero = value instanceof ConstantNodes.Known known
                    && (Values.UNIT.equals(known.constant())
                            || Double.valueOf(0).equals(known.constant()));
            return new OperationNodes.Unary("repeat", value, (node, first) -> {
                        Object array = ArrayNodes.allocate(node, storage, length);
                        if (!zero && length > 0) {
                            Slices.fill(storage, copier, array, 0, (int) length, first);
                        }
                        return array;
                    })
                    .at(code.site(repeat.span()));
        }
        ExprNode array = new OperationNodes.OutOfLine(
                "allocate", new ExprNode[0], arguments -> ArrayNodes.allocate(arguments.node(), storage, length));
        return new ElementNodes.Generate(storage, array, code.value(repeat.element()));
    }
}
