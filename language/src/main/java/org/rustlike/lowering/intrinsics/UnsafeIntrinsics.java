package org.rustlike.lowering.intrinsics;

import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.nodes.access.CopyNode;
import org.rustlike.nodes.access.RefNodes;
import org.rustlike.nodes.arithmetic.IntegerNodes;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.NumberNodes;
import org.rustlike.nodes.limits.LimitNodes.Change;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.nodes.memory.MemoryNodes;
import org.rustlike.nodes.memory.PointeeNodes;
import org.rustlike.nodes.memory.Route;
import org.rustlike.nodes.memory.WindowNodes;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.Poison;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;

/** Lowers those functions of {@code ptr/rt.rs} whose nodes depend on the structure of a type. */
final class UnsafeIntrinsics {
    private UnsafeIntrinsics() {}

    static PlaceRef pointee(IntrinsicCall call, boolean mutable) {
        Layout layout = call.layout();
        if (layout.isEmpty()) {
            call.steps.add(call.value(0));
            return PlaceRef.NOWHERE;
        }
        if (call.layouts.isSized(layout.ty)) {
            return call.access
                    .rawPlaces()
                    .target(
                            call.operand(0),
                            layout,
                            call.code.site(call.argument(0).span()));
        }
        DataType type = call.dataType(0);
        ExprNode reference = type.form instanceof DataType.Run run
                ? call.unary(new PointeeNodes.BorrowSlice(type, run.element(), mutable))
                : call.outOfLine(new MemoryNodes.Borrow(type, mutable));
        return PlaceRef.of(
                Kind.OBJECT, reference.at(call.code.site(call.argument(0).span())));
    }

    static ExprNode cast(IntrinsicCall call) {
        return call.layouts.isSized(call.type(1)) && !call.layouts.isSized(call.type(0))
                ? new AddressNodes.WithMetadata().on(call.value(0), ConstantNodes.of(null))
                : call.value(0);
    }

    static ExprNode read(IntrinsicCall call, boolean aligned) {
        DataType type = call.dataType(0);
        Layout layout = call.layout();
        ExprNode value = new PointeeNodes.Read(Route.to(type, aligned), call.value(0));
        if (layout.isCopy()) {
            Copier copier = layout.copier();
            return copier != null ? new CopyNode(copier, value) : value;
        }
        return layout.kind() == Kind.OBJECT ? new MemoryNodes.Duplicate(type).on(value) : value;
    }

    static ExprNode write(IntrinsicCall call, boolean aligned) {
        PlaceRef pointer = call.steps.spill(Kind.OBJECT, call.value(0));
        return new PointeeNodes.Write(Route.to(call.dataType(0), aligned), call.access.read(pointer), call.value(1));
    }

    /** The value stays where it is, since Rust leaves its bytes there too. */
    static ExprNode dropPointee(IntrinsicCall call) {
        if (!call.layout().needsDrop()) {
            call.steps.add(call.value(0));
            return ConstantNodes.unit();
        }
        ExprNode value = call.access.read(pointee(call, true));
        return call.code.lowering.drops().drop(new MemoryNodes.Watch(call.dataType(0)).on(value), call.layout());
    }

    static ExprNode reinterpret(IntrinsicCall call) {
        Ty from = call.type(0);
        Ty to = call.type(1);
        if (from.equals(to)) {
            return call.value(0);
        }
        DataType source = call.dataType(0);
        DataType target = call.dataType(1);
        if (source.size != target.size) {
            return new MemoryNodes.Unsupported()
                    .on(ConstantNodes.of(Slice.ofText(
                            "a `transmute` from " + source + " to " + target + ", whose sizes differ here")));
        }
        if (Layouts.isLong(from) && to instanceof Prim number && target.isPlainNumber()) {
            return number.isFloat()
                    ? new NumberNodes.FromBits(number == Prim.F32).on(call.value(0))
                    : new IntegerNodes.Wrap(Layouts.intType(to), call.value(0));
        }
        if ((from == Prim.F32 && to == Prim.U32) || (from == Prim.F64 && to == Prim.U64)) {
            return new NumberNodes.ToBits(from == Prim.F32).on(call.value(0));
        }
        return call.outOfLine(new MemoryNodes.Transmute(target, source));
    }

    static ExprNode blank(IntrinsicCall call) {
        DataType type = call.dataType(0);
        return type.size == 0 && !call.layout().isEmpty()
                ? call.outOfLine(new MemoryNodes.Blank(type))
                : ConstantNodes.of(call.layout().isEmpty() ? Values.UNIT : Poison.of(type.storage));
    }

    static ExprNode wrap(IntrinsicCall call) {
        return call.layout().kind() == Kind.OBJECT
                ? call.value(0)
                : call.unary(new MemoryNodes.PassNumber(call.dataType(0), true));
    }

    static ExprNode unwrap(IntrinsicCall call) {
        DataType type = call.dataType(0);
        return type.isPlainNumber()
                ? call.unary(new MemoryNodes.PassNumber(type, false))
                : call.outOfLine(new MemoryNodes.AssumeInit(type));
    }

    static ExprNode boxFromPointer(IntrinsicCall call) {
        ExprNode reference = call.outOfLine(new MemoryNodes.IntoBox(call.dataType(0), call.isTraced()));
        if (call.layout().core().form == Layout.Form.ARRAY) {
            reference = new WindowNodes.RequireWhole().on(reference);
        }
        return call.layouts.isBareInBox(call.type(0)) && !call.layout().ownPointer
                ? new RefNodes.Read(call.storage(), reference)
                : call.access.accounting().trace(reference, Change.CHARGE);
    }

    static ExprNode window(IntrinsicCall call) {
        ExprNode array = call.unary(new WindowNodes.Open(call.storage()));
        return call.layouts.hasWindows() ? array : new WindowNodes.RequireWhole().on(array);
    }
}
