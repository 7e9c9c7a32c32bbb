package org.rustlike.lowering;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.runtime.Dyn;
import org.rustlike.runtime.Slice;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.Values;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;

/** The intrinsics that ask about types, most of which come to a constant. */
final class TypeIntrinsics {
    private TypeIntrinsics() {}

    static @Nullable ExprNode lower(Intrinsic call) {
        Layouts layouts = call.layouts;
        return switch (call.name) {
            case "needs_drop" -> ConstantNodes.of(layouts.needsDrop(call.type(0)));
            case "owns_resources" -> ConstantNodes.of(layouts.ownsResources(call.type(0)));
            case "is_copy" -> ConstantNodes.of(call.layout().isCopy());
            case "is_primitive" -> ConstantNodes.of(call.type(0) instanceof Prim prim && prim.bits() > 0);
            case "is_integer" -> ConstantNodes.of(Layouts.isLong(call.type(0)));
            case "same_type" -> ConstantNodes.of(call.type(0).equals(call.type(1)));
            case "size_of" ->
                new ConstantNodes.OfLong(NativeSize.of(layouts, call.type(0)).size());
            case "align_of" ->
                new ConstantNodes.OfLong(NativeSize.of(layouts, call.type(0)).align());
            case "size_of_val" -> sizeOfValue(call);
            case "type_id" -> new ConstantNodes.OfLong(call.code.lowering.typeId(call.type(0)));
            case "type_name" -> ConstantNodes.of(Slice.ofText(call.code.program.typeName(call.type(0), true)));
            case "discriminant" -> discriminant(call);
            case "downcast_ref" -> downcast(call, Dyn.Passing.VALUE);
            case "downcast_mut" -> downcast(call, Dyn.Passing.POINTER);
            case "downcast_box" -> downcast(call, Dyn.Passing.BOX);
            default -> null;
        };
    }

    private static ExprNode downcast(Intrinsic call, Dyn.Passing passing) {
        return call.unary((node, object) -> ((Dyn) object).table().pass(((Dyn) object).pointer(), passing));
    }

    private static ExprNode sizeOfValue(Intrinsic call) {
        if (call.layouts.isSized(call.type(0))) {
            call.steps.add(call.value(0));
            return new ConstantNodes.OfLong(
                    NativeSize.of(call.layouts, call.type(0)).size());
        }
        Function<Object, NativeSize> measure = ofUnsized(call.code.lowering, call.type(0));
        return call.outOfLine(arguments -> measure.apply(arguments.object(0)).size());
    }

    private static ExprNode discriminant(Intrinsic call) {
        if (call.type(0) instanceof Ty.Adt adt && adt.def().isEnum()) {
            return new Conversions(call.code, call.steps)
                    .discriminant(call.access.aggregates().tag(call.target(0), call.layout()), adt, Prim.ISIZE);
        }
        call.steps.add(call.value(0));
        return ConstantNodes.unit();
    }

    /** What gives the room of each value of a type whose last part is a slice or a trait object. */
    private static Function<Object, NativeSize> ofUnsized(Lowering lowering, Ty ty) {
        Layouts layouts = lowering.layouts();
        if (ty instanceof Ty.Dyn) {
            return value -> new NativeSize(
                    ((Dyn) value).table().size(), ((Dyn) value).table().align(), 0);
        }
        if (!(ty instanceof Ty.Adt)) {
            NativeSize element = NativeSize.of(layouts, Layouts.elementOf(ty));
            return value -> new NativeSize(((Slice) value).length() * element.size(), element.align(), 0);
        }
        List<Ty> fields = layouts.fieldTypes(ty, 0);
        int last = fields.size() - 1;
        NativeSize head = NativeSize.ofFields(layouts, new Ty.Tuple(fields.subList(0, last)), 0, false);
        Function<Object, NativeSize> ofTail = ofUnsized(lowering, fields.getLast());
        TypeView view = lowering.view(ty);
        return value -> {
            NativeSize tail = ofTail.apply(Values.present(view.field(value, 0, last)));
            return new NativeSize(
                            NativeSize.roundUp(head.size(), tail.align()) + tail.size(),
                            Math.max(head.align(), tail.align()),
                            0)
                    .padded();
        };
    }
}
