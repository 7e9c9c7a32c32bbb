package org.rustlike.runtime.number;

/** The arithmetic of an integer type of at most 64 bits, on values extended to a {@code long}. */
public enum IntType {
    I8(8, true),
    I16(16, true),
    I32(32, true),
    I64(64, true),
    U8(8, false),
    U16(16, false),
    U32(32, false),
    U64(64, false);

    private final int bits;
    private final boolean signed;

    IntType(int bits, boolean signed) {
        this.bits = bits;
        this.signed = signed;
    }

    public int bits() {
        return bits;
    }

    public boolean isSigned() {
        return signed;
    }

    public long min() {
        return signed ? -1L << (bits - 1) : 0;
    }

    public long max() {
        return signed ? ~min() : mask();
    }

    /** Ones in all the type's bits. */
    public long mask() {
        return -1L >>> (64 - bits);
    }

    /** Keeps the type's bits, and extends them. */
    public long wrap(long value) {
        return switch (this) {
            case I8 -> (byte) value;
            case I16 -> (short) value;
            case I32 -> (int) value;
            case U8 -> value & 0xFFL;
            case U16 -> value & 0xFFFFL;
            case U32 -> value & 0xFFFF_FFFFL;
            case I64, U64 -> value;
        };
    }

    public boolean addOverflows(long a, long b) {
        long sum = a + b;
        if (this == U64) {
            return Long.compareUnsigned(sum, a) < 0;
        }
        return this == I64 ? ((a ^ sum) & (b ^ sum)) < 0 : wrap(sum) != sum;
    }

    public boolean subOverflows(long a, long b) {
        long difference = a - b;
        if (this == U64) {
            return Long.compareUnsigned(a, b) < 0;
        }
        return this == I64 ? ((a ^ b) & (a ^ difference)) < 0 : wrap(difference) != difference;
    }

    public boolean mulOverflows(long a, long b) {
        long product = a * b;
        if (this == U64) {
            return Math.unsignedMultiplyHigh(a, b) != 0;
        }
        return this == I64 ? Math.multiplyHigh(a, b) != product >> 63 : wrap(product) != product;
    }

    public long shiftLeft(long value, int distance) {
        return wrap(value << distance);
    }

    public long shiftRight(long value, int distance) {
        return signed ? value >> distance : value >>> distance;
    }

    public long rotateLeft(long value, int distance) {
        if (bits == 64) {
            return Long.rotateLeft(value, distance);
        }
        if (bits == 32) {
            return wrap(Integer.rotateLeft((int) value, distance));
        }
        int by = distance & (bits - 1);
        return wrap(value << by | (value & mask()) >>> (bits - by));
    }

    /** What {@code as} makes of a float: rounded toward zero, saturated, and 0 for NaN. */
    public long saturate(double value) {
        if (this == U64 && value >= 0x1p63) {
            return value >= 0x1p64 ? -1 : (long) (value - 0x1p63) | Long.MIN_VALUE;
        }
        return Math.max(min(), this == U64 ? (long) value : Math.min(max(), (long) value));
    }

    /** The nearest {@code f32} if {@code single}, or else the nearest {@code f64}. */
    public double toFloat(long value, boolean single) {
        if (this == U64 && value < 0) {
            // The lowest bit is kept so that halving cannot turn a near tie into an exact one.
            long half = value >>> 1 | (value & 1);
            return single ? (float) half * 2.0 : (double) half * 2.0;
        }
        return single ? (double) (float) value : (double) value;
    }
}
