package org.rustlike.types.eval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.types.Operator;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;

/** Rust's operators, casts and number intrinsics on constant values. */
final class Arithmetic {
    private Arithmetic() {}

    static ConstValue binary(Operator operator, Prim ty, ConstValue left, ConstValue right, Span span) {
        if (left instanceof ConstValue.Real a && right instanceof ConstValue.Real b) {
            return real(operator, ty, a.value(), b.value());
        }
        BigInteger a = ((ConstValue.Int) left).value();
        BigInteger b = ((ConstValue.Int) right).value();
        if (operator.isComparison()) {
            return real(operator, ty, a.compareTo(b), 0);
        }
        checkRightOperand(operator, ty, b, span);
        BigInteger exact =
                switch (operator) {
                    case ADD -> a.add(b);
                    case SUB -> a.subtract(b);
                    case MUL -> a.multiply(b);
                    case DIV -> a.divide(b);
                    case REM -> ty.holds(a.divide(b)) ? a.remainder(b) : a.divide(b);
                    case BITAND -> a.and(b);
                    case BITOR -> a.or(b);
                    case BITXOR -> a.xor(b);
                    case SHL -> ty.wrap(a.shiftLeft(b.intValue()));
                    default -> a.shiftRight(b.intValue());
                };
        if (!ty.holds(exact)) {
            throw EvalFailure.panic(
                    "`" + a + " " + operator.symbol() + " " + b + "` overflows " + TypePrinter.quote(ty), span);
        }
        return new ConstValue.Int(exact);
    }

    /** Fails for a right operand that no left one could save. */
    static void checkRightOperand(Operator operator, Prim ty, BigInteger right, Span span) {
        if ((operator == Operator.DIV || operator == Operator.REM) && right.signum() == 0) {
            throw EvalFailure.panic("attempt to divide by zero", span);
        }
        if (operator.isShift() && (right.signum() < 0 || right.compareTo(BigInteger.valueOf(ty.bits())) >= 0)) {
            throw EvalFailure.panic("a shift by " + right + " overflows " + TypePrinter.quote(ty), span);
        }
    }

    private static ConstValue real(Operator operator, Prim ty, double a, double b) {
        return switch (operator) {
            case EQ -> ConstValue.Int.of(a == b);
            case NE -> ConstValue.Int.of(a != b);
            case LT -> ConstValue.Int.of(a < b);
            case LE -> ConstValue.Int.of(a <= b);
            case GT -> ConstValue.Int.of(a > b);
            case GE -> ConstValue.Int.of(a >= b);
            case ADD -> rounded(ty, a + b);
            case SUB -> rounded(ty, a - b);
            case MUL -> rounded(ty, a * b);
            case DIV -> rounded(ty, a / b);
            default -> rounded(ty, a % b);
        };
    }

    static ConstValue rounded(Ty ty, double value) {
        return new ConstValue.Real(ty == Prim.F32 ? (float) value : value);
    }

    static ConstValue negate(Prim ty, ConstValue value, Span span) {
        return value instanceof ConstValue.Real real
                ? new ConstValue.Real(-real.value())
                : binary(Operator.SUB, ty, ConstValue.Int.of(0), value, span);
    }

    static ConstValue not(Prim ty, ConstValue value) {
        BigInteger bits = ((ConstValue.Int) value).value();
        return ty == Prim.BOOL ? ConstValue.Int.of(bits.signum() == 0) : new ConstValue.Int(ty.wrap(bits.not()));
    }

    static ConstValue cast(ConstValue value, Prim to) {
        if (value instanceof ConstValue.Int(BigInteger number)) {
            return to.isFloat()
                    ? rounded(to, to == Prim.F32 ? number.floatValue() : number.doubleValue())
                    : new ConstValue.Int(to.wrap(number));
        }
        double real = ((ConstValue.Real) value).value();
        if (to.isFloat()) {
            return rounded(to, real);
        }
        if (!Double.isFinite(real)) {
            return new ConstValue.Int(Double.isNaN(real) ? BigInteger.ZERO : real > 0 ? to.max() : to.min());
        }
        return new ConstValue.Int(
                new BigDecimal(real).toBigInteger().max(to.min()).min(to.max()));
    }

    /** An intrinsic on integers of type {@code ty}; null if it is not one of those known here. */
    static @Nullable ConstValue intrinsic(String name, Prim ty, List<ConstValue> args) {
        BigInteger a =
                !args.isEmpty() && args.getFirst() instanceof ConstValue.Int number ? number.value() : BigInteger.ZERO;
        BigInteger b =
                args.size() > 1 && args.get(1) instanceof ConstValue.Int number ? number.value() : BigInteger.ZERO;
        BigInteger bits = a.mod(BigInteger.ONE.shiftLeft(ty.bits()));
        return switch (name) {
            case "int_bits" -> ConstValue.Int.of(ty.bits());
            case "int_is_signed" -> ConstValue.Int.of(ty.isSigned());
            case "int_min" -> new ConstValue.Int(ty.min());
            case "int_max" -> new ConstValue.Int(ty.max());
            case "size_of", "align_of" -> ConstValue.Int.of(ty.bits() / Byte.SIZE);
            case "wrapping_add" -> new ConstValue.Int(ty.wrap(a.add(b)));
            case "wrapping_sub" -> new ConstValue.Int(ty.wrap(a.subtract(b)));
            case "wrapping_mul" -> new ConstValue.Int(ty.wrap(a.multiply(b)));
            case "wrapping_shl" -> new ConstValue.Int(ty.wrap(a.shiftLeft(b.intValue() & (ty.bits() - 1))));
            case "wrapping_shr" -> new ConstValue.Int(a.shiftRight(b.intValue() & (ty.bits() - 1)));
            case "add_overflows" -> ConstValue.Int.of(!ty.holds(a.add(b)));
            case "sub_overflows" -> ConstValue.Int.of(!ty.holds(a.subtract(b)));
            case "mul_overflows" -> ConstValue.Int.of(!ty.holds(a.multiply(b)));
            case "count_ones" -> ConstValue.Int.of(bits.bitCount());
            case "leading_zeros" -> ConstValue.Int.of((long) ty.bits() - bits.bitLength());
            case "trailing_zeros" -> ConstValue.Int.of(bits.signum() == 0 ? ty.bits() : bits.getLowestSetBit());
            case "float_from_bits" ->
                new ConstValue.Real(
                        ty == Prim.F32 ? Float.intBitsToFloat(a.intValue()) : Double.longBitsToDouble(a.longValue()));
            default -> null;
        };
    }
}
