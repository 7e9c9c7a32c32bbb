package org.rustlike.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import org.jspecify.annotations.Nullable;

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
            case I8, U8 -> ((byte[]) array).length;
            case I16, U16 -> ((short[]) array).length;
            case I32, U32 -> ((int[]) array).length;
            case I64 -> ((long[]) array).length;
            case F32 -> ((float[]) array).length;
            case F64 -> ((double[]) array).length;
            case OBJECT -> objects(array).length;
        };
    }

    /** An exact cast, which spares compiled code the check of each stored element's class. */
    public static Object[] objects(Object array) {
        return CompilerDirectives.castExact(array, Object[].class);
    }

    public long getLong(Object array, int index) {
        return switch (this) {
            case I8 -> ((byte[]) array)[index];
            case U8 -> ((byte[]) array)[index] & 0xFFL;
            case I16 -> ((short[]) array)[index];
            case U16 -> ((short[]) array)[index] & 0xFFFFL;
            case I32 -> ((int[]) array)[index];
            case U32 -> ((int[]) array)[index] & 0xFFFF_FFFFL;
            default -> ((long[]) array)[index];
        };
    }

    public void setLong(Object array, int index, long value) {
        switch (this) {
            case I8, U8 -> ((byte[]) array)[index] = (byte) value;
            case I16, U16 -> ((short[]) array)[index] = (short) value;
            case I32, U32 -> ((int[]) array)[index] = (int) value;
            default -> ((long[]) array)[index] = value;
        }
    }

    public double getDouble(Object array, int index) {
        return this == F32 ? ((float[]) array)[index] : ((double[]) array)[index];
    }

    public void setDouble(Object array, int index, double value) {
        if (this == F32) {
            ((float[]) array)[index] = (float) value;
        } else {
            ((double[]) array)[index] = value;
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
}
