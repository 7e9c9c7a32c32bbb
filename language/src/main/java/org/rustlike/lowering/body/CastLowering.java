package org.rustlike.lowering.body;

import java.math.BigInteger;
import java.util.List;
import org.rustlike.lowering.layout.HeapSize;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layout.Form;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.Aggregates;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.ElementNodes;
import org.rustlike.nodes.access.Indexing;
import org.rustlike.nodes.arithmetic.FloatFunctionNode;
import org.rustlike.nodes.arithmetic.FloatNodes;
import org.rustlike.nodes.arithmetic.IntegerNodes;
import org.rustlike.nodes.call.ConfinedCallNode;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.nodes.memory.WindowNodes;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.MethodTable;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Lowers casts and coercions. */
public final class CastLowering {
    private final BodyLowering code;
    private final Layouts layouts;
    private final BlockBuilder steps;

    public CastLowering(BodyLowering code, BlockBuilder steps) {
        this.code = code;
        this.layouts = code.lowering.layouts();
        this.steps = steps;
    }

    ExprNode numeric(ExprNode value, Ty from, Ty to) {
        if (from.equals(to)) {
            return value;
        }
        if (from instanceof Ty.Adt enumeration) {
            Layout layout = layouts.of(from);
            return discriminant(
                    code.access.aggregates().tag(PlaceRef.of(layout.kind(), value), layout), enumeration, (Prim) to);
        }
        Prim source = (Prim) from;
        Prim target = (Prim) to;
        ExprNode converted = source.isFloat()
                ? fromFloat(value, target)
                : Layouts.isWide(source)
                        ? fromWide(value, source.isSigned(), target)
                        : fromLong(value, Layouts.intType(source), target);
        return OperatorLowering.fold(converted, value);
    }

    /** The discriminant of the variant that {@code tag} numbers, cast to {@code to}. */
    public ExprNode discriminant(ExprNode tag, Ty.Adt type, Prim to) {
        List<VariantDef> variants = type.def().variants();
        Storage storage = layouts.of(to).storage;
        Object table = storage.allocate(variants.size());
        boolean counted = true;
        for (VariantDef variant : variants) {
            BigInteger value = code.program.discriminant(variant);
            counted &= value.equals(BigInteger.valueOf(variant.index()));
            storage.set(
                    table, variant.index(), ((ConstantNodes.Known) ExpressionLowering.integer(to, value)).constant());
        }
        if (counted) {
            return numeric(tag, variants.size() <= Byte.MAX_VALUE ? Prim.U8 : Prim.U32, to);
        }
        return OperatorLowering.fold(
                new ElementNodes.Read(Indexing.UNCHECKED_ARRAY, storage, ConstantNodes.of(table), tag), tag);
    }

    private static ExprNode fromLong(ExprNode value, IntType from, Prim to) {
        if (to.isFloat()) {
            return new FloatNodes.FromInteger(from, to == Prim.F32, value);
        }
        if (Layouts.isWide(to)) {
            return new OperationNodes.Unary(
                    "widen", value, (node, number) -> Int128.of((long) number, from.isSigned()));
        }
        IntType target = Layouts.intType(to);
        boolean sameSign = from.isSigned() == target.isSigned();
        boolean fits = sameSign ? from.bits() <= target.bits() : !from.isSigned() && from.bits() < target.bits();
        return fits || target.bits() == 64 ? value : new IntegerNodes.Wrap(target, value);
    }

    private static ExprNode fromFloat(ExprNode value, Prim to) {
        if (to.isFloat()) {
            return to == Prim.F64 ? value : new FloatFunctionNode(FloatFunctionNode.Operation.IDENTITY, true, value);
        }
        if (Layouts.isWide(to)) {
            boolean signed = to.isSigned();
            return new OperationNodes.Unary(
                    "saturate", value, (node, number) -> Int128.saturate((double) number, signed));
        }
        return new FloatNodes.ToInteger(Layouts.intType(to), value);
    }

    private static ExprNode fromWide(ExprNode value, boolean signed, Prim to) {
        if (to.isFloat()) {
            return new OperationNodes.Unary(
                    "to float", value, (node, number) -> ((Int128) number).toFloat(signed, to == Prim.F32));
        }
        if (Layouts.isWide(to)) {
            return value;
        }
        IntType target = Layouts.intType(to);
        return new OperationNodes.Unary("truncate", value, (node, number) -> target.wrap(((Int128) number).low()));
    }

    /** Converts a pointer, or a struct that holds one, whose target becomes unsized. */
    public ExprNode unsize(ExprNode value, Ty from, Ty to) {
        if (from.equals(to)) {
            return value;
        }
        if (Types.isRawPointer(from)) {
            return unsizeRaw(value, layouts.of(Layouts.elementOf(from)), layouts.of(Layouts.elementOf(to)));
        }
        boolean box = Types.is(from, LangItem.BOX);
        if (from instanceof Ty.Ref || box || Types.is(from, LangItem.POINTER)) {
            Layout target = layouts.of(Layouts.elementOf(from));
            boolean isValue = box
                    ? layouts.isBareInBox(target.ty)
                    : from instanceof Ty.Ref reference && !reference.mutable() && !layouts.isRef(reference);
            return unsizePointer(
                    isValue ? PlaceAccess.pointerTo(value, target) : value, target, layouts.of(Layouts.elementOf(to)));
        }
        Layout source = layouts.of(from);
        Layout result = layouts.of(to);
        if (source.form == Form.NEWTYPE || source.isEmpty()) {
            return source.isEmpty() ? value : unsize(value, source.field(0, 0).ty, result.field(0, 0).ty);
        }
        PlaceRef held = steps.spill(source.kind(), value);
        if (!Types.is(from, LangItem.OPTION)) {
            return rebuild(held, source, result, 0);
        }
        BlockBuilder inner = code.frame.open();
        ExprNode some = inner.finish(new CastLowering(code, inner).rebuild(held, source, result, 1));
        return new IfNode(
                code.access.aggregates().isVariant(held, source, 1),
                some,
                Aggregates.construct(result, 0, new int[0], new ExprNode[0]));
    }

    private ExprNode unsizeRaw(ExprNode pointer, Layout source, Layout result) {
        if (!layouts.isSized(source.ty)) {
            return pointer;
        }
        if (result.core().form == Form.STRUCT) {
            ExprNode struct = code.access.borrow(
                    code.access.rawPlaces().target(PlaceRef.of(Kind.OBJECT, pointer), source, null), source);
            return new AddressNodes.FromReference(layouts.dataTypes().of(result.ty), false)
                    .on(unsizePointer(struct, source, result));
        }
        Layout from = source;
        for (Layout to = result; to.form == Form.NEWTYPE; to = to.field(0, 0)) {
            from = from.field(0, 0);
        }
        Object metadata = result.core().form == Form.DYN ? code.lowering.table(from.ty) : (Object) from.length();
        return new AddressNodes.WithMetadata().on(pointer, ConstantNodes.of(metadata));
    }

    private ExprNode rebuild(PlaceRef held, Layout source, Layout result, int variant) {
        ExprNode[] fields = new ExprNode[source.variants().get(variant).fields().size()];
        for (int i = 0; i < fields.length; i++) {
            ExprNode field = code.access.read(code.access.aggregates().field(held, source, variant, i));
            fields[i] = unsize(field, source.field(variant, i).ty, result.field(variant, i).ty);
        }
        return Aggregates.construct(result, variant, Aggregates.inOrder(fields.length), fields);
    }

    private ExprNode unsizePointer(ExprNode pointer, Layout source, Layout result) {
        Layout from = source;
        Layout to = result;
        while (to.form != Form.SLICE && to.form != Form.DYN) {
            int last = to.variants().getFirst().fields().size() - 1;
            from = from.field(0, last);
            to = to.field(0, last);
        }
        if (to.form == Form.DYN && from.form != Form.DYN) {
            MethodTable table = code.lowering.table(from.ty);
            ExprNode whole = layouts.hasWindows() && source.core().form == Form.ARRAY
                    ? new WindowNodes.RequireWhole().on(pointer)
                    : pointer;
            return OperatorLowering.fold(
                    new OperationNodes.Unary("to dyn", whole, (node, target) -> new Dyn(target, table)), whole);
        }
        if (result.core().form != Form.SLICE || from.form != Form.ARRAY) {
            return pointer;
        }
        Storage storage = from.element().storage;
        return layouts.hasWindows() && !(pointer instanceof ConstantNodes.Known)
                ? new WindowNodes.Elements(storage).on(pointer)
                : wholeSlice(pointer, storage);
    }

    public static ExprNode wholeSlice(ExprNode array, Storage storage) {
        return OperatorLowering.fold(
                new OperationNodes.Unary(
                        "to slice", array, (node, elements) -> new Slice(elements, 0, storage.length(elements))),
                array);
    }

    ExprNode functionPointer(ExprNode value, Ty from) {
        if (from instanceof Ty.FnPtr) {
            return value;
        }
        if (from instanceof Ty.FnItem item) {
            steps.add(value);
            return ConstantNodes.of(new FnPointer(code.lowering.routine(item), null));
        }
        Ty.Closure closure = (Ty.Closure) (from instanceof Ty.Ref reference ? reference.target() : from);
        boolean confined = !layouts.of(closure).isEmpty()
                && !(code.program.implementsTrait(closure, LangItem.SEND)
                        && code.program.implementsTrait(closure, LangItem.SYNC));
        Routine routine = confined ? code.lowering.confinedRoutine(closure) : code.lowering.routine(closure);
        OperationNodes.OfOne toPointer = (node, environment) ->
                new FnPointer(routine, confined ? ConfinedCallNode.confine(node, environment) : environment);
        // Functions can capture each other in a chain, so what they capture must count toward the heap's limit.
        boolean counted = layouts.options().countHeap()
                && from instanceof Ty.Closure
                && !layouts.of(from).isEmpty();
        if (!layouts.contents().needsDrop(from) && !counted) {
            ExprNode pointer = new OperationNodes.Unary("to fn", value, toPointer);
            return confined ? pointer : OperatorLowering.fold(pointer, value);
        }
        TypeView captures = code.lowering.view(from);
        long bytes = counted ? HeapSize.of(layouts, from) : 0;
        return new OperationNodes.Unary("to fn", value, (node, environment) -> {
            RunContext.get(node).kept().keepCaptures(captures, environment, bytes);
            return toPointer.apply(node, environment);
        });
    }
}
