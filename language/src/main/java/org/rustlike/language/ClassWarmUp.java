package org.rustlike.language;

import java.util.List;
import org.rustlike.runtime.algorithm.Bytes;
import org.rustlike.runtime.algorithm.NumberText;
import org.rustlike.runtime.algorithm.Unicode;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.type.Footprint;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Worklist;

/**
 * Runs once, on a large stack, the rare paths of the run time that initialise classes. A script could otherwise reach one
 * first with its stack nearly full, and a class whose initialiser overflows stays unusable until the JVM ends. {@code rlk}
 * has the JVM to itself, and does without.
 */
final class ClassWarmUp {
    private ClassWarmUp() {}

    /** The results are of no interest, so it always gives true. */
    static boolean run() {
        List<Object> results = List.of(
                NumberText.decimal(1e300, false, -1),
                NumberText.decimal(1e-300, false, 400),
                NumberText.decimal(0.5, true, -1),
                NumberText.scientific(1.5, false, 3),
                NumberText.isFloat("1"),
                NumberText.parseFloat("1.5e300", false),
                NumberText.digits(Int128.saturate(1e30, false), false, 10),
                Int128.max(false).divide(new Int128(1, 1), false),
                Bytes.hash(new byte[Long.BYTES], 0, Long.BYTES, 1),
                Unicode.toUpperCase("ßŉ\u0100\uD801\uDC28\uD840\uDC00\uD880\uDC00\uDB40\uDC01\uDB80\uDC00\uD900\uDC00"),
                Unicode.toLowerCase("İΣ"),
                Footprint.of(new Worklist().push(Shape.CELL), part -> false, 0),
                Shape.CELL.allocate());
        return !results.isEmpty();
    }
}
