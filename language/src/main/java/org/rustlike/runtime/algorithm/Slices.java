package org.rustlike.runtime.algorithm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.number.FloatMath;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Values;

/** Operations on ranges of array elements. Long ones are kept out of the compiled code of their callers. */
public final class Slices {
    /** Up to this many elements, a loop in the caller costs less than a call. */
    private static final int SHORT_RUN = 32;

    private Slices() {}

    /** Compares integer elements. */
    public static boolean equal(Storage storage, Object a, int aStart, Object b, int bStart, int length) {
        if (storage == Storage.U8) {
            return Bytes.compare((byte[]) a, aStart, length, (byte[]) b, bStart, length) == 0;
        }
        return equalWords(storage, a, aStart, b, bStart, length);
    }

    @TruffleBoundary
    private static boolean equalWords(Storage storage, Object a, int aStart, Object b, int bStart, int length) {
        int aEnd = aStart + length;
        int bEnd = bStart + length;
        return switch (storage) {
            case I8, U8 -> Arrays.equals((byte[]) a, aStart, aEnd, (byte[]) b, bStart, bEnd);
            case I16, U16 -> Arrays.equals((short[]) a, aStart, aEnd, (short[]) b, bStart, bEnd);
            case I32, U32 -> Arrays.equals((int[]) a, aStart, aEnd, (int[]) b, bStart, bEnd);
            default -> Arrays.equals((long[]) a, aStart, aEnd, (long[]) b, bStart, bEnd);
        };
    }

    /** Fills a run with copies of {@code value}; {@code copier} is null if they can all be the same. */
    public static void fill(
            Storage storage, @Nullable Copier copier, Object array, int start, int length, @Nullable Object value) {
        if (length > SHORT_RUN) {
            fillLong(storage, copier, array, start, length, value);
            return;
        }
        for (int i = 0; i < length; i++) {
            storage.set(array, start + i, copier == null ? value : copier.copy(value));
        }
    }

    @TruffleBoundary
    private static void fillLong(
            Storage storage, @Nullable Copier copier, Object array, int start, int length, @Nullable Object value) {
        if (copier != null) {
            for (int i = 0; i < length; i++) {
                Storage.objects(array)[start + i] = copier.copy(value);
                TruffleSafepoint.poll(null);
            }
            return;
        }
        int end = start + length;
        switch (storage) {
            case I8, U8 -> Arrays.fill((byte[]) array, start, end, (byte) (long) Values.present(value));
            case I16, U16 -> Arrays.fill((short[]) array, start, end, (short) (long) Values.present(value));
            case I32, U32 -> Arrays.fill((int[]) array, start, end, (int) (long) Values.present(value));
            case I64 -> Arrays.fill((long[]) array, start, end, (long) Values.present(value));
            case F32 -> Arrays.fill((float[]) array, start, end, FloatMath.narrow((double) Values.present(value)));
            case F64 -> Arrays.fill((double[]) array, start, end, (double) Values.present(value));
            case OBJECT -> Arrays.fill(Storage.objects(array), start, end, value);
        }
    }

    /** Replaces each element of a run by a copy of its own. */
    @TruffleBoundary
    public static void unshare(Copier copier, Object[] array, int start, int length) {
        for (int i = start; i < start + length; i++) {
            array[i] = copier.copy(array[i]);
            TruffleSafepoint.poll(null);
        }
    }

    /** Moves objects, and empties the places that they leave. */
    @TruffleBoundary
    public static void move(Object[] from, int fromStart, Object[] to, int toStart, int length) {
        System.arraycopy(from, fromStart, to, toStart, length);
        int start = fromStart;
        int end = fromStart + length;
        if (from == to && toStart <= fromStart) {
            start = Math.max(start, toStart + length);
        } else if (from == to) {
            end = Math.min(end, toStart);
        }
        Arrays.fill(from, start, end, null);
    }
}
