package org.rustlike.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * Checks that a thread has stack left, before it runs code that may be the first in the JVM to use some class. A stack
 * overflow inside a class initialiser would leave that class unusable for every later context.
 */
public final class StackRoom {
    /** A level takes between 230 and 350 bytes, compiled or interpreted, so this asks for 45 to 70 KB. */
    private static final int LEVELS = 200;

    private StackRoom() {}

    /** Throws {@link StackOverflowError} here, where it does no harm, if the stack is nearly used up. */
    @TruffleBoundary
    public static void require() {
        long seed = System.nanoTime() | 1;
        if (descend(LEVELS, seed, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0) == 0) {
            // The result is used so that no compiler can leave the calls out.
            Thread.onSpinWait();
        }
    }

    /** Java cannot ask how much stack is left. The parameters are there to make each frame large, and the calls few. */
    private static long descend(
            int levels,
            long a,
            long b,
            long c,
            long d,
            long e,
            long f,
            long g,
            long h,
            long i,
            long j,
            long k,
            long l,
            long m,
            long n,
            long o,
            long p) {
        if (levels == 0) {
            return a;
        }
        long below = descend(levels - 1, p + 1, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
        return (((((((((below * a + b) * c + d) * e + f) * g + h) * i + j) * k + l) * m + n) * o) + p);
    }
}
