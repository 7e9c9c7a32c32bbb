package org.rustlike.lowering.body;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layouts;
import org.rustlike.nodes.arithmetic.Comparison;
import org.rustlike.nodes.arithmetic.FloatFunctionNode;
import org.rustlike.nodes.arithmetic.FloatNodes;
import org.rustlike.nodes.arithmetic.IntegerNodes;
import org.rustlike.nodes.arithmetic.IntegerNodes.Total;
import org.rustlike.nodes.arithmetic.LogicNodes;
import org.rustlike.nodes.arithmetic.WideIntegerNodes;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OperationNodes;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.number.IntType;
import org.rustlike.source.Span;
import org.rustlike.types.Operator;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;

/** Chooses the node for an operator on primitives, and works out those on constants. */
public final class OperatorLowering {
    private static final String DEFAULT_TYPE_HINT =
            "\nhelp: nothing gave this number a type, so it is `%s`; to choose another, write a suffix (`5i64`) or an annotation (`let n: i64`)";

    private OperatorLowering() {}

    static ExprNode binary(
            BodyLowering code, Operator operator, Ty type, ExprNode left, Ty rightType, ExprNode right, Span span) {
        Prim prim = (Prim) type;
        if (operator.isComparison()) {
            return compare(Comparison.valueOf(operator.name()), prim, left, right);
        }
        Total wrapping = code.program.checksOverflow() ? null : wrapping(operator);
        ExprNode node;
        if (!prim.isFloat() && wrapping != null) {
            ExprNode second = operator.isShift() && Layouts.isWide(rightType)
                    ? new OperationNodes.Unary("distance", right, (at, value) -> ((Int128) value).low())
                    : right;
            node = Layouts.isWide(type)
                    ? new WideIntegerNodes.Apply(wrapping, prim.isSigned()).on(left, second)
                    : new IntegerNodes.Apply(wrapping, Layouts.intType(type), left, second);
        } else if (prim.isFloat()) {
            node = new FloatNodes.Apply(FloatNodes.Arithmetic.valueOf(operator.name()), prim == Prim.F32, left, right);
        } else {
            ExprNode second = operator.isShift() && Layouts.isWide(rightType) ? shiftDistance(right) : right;
            String hint = code.visible && code.program.isDefaultedInteger(span)
                    ? DEFAULT_TYPE_HINT.replace("%s", prim.sourceName())
                    : "";
            node = Layouts.isWide(type)
                    ? wide(operator, prim.isSigned()).on(left, second)
                    : integer(operator, Layouts.intType(type), hint, left, second);
        }
        return fold(node.at(code.site(span)), left, right);
    }

    private static @Nullable Total wrapping(Operator operator) {
        return switch (operator) {
            case ADD -> Total.WRAPPING_ADD;
            case SUB -> Total.WRAPPING_SUB;
            case MUL -> Total.WRAPPING_MUL;
            case SHL -> Total.WRAPPING_SHL;
            case SHR -> Total.WRAPPING_SHR;
            default -> null;
        };
    }

    private static ExprNode shiftDistance(ExprNode wide) {
        return new OperationNodes.Unary(
                "distance", wide, (node, value) -> ((Int128) value).high() == 0 ? ((Int128) value).low() : -1L);
    }

    private static ExprNode integer(Operator operator, IntType type, String hint, ExprNode left, ExprNode right) {
        return switch (operator) {
            case ADD -> new IntegerNodes.Add(type, hint, left, right);
            case SUB -> new IntegerNodes.Subtract(type, hint, left, right);
            case MUL -> new IntegerNodes.Multiply(type, hint, left, right);
            case DIV, REM -> new IntegerNodes.Divide(type, operator == Operator.REM, left, right);
            case SHL, SHR -> new IntegerNodes.Shift(type, operator == Operator.SHL, hint, left, right);
            case BITAND -> new IntegerNodes.Apply(Total.AND, type, left, right);
            case BITOR -> new IntegerNodes.Apply(Total.OR, type, left, right);
            default -> new IntegerNodes.Apply(Total.XOR, type, left, right);
        };
    }

    private static BinaryNode wide(Operator operator, boolean signed) {
        return switch (operator) {
            case ADD -> new WideIntegerNodes.Checked(Total.WRAPPING_ADD, Total.ADD_OVERFLOWS, "add", signed);
            case SUB -> new WideIntegerNodes.Checked(Total.WRAPPING_SUB, Total.SUB_OVERFLOWS, "subtract", signed);
            case MUL -> new WideIntegerNodes.Checked(Total.WRAPPING_MUL, Total.MUL_OVERFLOWS, "multiply", signed);
            case DIV, REM -> new WideIntegerNodes.Divide(operator == Operator.REM, signed);
            case SHL, SHR -> new WideIntegerNodes.Shift(operator == Operator.SHL, signed);
            case BITAND -> new WideIntegerNodes.Apply(Total.AND, signed);
            case BITOR -> new WideIntegerNodes.Apply(Total.OR, signed);
            default -> new WideIntegerNodes.Apply(Total.XOR, signed);
        };
    }

    static ExprNode compare(Comparison comparison, Prim type, ExprNode left, ExprNode right) {
        ExprNode node;
        if (type.isFloat()) {
            node = new LogicNodes.CompareFloats(comparison, left, right);
        } else if (Layouts.isWide(type)) {
            boolean signed = type.isSigned();
            node = new OperationNodes.Binary(
                    "compare",
                    left,
                    right,
                    (at, a, b) -> comparison.holds(((Int128) a).compare((Int128) b, signed), 0) ? 1L : 0L);
        } else {
            node = new LogicNodes.Compare(comparison, Layouts.intType(type) == IntType.U64, left, right);
        }
        return fold(node, left, right);
    }

    static ExprNode negate(BodyLowering code, Prim type, ExprNode operand, Span span) {
        if (!type.isFloat() && !code.program.checksOverflow()) {
            return binary(
                    code,
                    Operator.SUB,
                    type,
                    ConstantNodes.of(Layouts.isWide(type) ? Int128.ZERO : (Object) 0L),
                    type,
                    operand,
                    span);
        }
        if (type.isFloat()) {
            return fold(new FloatFunctionNode(FloatFunctionNode.Operation.NEGATE, false, operand), operand);
        }
        if (!Layouts.isWide(type)) {
            return fold(new IntegerNodes.Negate(Layouts.intType(type), operand), operand);
        }
        boolean signed = type.isSigned();
        return new OperationNodes.Unary("negate", operand, (node, value) -> {
            if (Int128.ZERO.subOverflows((Int128) value, signed)) {
                throw Panic.at(node, "attempt to negate with overflow");
            }
            return Int128.ZERO.subtract((Int128) value);
        });
    }

    static ExprNode not(Prim type, ExprNode operand) {
        if (type == Prim.BOOL || type == Prim.NEVER) {
            return fold(new LogicNodes.Not(operand), operand);
        }
        if (Layouts.isWide(type)) {
            return new OperationNodes.Unary("not", operand, (node, value) -> ((Int128) value).xor(Int128.max(false)));
        }
        IntType integer = Layouts.intType(type);
        return fold(
                new IntegerNodes.Apply(Total.XOR, integer, operand, new ConstantNodes.OfLong(integer.wrap(-1))),
                operand);
    }

    /** The constant that a node without effects gives, if its operands are constants and it does not panic. */
    public static ExprNode fold(ExprNode node, ExprNode... operands) {
        for (ExprNode operand : operands) {
            if (!(operand instanceof ConstantNodes.Known)) {
                return node;
            }
        }
        try {
            return ConstantNodes.of(
                    node.execute(Truffle.getRuntime().createVirtualFrame(new Object[0], new FrameDescriptor())));
        } catch (Panic panic) {
            return node;
        }
    }
}
