package org.rustlike.runtime.type;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.number.Int128;
import org.rustlike.runtime.value.ObjectSizes;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Struct;

/** Measures what a value costs the JVM, without knowing its type. */
public final class Footprint {

    private Footprint() {}

    /**
     * The bytes of the objects that a value leads to, each counted once. The walk ends early when it has passed {@code enough}.
     *
     * @param countedElsewhere says which objects to leave out, with all that they lead to
     */
    @TruffleBoundary
    public static long of(@Nullable Object value, Predicate<Object> countedElsewhere, long enough) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        Deque<Object> waiting = new ArrayDeque<>(4);
        Consumer<@Nullable Object> reach = part -> {
            if (part != null && !countedElsewhere.test(part) && seen.add(part)) {
                waiting.add(part);
            }
        };
        reach.accept(value);
        long bytes = 0;
        while (!waiting.isEmpty() && bytes <= enough) {
            bytes += visit(waiting.removeLast(), reach, enough);
        }
        return bytes;
    }

    private static long visit(Object value, Consumer<@Nullable Object> reach, long enough) {
        switch (value) {
            case Struct struct -> {
                Shape shape = Shape.capacityOf(struct);
                for (int i = 0; i < shape.objects(); i++) {
                    reach.accept(struct.getObject(i));
                }
                return shape.jvmBytes();
            }
            case Object[] array -> {
                long bytes = ObjectSizes.ARRAY + (long) ObjectSizes.REFERENCE * array.length;
                for (int i = 0; i < array.length && bytes <= enough; i++) {
                    reach.accept(array[i]);
                }
                return bytes;
            }
            case Slice slice -> reach.accept(slice.array());
            case Ref ref -> reach.accept(ref.holder());
            case Dyn dyn -> reach.accept(dyn.pointer());
            case FnPointer function -> reach.accept(function.environment());
            default -> {
                return ofLeaf(value);
            }
        }
        return ObjectSizes.POINTER;
    }

    /** A host's object is the host's to pay for. */
    private static long ofLeaf(Object value) {
        return switch (value) {
            case byte[] array -> ObjectSizes.ARRAY + (long) array.length;
            case short[] array -> ObjectSizes.ARRAY + (long) Short.BYTES * array.length;
            case int[] array -> ObjectSizes.ARRAY + (long) Integer.BYTES * array.length;
            case float[] array -> ObjectSizes.ARRAY + (long) Float.BYTES * array.length;
            case long[] array -> ObjectSizes.ARRAY + (long) Long.BYTES * array.length;
            case double[] array -> ObjectSizes.ARRAY + (long) Double.BYTES * array.length;
            case Int128 number -> ObjectSizes.INT128;
            default -> 0;
        };
    }
}
