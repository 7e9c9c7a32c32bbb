package org.rustlike.runtime.algorithm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;

/** Sorts a slice of integers. */
public final class IntegerSort {
    private static final int MAX_PIECE = 1 << 20;
    /** The scratch for a piece of this length is under a megabyte, which every context may use. */
    private static final int MIN_PIECE = 1 << 15;
    /** Sorting by digits needs up to three {@code long}s for each element. */
    private static final int SCRATCH_PER_ELEMENT = 3 * Long.BYTES;

    /** For fewer elements, counting digits costs more than comparing does. */
    private static final int MIN_FOR_DIGITS = 256;

    /** The JDK's sort merges runs that are in order already, and is the faster one if they are this long. */
    private static final int LONG_RUN = 256;

    private IntegerSort() {}

    /** Sorts in pieces whose scratch fits into {@code scratchBytes}. */
    @TruffleBoundary
    public static void sort(Storage storage, IntType type, Slice slice, long scratchBytes) {
        // Java sorts by sign; with the top bit flipped, that is the unsigned order.
        if (!type.isSigned()) {
            flipTopBits(storage, type, slice);
        }
        sortSigned(
                storage,
                slice.array(),
                slice.offset(),
                slice.end(),
                type.bits() - 1,
                Math.clamp(scratchBytes / SCRATCH_PER_ELEMENT, MIN_PIECE, MAX_PIECE));
        if (!type.isSigned()) {
            flipTopBits(storage, type, slice);
        }
    }

    /** Nothing can stop the sort of a piece, so a long run is split by its leading bits into pieces that take a moment each. */
    private static void sortSigned(Storage storage, Object array, int start, int end, int signBit, int piece) {
        TruffleSafepoint.poll(null);
        if (end - start <= piece || (storage != Storage.I32 && storage != Storage.U32 && storage != Storage.I64)) {
            switch (storage) {
                case I8, U8 -> Arrays.sort((byte[]) array, start, end);
                case I16, U16 -> Arrays.sort((short[]) array, start, end);
                case I32, U32 -> sortInts((int[]) array, start, end);
                default -> sortLongs((long[]) array, start, end);
            }
            return;
        }
        long differences = 0;
        for (int i = start; i < end; i++) {
            differences |= storage.getLong(array, i) ^ storage.getLong(array, start);
        }
        if (differences == 0) {
            return;
        }
        int highest = Math.min(signBit, 63 - Long.numberOfLeadingZeros(differences));
        long low = highest == signBit ? 1 : 0;
        int middle = start;
        for (int i = start; i < end; i++) {
            if ((storage.getLong(array, i) >> highest & 1) == low) {
                storage.swap(array, i, array, middle++);
            }
        }
        sortSigned(storage, array, start, middle, signBit, piece);
        sortSigned(storage, array, middle, end, signBit, piece);
    }

    private static void flipTopBits(Storage storage, IntType type, Slice slice) {
        long top = 1L << (type.bits() - 1);
        for (int i = slice.offset(); i < slice.end(); i++) {
            if (slice.array() instanceof long[] longs) {
                longs[i] ^= top;
            } else {
                storage.setLong(slice.array(), i, storage.getLong(slice.array(), i) ^ top);
            }
        }
    }

    private static void sortInts(int[] array, int start, int end) {
        if (end - start < MIN_FOR_DIGITS) {
            Arrays.sort(array, start, end);
            return;
        }
        long[] wide = new long[end - start];
        for (int i = start; i < end; i++) {
            wide[i - start] = (long) array[i] - Integer.MIN_VALUE;
        }
        sortLongs(wide, 0, wide.length);
        for (int i = start; i < end; i++) {
            array[i] = (int) (wide[i - start] + Integer.MIN_VALUE);
        }
    }

    private static void sortLongs(long[] array, int start, int end) {
        int length = end - start;
        if (length < MIN_FOR_DIGITS) {
            Arrays.sort(array, start, end);
            return;
        }
        long differences = 0;
        int descents = 0;
        for (int i = start + 1; i < end; i++) {
            differences |= array[i - 1] ^ array[i];
            descents += array[i - 1] > array[i] ? 1 : 0;
        }
        if (Math.min(descents, length - descents) <= length / LONG_RUN) {
            Arrays.sort(array, start, end);
            return;
        }
        long[] from = Arrays.copyOfRange(array, start, end);
        long[] to = new long[length];
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            if ((byte) (differences >>> shift) != 0) {
                long[] sorted = sortByDigit(from, to, shift);
                to = from;
                from = sorted;
            }
        }
        System.arraycopy(from, 0, array, start, length);
    }

    /** One stable pass of a radix sort, which has none of the comparisons that a processor cannot predict. */
    private static long[] sortByDigit(long[] from, long[] to, int shift) {
        int[] next = new int[1 << Byte.SIZE];
        for (long number : from) {
            next[digit(number, shift)]++;
        }
        for (int digit = 0, before = 0; digit < next.length; digit++) {
            int count = next[digit];
            next[digit] = before;
            before += count;
        }
        for (long number : from) {
            to[next[digit(number, shift)]++] = number;
        }
        return to;
    }

    private static int digit(long number, int shift) {
        return (int) ((number ^ Long.MIN_VALUE) >>> shift) & 0xFF;
    }
}
