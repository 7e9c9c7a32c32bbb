package org.rustlike.types;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;

/** The types without parts. {@link #ERROR} stands for whatever was already reported, and fits everywhere. */
public enum Prim implements Ty {
    I8(8),
    I16(16),
    I32(32),
    I64(64),
    I128(128),
    ISIZE(64),
    U8(8),
    U16(16),
    U32(32),
    U64(64),
    U128(128),
    USIZE(64),
    F32(32),
    F64(64),
    BOOL(8),
    CHAR(32),
    STR(0),
    NEVER(0),
    ERROR(0);

    private final int bits;

    Prim(int bits) {
        this.bits = bits;
    }

    /** The primitive that source text calls {@code name}, which must be one. */
    public static Prim named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Whether source text calls an integer type {@code name}. */
    public static boolean namesInteger(String name) {
        return Arrays.stream(values())
                .anyMatch(type -> type.isInteger() && type.sourceName().equals(name));
    }

    public int bits() {
        return bits;
    }

    public boolean isInteger() {
        return compareTo(USIZE) <= 0;
    }

    public boolean isSigned() {
        return compareTo(ISIZE) <= 0;
    }

    public boolean isFloat() {
        return this == F32 || this == F64;
    }

    /** The least value of an integer type, {@code bool} or {@code char}. */
    public BigInteger min() {
        return isSigned() ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
    }

    /** The greatest value of an integer type, {@code bool} or {@code char}. */
    public BigInteger max() {
        return switch (this) {
            case BOOL -> BigInteger.ONE;
            case CHAR -> BigInteger.valueOf(Character.MAX_CODE_POINT);
            default -> BigInteger.ONE.shiftLeft(isSigned() ? bits - 1 : bits).subtract(BigInteger.ONE);
        };
    }

    public boolean holds(BigInteger value) {
        return value.compareTo(min()) >= 0 && value.compareTo(max()) <= 0;
    }

    /** Truncates to this integer type, as {@code as} does. */
    public BigInteger wrap(BigInteger value) {
        return value.subtract(min()).mod(BigInteger.ONE.shiftLeft(bits)).add(min());
    }

    public String sourceName() {
        return switch (this) {
            case NEVER -> "!";
            case ERROR -> "{unknown}";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }
}
