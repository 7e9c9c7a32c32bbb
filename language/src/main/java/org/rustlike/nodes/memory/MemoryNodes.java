package org.rustlike.nodes.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.context.HeapTrace;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.memory.Accessor;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.Pointer;
import org.rustlike.runtime.memory.Poison;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** The intrinsics of unsafe code that work on whole values or blocks, and are never compiled into their callers. */
public final class MemoryNodes {
    private MemoryNodes() {}

    /** An operation on values of one type. */
    private abstract static class Typed extends OutOfLineNode {
        final DataType type;

        Typed(DataType type) {
            this.type = type;
        }

        final Accessor accessor() {
            return PointeeNodes.accessor(this);
        }

        @Override
        public final String detail() {
            return type.toString();
        }
    }

    private static Pointer pointer(OutOfLineNode.Arguments arguments, int index) {
        return (Pointer) arguments.object(index);
    }

    /** Makes a second owner of a value that has been read through a pointer. */
    public static final class Duplicate extends Typed {
        public Duplicate(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().duplicate(type, arguments.object(0));
        }
    }

    /** Has what a value owns watched as it is dropped in place, so that a second drop is noticed. */
    public static final class Watch extends Typed {
        public Watch(DataType type) {
            super(type);
        }

        @Override
        protected Object run(Arguments arguments) {
            accessor().parts().watchOwned(type, arguments.object(0));
            return arguments.object(0);
        }
    }

    /** A reference to an unsized value. */
    public static final class Borrow extends Typed {
        private final boolean mutable;

        public Borrow(DataType type, boolean mutable) {
            super(type);
            this.mutable = mutable;
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().references().at(pointer(arguments, 0), type, mutable);
        }
    }

    /** A pointer to a variable. */
    public static final class ToVariable extends Typed {
        public ToVariable(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().references().toVariable((Ref) arguments.object(0), type);
        }
    }

    /** {@code to_function}. */
    public static final class ToFunction extends Typed {
        public ToFunction(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().references().asPointer(type, arguments.object(0));
        }
    }

    /** {@code copy_values}. */
    public static final class Copy extends Typed {
        public Copy(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            accessor()
                    .copy(
                            pointer(arguments, 0),
                            pointer(arguments, 1),
                            type,
                            arguments.integer(2),
                            arguments.integer(3) != 0);
            return Values.UNIT;
        }
    }

    /** {@code fill_bytes}. */
    public static final class Fill extends Typed {
        public Fill(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            accessor().fill(pointer(arguments, 0), type, arguments.integer(2), (byte) arguments.integer(1));
            return Values.UNIT;
        }
    }

    /** {@code reinterpret}. */
    public static final class Transmute extends Typed {
        private final DataType from;

        public Transmute(DataType type, DataType from) {
            super(type);
            this.from = from;
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().transmute(from, type, arguments.object(0));
        }
    }

    /** A value of which nothing is written: a union's, or that of a type without size. */
    public static final class Blank extends Typed {
        public Blank(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().parts().skeleton(type);
        }
    }

    /** {@code uninit_zeroed}. */
    public static final class Zeroed extends Typed {
        public Zeroed(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().zeroed(type);
        }
    }

    /** {@code uninit_unwrap}. */
    public static final class AssumeInit extends Typed {
        public AssumeInit(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().assumeInit(type, arguments.object(0));
        }
    }

    /** {@code box_into_pointer}. */
    public static final class FromBox extends Typed {
        public FromBox(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor().ownership().fromBox(arguments.object(0), type);
        }
    }

    /** {@code box_from_pointer}. */
    public static final class IntoBox extends Typed {
        private final boolean tracing;

        public IntoBox(DataType type, boolean tracing) {
            super(type);
            this.tracing = tracing;
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            Pointer pointer = pointer(arguments, 0);
            Object box = accessor().ownership().intoBox(pointer, type);
            if (tracing && pointer.region() != null && pointer.region().holder() instanceof Struct cell) {
                // The box of a `MaybeUninit` is a cell, where that of its content may be the content itself.
                arguments.context().heapTrace().reallocate(cell, HeapTrace.memoryOf(box));
            }
            return box;
        }
    }

    /** {@code array_from_pointer}. */
    public static final class IntoBuffer extends Typed {
        public IntoBuffer(DataType type) {
            super(type);
        }

        @Override
        protected @Nullable Object run(Arguments arguments) {
            return accessor()
                    .ownership()
                    .intoBuffer(pointer(arguments, 0), type, arguments.integer(1), arguments.integer(2));
        }
    }

    /** {@code block_allocate}. */
    public static final class Allocate extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return PointeeNodes.accessor(this)
                    .ownership()
                    .allocate(arguments.integer(0), arguments.integer(1), arguments.integer(2) != 0);
        }
    }

    /** {@code block_reallocate}. */
    public static final class Reallocate extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return PointeeNodes.accessor(this)
                    .ownership()
                    .reallocate(
                            pointer(arguments, 0), arguments.integer(1), arguments.integer(2), arguments.integer(3));
        }
    }

    /** {@code block_release}. */
    public static final class Release extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            PointeeNodes.accessor(this)
                    .ownership()
                    .release(pointer(arguments, 0), arguments.integer(1), arguments.integer(2));
            return Values.UNIT;
        }
    }

    /** {@code counted_pointer}. */
    public static final class Counted extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return PointeeNodes.accessor(this).ownership().counted(pointer(arguments, 0), arguments.object(1));
        }
    }

    /** {@code pointer_counts}. */
    public static final class Counts extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return PointeeNodes.accessor(this).ownership().countsOf(pointer(arguments, 0));
        }
    }

    /** {@code undefined}. */
    public static final class Undefined extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            throw Stop.undefined(arguments.text(0), this);
        }
    }

    /** {@code unsupported}. */
    public static final class Unsupported extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            throw Stop.unsupported(arguments.text(0), this);
        }
    }

    /** {@code note_unchecked}. */
    public static final class NoteUnchecked extends ExprNode {
        @Override
        public Object execute(VirtualFrame frame) {
            RunContext.get(this).allocations().noteUnchecked();
            return Values.UNIT;
        }
    }

    /** {@code uninit_wrap} for a number, and {@code uninit_unwrap} for one of which every bit pattern is valid. */
    public static final class PassNumber extends UnaryNode {
        private final DataType type;
        private final boolean wraps;
        private final BranchProfile suspect = BranchProfile.create();

        public PassNumber(DataType type, boolean wraps) {
            this.type = type;
            this.wraps = wraps;
        }

        @Override
        protected Object apply(Object number) {
            if (Poison.matches(type.storage, number)) {
                suspect.enter();
                examine(number);
            }
            return number;
        }

        @TruffleBoundary
        private void examine(Object number) {
            Accessor accessor = PointeeNodes.accessor(this);
            if (wraps) {
                accessor.allocations().poison().noteStored(type, number);
            } else {
                accessor.assumeInit(type, number);
            }
        }
    }
}
