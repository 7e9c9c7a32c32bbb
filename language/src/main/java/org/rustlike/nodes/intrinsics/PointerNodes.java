package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** The intrinsics that look at a pointer itself, or at what a trait object hides. */
public final class PointerNodes {
    private PointerNodes() {}

    /** Slices, references and numbers have no identity of their own, and are equal by their parts. */
    @TruffleBoundary
    private static boolean alike(@Nullable Object a, @Nullable Object b) {
        return Objects.equals(a, b);
    }

    private static long address(@Nullable Object target) {
        long base = 0x5500_0000_0000L;
        if (target instanceof Slice slice) {
            return address(slice.array()) + slice.offset();
        }
        return target instanceof Dyn dyn
                ? address(dyn.pointer())
                : base + 16 * Integer.toUnsignedLong(Objects.hashCode(target));
    }

    /** {@code same_object}. */
    public static final class SameObject extends BinaryNode {
        @Override
        protected Object apply(Object first, Object second) {
            Object a = first instanceof Dyn dyn ? dyn.pointer() : first;
            Object b = second instanceof Dyn dyn ? dyn.pointer() : second;
            return Values.of(a == b || (!(a instanceof Struct) && alike(a, b)));
        }
    }

    /** {@code address}. */
    public static final class Address extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return address(arguments.object(0));
        }
    }

    /** {@code downcast_ref}, {@code downcast_mut}, {@code downcast_box}. */
    public static final class Downcast extends UnaryNode {
        private final Dyn.Passing passing;

        public Downcast(Dyn.Passing passing) {
            this.passing = passing;
        }

        @Override
        protected @Nullable Object apply(Object object) {
            return ((Dyn) object).table().pass(((Dyn) object).pointer(), passing);
        }
    }

    /** {@code size_of_val}. */
    public static final class SizeOfValue extends OutOfLineNode {
        private final ToLongFunction<Object> measure;

        public SizeOfValue(ToLongFunction<Object> measure) {
            this.measure = measure;
        }

        @Override
        protected Object run(Arguments arguments) {
            return measure.applyAsLong(arguments.object(0));
        }
    }

    /** {@code ptr_unbox_last} for a trait object. The struct must be held as if its last field had been unsized, since a method
     * that takes {@code Rc<Self>} sees it so. {@code before} is the shape of the other fields. */
    public static final class EmbedHidden extends OutOfLineNode {
        private final Shape before;
        private final boolean nested;
        private final boolean tracing;

        public EmbedHidden(Shape before, boolean nested, boolean tracing) {
            this.before = before;
            this.nested = nested;
            this.tracing = tracing;
        }

        @Override
        protected Object run(Arguments arguments) {
            Struct old = (Struct) arguments.object(0);
            Dyn hidden = (Dyn) Values.present(old.getObject(before.objects()));
            if (nested) {
                old.setObject(before.objects(), hidden.pointer());
                return new Dyn(old, hidden.table());
            }
            Struct whole = hidden.table().withLast(old, before, hidden.pointer());
            if (tracing) {
                arguments.context().heapTrace().reallocate(old, whole);
            }
            return new Dyn(whole, hidden.table());
        }
    }
}
