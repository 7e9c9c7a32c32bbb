package org.rustlike.runtime.algorithm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.memory.ByteArraySupport;
import java.util.Arrays;
import org.rustlike.runtime.value.Slice;

/** Searching, hashing and validating bytes. Callers pass a slice's parts, so that the slice need not be allocated. */
public final class Bytes {
    private static final long HASH_FACTOR = 0x9E37_79B9_7F4A_7C15L;

    private static final int SHORT = 24;

    private Bytes() {}

    public static int findByte(byte[] bytes, int offset, int length, byte wanted) {
        for (int i = 0; i < length; i++) {
            if (bytes[offset + i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    /** Negative, zero or positive. Most keys differ early, and then a call would cost more than the comparison. */
    public static int compare(byte[] a, int aOffset, int aLength, byte[] b, int bOffset, int bLength) {
        int common = Math.min(aLength, bLength);
        for (int i = 0; i < common; i++) {
            if (a[aOffset + i] != b[bOffset + i]) {
                return (a[aOffset + i] & 0xFF) - (b[bOffset + i] & 0xFF);
            }
            if (i == SHORT) {
                return compareLong(a, aOffset, aLength, b, bOffset, bLength);
            }
        }
        return aLength - bLength;
    }

    @TruffleBoundary
    private static int compareLong(byte[] a, int aOffset, int aLength, byte[] b, int bOffset, int bLength) {
        return Arrays.compareUnsigned(a, aOffset, aOffset + aLength, b, bOffset, bOffset + bLength);
    }

    /** The first or last occurrence, or -1. A rolling hash keeps the search linear for texts that repeat. */
    @TruffleBoundary
    public static int find(Slice haystack, Slice needle, boolean last) {
        int size = needle.length();
        if (size > haystack.length()) {
            return -1;
        }
        byte[] text = haystack.bytes();
        byte[] word = needle.bytes();
        int step = last ? -1 : 1;
        int textStart = last ? haystack.end() - 1 : haystack.offset();
        int wordStart = last ? needle.end() - 1 : needle.offset();
        long wanted = 0;
        long window = 0;
        long leaving = 1;
        for (int i = 0; i < size; i++) {
            wanted = wanted * HASH_FACTOR + word[wordStart + i * step];
            window = window * HASH_FACTOR + text[textStart + i * step];
            leaving *= HASH_FACTOR;
        }
        int spare = haystack.length() - size;
        for (int moved = 0; ; moved++) {
            int at = haystack.offset() + (last ? spare - moved : moved);
            if (window == wanted) {
                if (Arrays.equals(text, at, at + size, word, needle.offset(), needle.end())) {
                    return at - haystack.offset();
                }
                // A script can build texts whose hashes agree at many places, and make this slow.
                TruffleSafepoint.poll(null);
            }
            if (moved == spare) {
                return -1;
            }
            window = window * HASH_FACTOR
                    + text[textStart + (moved + size) * step]
                    - leaving * text[textStart + moved * step];
        }
    }

    /** A hash in which nobody who lacks the seed can make two texts collide. It takes eight bytes at a time. */
    public static long hash(byte[] bytes, int offset, int length, long seed) {
        long factor = mix(seed, HASH_FACTOR) | 1;
        long hash = seed + length * factor;
        int at = offset;
        int end = offset + length;
        for (; end - at >= Long.BYTES; at += Long.BYTES) {
            hash = mix(hash ^ ByteArraySupport.littleEndian().getLong(bytes, at), factor);
        }
        long rest = 0;
        for (; at < end; at++) {
            rest = rest << Byte.SIZE | (bytes[at] & 0xFF);
        }
        return mix(hash ^ rest, factor);
    }

    /** The two halves of a full product, folded together: every bit of the result depends on all the bits of both. */
    public static long mix(long a, long b) {
        return a * b ^ Math.multiplyHigh(a, b);
    }

    public static int charCount(byte[] bytes, int offset, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += isContinuation(bytes[offset + i]) ? 0 : 1;
        }
        return count;
    }

    /** The length of the longest prefix that is well-formed UTF-8. */
    @TruffleBoundary
    public static int validLength(byte[] bytes, int offset, int length) {
        int at = 0;
        while (at < length) {
            int width = bytes[offset + at] >= 0 ? 1 : sequenceWidth(bytes, offset + at, length - at);
            if (width == 0) {
                break;
            }
            at += width;
        }
        return at;
    }

    /** The width of the sequence that starts with a byte above 127, or 0 if it is cut short, overlong or no character. */
    private static int sequenceWidth(byte[] bytes, int start, int available) {
        int width = Integer.numberOfLeadingZeros(~(bytes[start] << 24));
        if (width < 2 || width > 4 || width > available) {
            return 0;
        }
        int code = bytes[start] & (0x7F >> width);
        for (int i = 1; i < width; i++) {
            if (!isContinuation(bytes[start + i])) {
                return 0;
            }
            code = code << 6 | (bytes[start + i] & 0x3F);
        }
        int least = width == 2 ? 0x80 : width == 3 ? 0x800 : 0x10000;
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        return code >= least && code <= Character.MAX_CODE_POINT && !surrogate ? width : 0;
    }

    private static boolean isContinuation(byte value) {
        return (value & 0xC0) == 0x80;
    }
}
