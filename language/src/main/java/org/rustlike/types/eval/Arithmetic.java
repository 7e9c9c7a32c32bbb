package org.rustlike.types.eval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Span;
import org.rustlike.types.Operator;
import org.rustlike.types.Prim;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;

/** Rust's operators, casts and number intrinsics on constant values. */
final class Arithmetic {
    private Arithmetic() {}

    static Value binary(Operator operator, Prim ty, Value left, Value right, Span span) {
        if (left instanceof Value.Real a && right instanceof Value.Real b) {
            return real(operator, ty, a.value(), b.value());
        }
        BigInteger a = ((Value.Int) left).value();
        BigInteger b = ((Value.Int) right).value();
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
            throw Stop.panic(
                    "`" + a + " " + operator.symbol() + " " + b + "` overflows " + TypePrinter.quote(ty), span);
        }
        return new Value.Int(exact);
    }

    /** Fails for a right operand that no left one could save. */
    static void checkRightOperand(Operator operator, Prim ty, BigInteger right, Span span) {
        if ((operator == Operator.DIV || operator == Operator.REM) && right.signum() == 0) {
            throw Stop.panic("attempt to divide by zero", span);
        }
        if (operator.isShift() && (right.signum() < 0 || right.compareTo(BigInteger.valueOf(ty.bits())) >= 0)) {
            throw Stop.panic("a shift by " + right + " overflows " + TypePrinter.quote(ty), span);
        }
    }

    private static Value real(Operator operator, Prim ty, double a, double b) {
        return switch (operator) {
            case EQ -> Value.Int.of(a == b);
            case NE -> Value.Int.of(a != b);
            case LT -> Value.Int.of(a < b);
            case LE -> Value.Int.of(a <= b);
            case GT -> Value.Int.of(a > b);
            case GE -> Value.Int.of(a >= b);
            case ADD -> rounded(ty, a + b);
            case SUB -> rounded(ty, a - b);
            case MUL -> rounded(ty, a * b);
            case DIV -> rounded(ty, a / b);
            default -> rounded(ty, a % b);
        };
    }

    static Value rounded(Ty ty, double value) {
        return new Value.Real(ty == Prim.F32 ? (float) value : value);
    }

    static Value negate(Prim ty, Value value, Span span) {
        return value instanceof Value.Real real
                ? new Value.Real(-real.value())
                : binary(Operator.SUB, ty, Value.Int.of(0), value, span);
    }

    static Value not(Prim ty, Value value) {
        BigInteger bits = ((Value.Int) value).value();
        return ty == Prim.BOOL ? Value.Int.of(bits.signum() == 0) : new Value.Int(ty.wrap(bits.not()));
    }

    static Value cast(Value value, Prim to) {
        if (value instanceof Value.Int(BigInteger number)) {
            return to.isFloat()
                    ? rounded(to, to == Prim.F32 ? number.floatValue() : number.doubleValue())
                    : new Value.Int(to.wrap(number));
        }
        double real = ((Value.Real) value).value();
        if (to.isFloat()) {
            return rounded(to, real);
        }
        if (!Double.isFinite(real)) {
            return new Value.Int(Double.isNaN(real) ? BigInteger.ZERO : real > 0 ? to.max() : to.min());
        }
        return new Value.Int(new BigDecimal(real).toBigInteger().max(to.min()).min(to.max()));
    }

    /** An intrinsic on integers of type {@code ty}; null if it is not one of those known here. */
    static @Nullable Value intrinsic(String name, Prim ty, List<Value> args) {
        BigInteger a =
                !args.isEmpty() && args.getFirst() instanceof Value.Int number ? number.value() : BigInteger.ZERO;
        BigInteger b = args.size() > 1 && args.get(1) instanceof Value.Int number ? number.value() : BigInteger.ZERO;
        BigInteger bits = a.mod(BigInteger.ONE.shiftLeft(ty.bits()));
        return switch (name) {
            case "int_bits" -> Value.Int.of(ty.bits());
            case "int_is_signed" -> Value.Int.of(ty.isSigned());
            case "int_min" -> new Value.Int(ty.min());
            case "int_max" -> new Value.Int(ty.max());
            case "size_of", "align_of" -> Value.Int.of(ty.bits() / Byte.SIZE);
            case "wrapping_add" -> new Value.Int(ty.wrap(a.add(b)));
            case "wrapping_sub" -> new Value.Int(ty.wrap(a.subtract(b)));
            case "wrapping_mul" -> new Value.Int(ty.wrap(a.multiply(b)));
            case "wrapping_shl" -> new Value.Int(ty.wrap(a.shiftLeft(b.intValue() & (ty.bits() - 1))));
            case "wrapping_shr" -> new Value.Int(a.shiftRight(b.intValue() & (ty.bits() - 1)));
            case "add_overflows" -> Value.Int.of(!ty.holds(a.add(b)));
            case "sub_overflows" -> Value.Int.of(!ty.holds(a.subtract(b)));
            case "mul_overflows" -> Value.Int.of(!ty.holds(a.multiply(b)));
            case "count_ones" -> Value.Int.of(bits.bitCount());
            case "leading_zeros" -> Value.Int.of((long) ty.bits() - bits.bitLength());
            case "trailing_zeros" -> Value.Int.of(bits.signum() == 0 ? ty.bits() : bits.getLowestSetBit());
            case "float_from_bits" ->
                new Value.Real(
                        ty == Prim.F32 ? Float.intBitsToFloat(a.intValue()) : Double.longBitsToDouble(a.longValue()));
            default -> null;
        };
    }
}
