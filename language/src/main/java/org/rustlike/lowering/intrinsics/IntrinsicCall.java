package org.rustlike.lowering.intrinsics;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.lowering.body.BodyLowering;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceAccess;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.RefNodes;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.value.Storage;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Instance;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** One call of a function of {@code intrinsics.rs}, while it is lowered.  */
final class IntrinsicCall {
    final BodyLowering code;
    final PlaceAccess access;
    final Layouts layouts;
    final BlockBuilder steps;

    private final List<Ty> types = new ArrayList<>();
    private final List<TExpr> args;
    private final FnDef def;

    IntrinsicCall(BodyLowering code, Instance.Function function, List<TExpr> args, BlockBuilder steps) {
        this.code = code;
        this.access = code.access;
        this.layouts = code.lowering.layouts();
        this.steps = steps;

        this.args = args;
        this.def = function.def();
        for (Ty argument : function.args()) {
            if (!(argument instanceof Region)) {
                types.add(argument);
            }
        }
    }

    Storage storage() {
        return layout().storage;
    }

    /** Whether the first type argument is {@code f32}. */
    boolean isSingle() {
        return types.getFirst() == Prim.F32;
    }

    Prim primitive() {
        return (Prim) types.getFirst();
    }

    boolean isTraced() {
        return layouts.options().traceHeap();
    }

    /** A type or const argument; lifetimes are not counted. */
    Ty type(int index) {
        return types.get(index);
    }

    /** The layout of the first type argument. */
    Layout layout() {
        return layouts.of(types.getFirst());
    }

    int argumentCount() {
        return args.size();
    }

    TExpr argument(int index) {
        return args.get(index);
    }

    /** The second type argument, which is the length of an array. */
    long length() {
        return ((Ty.Const) type(1)).value().longValue();
    }

    DataType dataType(int index) {
        return layouts.dataTypes().of(type(index));
    }

    /** The value of an argument. A parameter that is declared as {@code &T} gets its target, however references are held. */
    ExprNode value(int index) {
        boolean unwraps = layouts.keepsPlaces()
                && def.item().params().get(index).type() instanceof TypeExpr.Ref reference
                && !reference.mutable();
        ExprNode value = code.value(args.get(index));
        Layout layout = unwraps ? layouts.of(code.type(args.get(index).ty())) : null;
        return layout != null && layout.isRef() ? new RefNodes.Read(layout.element().storage, value) : value;
    }

    /** What a reference argument points at. */
    PlaceRef target(int index) {
        return code.places.target(args.get(index), steps);
    }

    PlaceRef stableTarget(int index) {
        return access.stable(target(index), steps);
    }

    PlaceRef operand(int index) {
        return code.places.operand(args.get(index), steps);
    }

    ExprNode unary(UnaryNode node) {
        return node.on(value(0));
    }

    ExprNode binary(BinaryNode node) {
        return node.on(value(0), value(1));
    }

    ExprNode outOfLine(OutOfLineNode node) {
        ExprNode[] operands = new ExprNode[args.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = value(i);
        }
        return node.on(operands);
    }
}
