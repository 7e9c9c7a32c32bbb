package org.rustlike.lowering.intrinsics;

import org.rustlike.lowering.body.OperatorLowering;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.nodes.arithmetic.IntegerNodes;
import org.rustlike.nodes.arithmetic.WideIntegerNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.intrinsics.BitNodes;
import org.rustlike.nodes.intrinsics.NumberNodes;
import org.rustlike.types.Prim;

/** Lowers the intrinsics that take an integer of any width, by choosing the node for that width. */
final class NumberIntrinsics {
    private NumberIntrinsics() {}

    static ExprNode digits(IntrinsicCall call) {
        Prim type = call.primitive();
        return call.binary(
                Layouts.isWide(type)
                        ? new NumberNodes.WideDigits(type.isSigned())
                        : new NumberNodes.Digits(Layouts.intType(type)));
    }

    static ExprNode bits(IntrinsicCall call, BitNodes.Operation operation) {
        if (Layouts.isWide(call.primitive())) {
            return call.unary(new BitNodes.OfWide(operation));
        }
        ExprNode operand = call.value(0);
        return OperatorLowering.fold(
                new BitNodes.OfLong(operation, Layouts.intType(call.primitive()), operand), operand);
    }

    static ExprNode arithmetic(IntrinsicCall call, IntegerNodes.Total operation) {
        if (Layouts.isWide(call.primitive())) {
            return call.binary(
                    new WideIntegerNodes.Apply(operation, call.primitive().isSigned()));
        }
        ExprNode first = call.value(0);
        ExprNode second = call.value(1);
        return OperatorLowering.fold(
                new IntegerNodes.Apply(operation, Layouts.intType(call.primitive()), first, second), first, second);
    }
}
