package org.rustlike.lowering;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.IntegerNodes;
import org.rustlike.nodes.IntegerNodes.Total;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.runtime.FloatMath;
import org.rustlike.runtime.Int128;
import org.rustlike.runtime.IntType;
import org.rustlike.runtime.NumberText;
import org.rustlike.runtime.Slice;
import org.rustlike.types.Prim;

/** The intrinsics on integers and floats. */
final class NumberIntrinsics {
    private NumberIntrinsics() {}

    static @Nullable ExprNode lower(Intrinsic call) {
        if (!call.isGeneric() || !(call.type(0) instanceof Prim type)) {
            return null;
        }
        return switch (call.name) {
            case "int_bits" -> new ConstantNodes.OfLong(type.bits());
            case "int_is_signed" -> ConstantNodes.of(type.isSigned());
            case "int_min" -> Expressions.integer(type, type.min());
            case "int_max" -> Expressions.integer(type, type.max());
            default ->
                type.isFloat()
                        ? onFloat(call, type == Prim.F32)
                        : Layouts.isWide(type) ? onWide(call, type.isSigned()) : onLong(call, Layouts.intType(type));
        };
    }

    private static ExprNode onLong(Intrinsic call, IntType type) {
        if (call.name.equals("int_digits")) {
            return call.binary((node, value, radix) -> NumberText.digits(type, (long) value, (int) (long) radix));
        }
        int unused = 64 - type.bits();
        LongUnaryOperator function =
                switch (call.name) {
                    case "count_ones" -> value -> Long.bitCount(value & type.mask());
                    case "leading_zeros" -> value -> Long.numberOfLeadingZeros(value & type.mask()) - (long) unused;
                    case "trailing_zeros" -> value -> Long.numberOfTrailingZeros(value | ~type.mask());
                    case "swap_bytes" -> value -> type.wrap(Long.reverseBytes(value) >>> unused);
                    case "reverse_bits" -> value -> type.wrap(Long.reverse(value) >>> unused);
                    default -> null;
                };
        ExprNode first = call.value(0);
        if (function != null) {
            return Operators.fold(new OperationNodes.OnLong(call.name, first, function), first);
        }
        ExprNode second = call.value(1);
        return Operators.fold(
                new IntegerNodes.Apply(Total.valueOf(call.name.toUpperCase(Locale.ROOT)), type, first, second),
                first,
                second);
    }

    private static @Nullable ExprNode onWide(Intrinsic call, boolean signed) {
        return switch (call.name) {
            case "wrapping_add" -> call.binary((node, a, b) -> ((Int128) a).add((Int128) b));
            case "wrapping_sub" -> call.binary((node, a, b) -> ((Int128) a).subtract((Int128) b));
            case "wrapping_mul" -> call.binary((node, a, b) -> ((Int128) a).multiply((Int128) b));
            case "wrapping_shl" -> call.binary((node, a, by) -> ((Int128) a).shiftLeft((int) (long) by & 127));
            case "wrapping_shr" -> call.binary((node, a, by) -> ((Int128) a).shiftRight((int) (long) by & 127, signed));
            case "rotate_left" -> call.binary((node, a, by) -> ((Int128) a).rotateLeft((int) (long) by));
            case "add_overflows" ->
                call.binary((node, a, b) -> Intrinsic.truth(((Int128) a).addOverflows((Int128) b, signed)));
            case "sub_overflows" ->
                call.binary((node, a, b) -> Intrinsic.truth(((Int128) a).subOverflows((Int128) b, signed)));
            case "mul_overflows" ->
                call.binary((node, a, b) -> Intrinsic.truth(((Int128) a).mulOverflows((Int128) b, signed)));
            case "count_ones" ->
                call.unary((node, a) -> (long) Long.bitCount(((Int128) a).high()) + Long.bitCount(((Int128) a).low()));
            case "leading_zeros" -> call.unary((node, a) -> (long) ((Int128) a).leadingZeros());
            case "trailing_zeros" -> call.unary((node, a) -> (long) ((Int128) a).trailingZeros());
            case "swap_bytes" ->
                call.unary((node, a) ->
                        new Int128(Long.reverseBytes(((Int128) a).low()), Long.reverseBytes(((Int128) a).high())));
            case "reverse_bits" ->
                call.unary(
                        (node, a) -> new Int128(Long.reverse(((Int128) a).low()), Long.reverse(((Int128) a).high())));
            case "int_digits" ->
                call.binary((node, a, radix) -> NumberText.digits((Int128) a, signed, (int) (long) radix));
            default -> null;
        };
    }

    private static @Nullable ExprNode onFloat(Intrinsic call, boolean single) {
        DoubleUnaryOperator function = function(call.name);
        if (function != null) {
            return new OperationNodes.OnDouble(
                    call.name, single && !call.name.equals("float_abs"), call.value(0), function);
        }
        return switch (call.name) {
            case "float_to_bits" ->
                call.unary((node, x) -> single
                        ? Float.floatToRawIntBits(FloatMath.narrow((double) x)) & 0xFFFF_FFFFL
                        : Double.doubleToRawLongBits((double) x));
            case "float_from_bits" ->
                call.unary((node, bits) -> single
                        ? FloatMath.widen(Float.intBitsToFloat((int) (long) bits))
                        : Double.longBitsToDouble((long) bits));
            case "atan2" -> call.binary((node, y, x) -> rounded(FloatMath.atan2((double) y, (double) x), single));
            case "hypot" -> call.binary((node, x, y) -> rounded(FloatMath.hypot((double) x, (double) y), single));
            case "powf" -> call.binary((node, x, y) -> rounded(FloatMath.pow((double) x, (double) y), single));
            case "mul_add" ->
                call.outOfLine(a -> single
                        ? (double) Math.fma((float) a.number(0), (float) a.number(1), (float) a.number(2))
                        : Math.fma(a.number(0), a.number(1), a.number(2)));
            case "float_decimal" ->
                call.outOfLine(a -> Slice.ofText(NumberText.decimal(a.number(0), single, (int) a.integer(1))));
            case "float_scientific" ->
                call.outOfLine(a -> Slice.ofText(NumberText.scientific(a.number(0), single, (int) a.integer(1))));
            case "float_parse" -> call.outOfLine(a -> NumberText.parseFloat(a.text(0), single));
            default -> null;
        };
    }

    private static double rounded(double value, boolean single) {
        return single ? (float) value : value;
    }

    private static @Nullable DoubleUnaryOperator function(String name) {
        return switch (name) {
            case "float_abs" -> Math::abs;
            case "sqrt" -> Math::sqrt;
            case "floor" -> Math::floor;
            case "ceil" -> Math::ceil;
            case "round_ties_even" -> Math::rint;
            case "trunc" -> FloatMath::trunc;
            case "round" -> FloatMath::round;
            case "exp" -> Math::exp;
            case "ln" -> Math::log;
            case "log10" -> Math::log10;
            case "sin" -> Math::sin;
            case "cos" -> Math::cos;
            case "tan" -> Math::tan;
            case "log2" -> FloatMath.outOfLine(FloatMath::log2);
            case "cbrt" -> FloatMath.outOfLine(Math::cbrt);
            case "exp_m1" -> FloatMath.outOfLine(Math::expm1);
            case "ln_1p" -> FloatMath.outOfLine(Math::log1p);
            case "asin" -> FloatMath.outOfLine(Math::asin);
            case "acos" -> FloatMath.outOfLine(Math::acos);
            case "atan" -> FloatMath.outOfLine(Math::atan);
            case "sinh" -> FloatMath.outOfLine(Math::sinh);
            case "cosh" -> FloatMath.outOfLine(Math::cosh);
            case "tanh" -> FloatMath.outOfLine(Math::tanh);
            default -> null;
        };
    }
}
