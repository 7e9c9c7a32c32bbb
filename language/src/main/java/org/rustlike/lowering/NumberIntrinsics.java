package org.rustlike.lowering;

import org.rustlike.nodes.BitNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.IntegerNodes;
import org.rustlike.nodes.NumberNodes;
import org.rustlike.nodes.WideIntegerNodes;
import org.rustlike.types.Prim;

/** Lowers the intrinsics that take an integer of any width, by choosing the node for that width. */
final class NumberIntrinsics {
    private NumberIntrinsics() {}

    static ExprNode digits(Intrinsic call) {
        Prim type = call.primitive();
        return call.binary(
                Layouts.isWide(type)
                        ? new NumberNodes.WideDigits(type.isSigned())
                        : new NumberNodes.Digits(Layouts.intType(type)));
    }

    static ExprNode bits(Intrinsic call, BitNodes.Operation operation) {
        if (Layouts.isWide(call.primitive())) {
            return call.unary(new BitNodes.OfWide(operation));
        }
        ExprNode operand = call.value(0);
        return Operators.fold(new BitNodes.OfLong(operation, Layouts.intType(call.primitive()), operand), operand);
    }

    static ExprNode arithmetic(Intrinsic call, IntegerNodes.Total operation) {
        if (Layouts.isWide(call.primitive())) {
            return call.binary(
                    new WideIntegerNodes.Apply(operation, call.primitive().isSigned()));
        }
        ExprNode first = call.value(0);
        ExprNode second = call.value(1);
        return Operators.fold(
                new IntegerNodes.Apply(operation, Layouts.intType(call.primitive()), first, second), first, second);
    }
}
