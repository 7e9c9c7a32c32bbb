package org.rustlike.lowering.intrinsics;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.rustlike.lowering.body.CastLowering;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.ForeignNode;
import org.rustlike.nodes.intrinsics.PointerNodes;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.eval.NativeSize;

/** Lowers the intrinsics whose node depends on the structure of a type. */
final class TypeIntrinsics {
    private TypeIntrinsics() {}

    static ExprNode foreign(IntrinsicCall call) {
        Ty.Adt string = new Ty.Adt((AdtDef) call.code.program.item(LangItem.STRING), List.of());
        Ty.Adt result = new Ty.Adt((AdtDef) call.code.program.item(LangItem.RESULT), List.of(call.type(2), string));
        return call.outOfLine(new ForeignNode(call.code.lowering.view(call.type(1)), call.code.lowering.view(result)));
    }

    static ExprNode measure(IntrinsicCall call, ToLongFunction<NativeSize> aspect) {
        if (call.layouts.isSized(call.type(0))) {
            call.steps.add(call.value(0));
            return new ConstantNodes.OfLong(aspect.applyAsLong(NativeSize.of(call.layouts, call.type(0))));
        }
        Function<Object, NativeSize> measure = ofUnsized(call.code.lowering, call.type(0));
        return call.outOfLine(new PointerNodes.SizeOfValue(value -> aspect.applyAsLong(measure.apply(value))));
    }

    static ExprNode discriminant(IntrinsicCall call) {
        if (call.type(0) instanceof Ty.Adt adt && adt.def().isEnum()) {
            return new CastLowering(call.code, call.steps)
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
