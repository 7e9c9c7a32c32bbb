package org.rustlike.nodes.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.memory.Addresses;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.Pointer;
import org.rustlike.runtime.memory.References;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Values;

/** Making raw pointers, moving them and comparing them. */
public final class AddressNodes {
    private AddressNodes() {}

    /** A pointer to the target of a reference. */
    public static final class FromReference extends UnaryNode {
        private final DataType type;
        private final boolean shared;

        public FromReference(DataType type, boolean shared) {
            this.type = type;
            this.shared = shared;
        }

        @Override
        protected Object apply(Object reference) {
            return type.form instanceof DataType.Run run
                    ? References.toElements(
                            RunContext.get(this).allocations(), (Slice) reference, run.element(), shared, this)
                    : pointerTo(reference);
        }

        @TruffleBoundary
        private Pointer pointerTo(Object reference) {
            return PointeeNodes.accessor(this).references().to(reference, type, shared);
        }
    }

    /** A pointer that is some bytes further on. */
    public static final class Offset extends ExprNode {
        @Child
        private ExprNode pointer;

        @Child
        private ExprNode count;

        private final long step;

        public Offset(ExprNode pointer, ExprNode count, long step) {
            this.pointer = pointer;
            this.count = count;
            this.step = step;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return ((Pointer) objectOf(pointer, frame)).plus(longOf(count, frame) * step);
        }
    }

    /** An index into an array that is behind a pointer, after its bounds check. */
    public static final class CheckedIndex extends UnaryNode {
        private final long length;

        public CheckedIndex(long length) {
            this.length = length;
        }

        @Override
        protected Object apply(Object index) {
            if (Long.compareUnsigned((long) index, length) >= 0) {
                throw Panic.outOfBounds(this, length, (long) index);
            }
            return index;
        }
    }

    /** A pointer with a length or a table, or without. */
    public static final class WithMetadata extends BinaryNode {
        @Override
        protected Object apply(Object pointer, @Nullable Object metadata) {
            return ((Pointer) pointer).with(metadata);
        }
    }

    /** {@code pointer_length}. */
    public static final class Length extends UnaryNode {
        @Override
        protected Object apply(Object pointer) {
            return ((Pointer) pointer).metadata() instanceof Long length ? length : Values.UNIT;
        }
    }

    /** {@code pointer_is_null}. */
    public static final class IsNull extends UnaryNode {
        @Override
        protected Object apply(Object pointer) {
            return Values.of(((Pointer) pointer).isNull());
        }
    }

    /** {@code same_metadata}. */
    public static final class SameMetadata extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(Objects.equals(
                    ((Pointer) arguments.object(0)).metadata(), ((Pointer) arguments.object(1)).metadata()));
        }
    }

    /** What is asked of two addresses. */
    public enum Question {
        EQUALITY,
        ORDER,
        DISTANCE
    }

    /** {@code same_address}, {@code pointer_order} and {@code pointer_distance}. */
    public static final class Compare extends BinaryNode {
        private final Question question;
        private final BranchProfile apart = BranchProfile.create();

        public Compare(Question question) {
            this.question = question;
        }

        @Override
        protected Object apply(Object first, Object second) {
            Pointer a = (Pointer) first;
            Pointer b = (Pointer) second;
            if (a.sharesBase(b)) {
                return switch (question) {
                    case EQUALITY -> a.offset() == b.offset() ? 1L : 0L;
                    case ORDER ->
                        (long)
                                (a.region() == null
                                        ? Long.compareUnsigned(a.offset(), b.offset())
                                        : Long.compare(a.offset(), b.offset()));
                    case DISTANCE -> a.offset() - b.offset();
                };
            }
            apart.enter();
            return question == Question.EQUALITY && (a.isNull() || b.isNull()) ? 0L : compare(a, b);
        }

        @TruffleBoundary
        private long compare(Pointer first, Pointer second) {
            Addresses addresses = PointeeNodes.accessor(this).addresses();
            if (question == Question.EQUALITY) {
                return Values.of(addresses.areEqual(first, second));
            }
            long distance = addresses.distance(first, second);
            return question == Question.DISTANCE
                    ? distance
                    : Long.compareUnsigned(addresses.of(first), addresses.of(second));
        }
    }

    /** {@code to_address}. */
    public static final class ToAddress extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return PointeeNodes.accessor(this).addresses().of((Pointer) arguments.object(0));
        }
    }

    /** {@code from_address}. */
    public static final class FromAddress extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return PointeeNodes.accessor(this).addresses().pointerAt(arguments.integer(0));
        }
    }

    /** {@code bare_pointer}. */
    public static final class Bare extends UnaryNode {
        @Override
        protected Object apply(Object address) {
            return Pointer.bare((long) address);
        }
    }

    /** Tells the pointers into a box, a buffer or a variable's cell that it is gone. It gives its operand, which may be null. */
    public static final class Release extends UnaryNode {
        private final boolean movedOut;

        public Release(boolean movedOut) {
            this.movedOut = movedOut;
        }

        @Override
        protected @Nullable Object apply(@Nullable Object owner) {
            if (owner != null) {
                RunContext.get(this).allocations().release(owner, movedOut, this);
            }
            return owner;
        }
    }
}
