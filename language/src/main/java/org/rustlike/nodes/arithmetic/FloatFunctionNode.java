package org.rustlike.nodes.arithmetic;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Locale;
import org.rustlike.nodes.core.DoubleNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.number.FloatMath;

/** A function from one float to another. */
public final class FloatFunctionNode extends DoubleNode {
    /** The functions. From {@code SQRT} on, each is the intrinsic of the same name. */
    public enum Operation {
        IDENTITY,
        NEGATE,
        ABS,
        SQRT,
        FLOOR,
        CEIL,
        ROUND_TIES_EVEN,
        TRUNC,
        ROUND,
        EXP,
        LN,
        LOG10,
        SIN,
        COS,
        TAN,
        LOG2,
        CBRT,
        EXP_M1,
        LN_1P,
        ASIN,
        ACOS,
        ATAN,
        SINH,
        COSH,
        TANH;

        double apply(double x) {
            return switch (this) {
                case IDENTITY -> x;
                case NEGATE -> -x;
                case ABS -> Math.abs(x);
                case SQRT -> Math.sqrt(x);
                case FLOOR -> Math.floor(x);
                case CEIL -> Math.ceil(x);
                case ROUND_TIES_EVEN -> Math.rint(x);
                case TRUNC -> FloatMath.trunc(x);
                case ROUND -> FloatMath.round(x);
                case EXP -> Math.exp(x);
                case LN -> Math.log(x);
                case LOG10 -> Math.log10(x);
                case SIN -> Math.sin(x);
                case COS -> Math.cos(x);
                case TAN -> Math.tan(x);
                default -> applyOutOfLine(x);
            };
        }

        /** These have no machine code of their own, and are too long to compile into each caller. */
        @TruffleBoundary
        private double applyOutOfLine(double x) {
            return switch (this) {
                case LOG2 -> FloatMath.log2(x);
                case CBRT -> Math.cbrt(x);
                case EXP_M1 -> Math.expm1(x);
                case LN_1P -> Math.log1p(x);
                case ASIN -> Math.asin(x);
                case ACOS -> Math.acos(x);
                case ATAN -> Math.atan(x);
                case SINH -> Math.sinh(x);
                case COSH -> Math.cosh(x);
                case TANH -> Math.tanh(x);
                default -> throw CompilerDirectives.shouldNotReachHere();
            };
        }
    }

    private final Operation operation;
    private final boolean roundsToSingle;

    @Child
    private ExprNode operand;

    public FloatFunctionNode(Operation operation, boolean roundsToSingle, ExprNode operand) {
        this.operation = operation;
        this.roundsToSingle = roundsToSingle;
        this.operand = operand;
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        double result = operation.apply(doubleOf(operand, frame));
        return roundsToSingle ? (float) result : result;
    }

    @Override
    public String detail() {
        return operation.name().toLowerCase(Locale.ROOT);
    }
}
