package org.rustlike.runtime.value;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.number.FloatMath;

/** The Java array that holds elements of a type, each as narrow as in Rust. */
public enum Storage {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    F32,
    F64,
    OBJECT;

    /** The longest array that every JVM allocates. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    public Kind kind() {
        return this == OBJECT ? Kind.OBJECT : this == F32 || this == F64 ? Kind.DOUBLE : Kind.LONG;
    }

    public Object allocate(int length) {
        return switch (this) {
            case I8, U8 -> new byte[length];
            case I16, U16 -> new short[length];
            case I32, U32 -> new int[length];
            case I64 -> new long[length];
            case F32 -> new float[length];
            case F64 -> new double[length];
            case OBJECT -> new Object[length];
        };
    }

    public int length(Object array) {
        return switch (this) {
            case I8, U8 -> bytes(array).length;
            case I16, U16 -> shorts(array).length;
            case I32, U32 -> ints(array).length;
            case I64 -> longs(array).length;
            case F32 -> floats(array).length;
            case F64 -> doubles(array).length;
            case OBJECT -> objects(array).length;
        };
    }

    /** An exact cast, which spares compiled code the check of each stored element's class. */
    public static Object[] objects(Object array) {
        return CompilerDirectives.inInterpreter() ? (Object[]) array : Values.exactly(array, Object[].class);
    }

    private static byte[] bytes(Object array) {
        return CompilerDirectives.inInterpreter() ? (byte[]) array : Values.exactly(array, byte[].class);
    }

    private static short[] shorts(Object array) {
        return CompilerDirectives.inInterpreter() ? (short[]) array : Values.exactly(array, short[].class);
    }

    private static int[] ints(Object array) {
        return CompilerDirectives.inInterpreter() ? (int[]) array : Values.exactly(array, int[].class);
    }

    private static long[] longs(Object array) {
        return CompilerDirectives.inInterpreter() ? (long[]) array : Values.exactly(array, long[].class);
    }

    private static float[] floats(Object array) {
        return CompilerDirectives.inInterpreter() ? (float[]) array : Values.exactly(array, float[].class);
    }

    private static double[] doubles(Object array) {
        return CompilerDirectives.inInterpreter() ? (double[]) array : Values.exactly(array, double[].class);
    }

    public long getLong(Object array, int index) {
        return switch (this) {
            case I8 -> bytes(array)[index];
            case U8 -> bytes(array)[index] & 0xFFL;
            case I16 -> shorts(array)[index];
            case U16 -> shorts(array)[index] & 0xFFFFL;
            case I32 -> ints(array)[index];
            case U32 -> ints(array)[index] & 0xFFFF_FFFFL;
            default -> longs(array)[index];
        };
    }

    public void setLong(Object array, int index, long value) {
        switch (this) {
            case I8, U8 -> bytes(array)[index] = (byte) value;
            case I16, U16 -> shorts(array)[index] = (short) value;
            case I32, U32 -> ints(array)[index] = (int) value;
            default -> longs(array)[index] = value;
        }
    }

    public double getDouble(Object array, int index) {
        return this == F32 ? FloatMath.widen(floats(array)[index]) : doubles(array)[index];
    }

    public void setDouble(Object array, int index, double value) {
        if (this == F32) {
            floats(array)[index] = FloatMath.narrow(value);
        } else {
            doubles(array)[index] = value;
        }
    }

    public @Nullable Object get(Object array, int index) {
        if (this == OBJECT) {
            return objects(array)[index];
        }
        if (kind() == Kind.DOUBLE) {
            return getDouble(array, index);
        }
        return getLong(array, index);
    }

    public void set(Object array, int index, @Nullable Object value) {
        if (this == OBJECT) {
            objects(array)[index] = value;
        } else if (kind() == Kind.DOUBLE) {
            setDouble(array, index, (double) Values.present(value));
        } else {
            setLong(array, index, (long) Values.present(value));
        }
    }

    /** {@link System#arraycopy}, with the casts that let the compiler pick the routine for this element type. */
    public void copy(Object from, int fromIndex, Object to, int toIndex, int count) {
        switch (this) {
            case I8, U8 -> System.arraycopy((byte[]) from, fromIndex, (byte[]) to, toIndex, count);
            case I16, U16 -> System.arraycopy((short[]) from, fromIndex, (short[]) to, toIndex, count);
            case I32, U32 -> System.arraycopy((int[]) from, fromIndex, (int[]) to, toIndex, count);
            case I64 -> System.arraycopy((long[]) from, fromIndex, (long[]) to, toIndex, count);
            case F32 -> System.arraycopy((float[]) from, fromIndex, (float[]) to, toIndex, count);
            case F64 -> System.arraycopy((double[]) from, fromIndex, (double[]) to, toIndex, count);
            case OBJECT -> System.arraycopy(objects(from), fromIndex, objects(to), toIndex, count);
        }
    }

    public void swap(Object first, int firstIndex, Object second, int secondIndex) {
        if (this == OBJECT) {
            Object kept = objects(first)[firstIndex];
            objects(first)[firstIndex] = objects(second)[secondIndex];
            objects(second)[secondIndex] = kept;
        } else if (kind() == Kind.DOUBLE) {
            double kept = getDouble(first, firstIndex);
            setDouble(first, firstIndex, getDouble(second, secondIndex));
            setDouble(second, secondIndex, kept);
        } else {
            long kept = getLong(first, firstIndex);
            setLong(first, firstIndex, getLong(second, secondIndex));
            setLong(second, secondIndex, kept);
        }
    }

    /** The bytes that one element takes in the Java array. */
    public int elementBytes() {
        return switch (this) {
            case I8, U8 -> Byte.BYTES;
            case I16, U16 -> Short.BYTES;
            case I32, U32, F32 -> Integer.BYTES;
            case I64, F64 -> Long.BYTES;
            case OBJECT -> ObjectSizes.REFERENCE;
        };
    }
}
