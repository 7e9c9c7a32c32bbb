package org.rustlike.nodes.intrinsics;

import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.algorithm.IntegerSort;
import org.rustlike.runtime.algorithm.Slices;
import org.rustlike.runtime.number.IntType;
import org.rustlike.runtime.value.Copier;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Values;

/** The intrinsics on whole slices. {@code copier} is null where an element can be shared as it is. */
public final class SliceNodes {
    private SliceNodes() {}

    private static Object move(Storage storage, Slice from, Slice to) {
        if (storage != Storage.OBJECT) {
            return copyElements(storage, null, from, to);
        }
        Slices.move(
                Storage.objects(from.array()), from.offset(), Storage.objects(to.array()), to.offset(), from.length());
        return Values.UNIT;
    }

    private static Object copyElements(Storage storage, @Nullable Copier copier, Slice from, Slice to) {
        storage.copy(from.array(), from.offset(), to.array(), to.offset(), from.length());
        if (copier != null) {
            Slices.unshare(copier, Storage.objects(to.array()), to.offset(), from.length());
        }
        return Values.UNIT;
    }

    /** {@code slice_move}. */
    public static final class Move extends BinaryNode {
        private final Storage storage;

        public Move(Storage storage) {
            this.storage = storage;
        }

        @Override
        protected Object apply(Object from, Object to) {
            return move(storage, (Slice) from, (Slice) to);
        }
    }

    /** {@code slice_copy}. */
    public static final class Copy extends BinaryNode {
        private final Storage storage;
        private final @Nullable Copier copier;

        public Copy(Storage storage, @Nullable Copier copier) {
            this.storage = storage;
            this.copier = copier;
        }

        @Override
        protected Object apply(Object from, Object to) {
            return copyElements(storage, copier, (Slice) from, (Slice) to);
        }
    }

    /** {@code slice_fill}. */
    public static final class Fill extends BinaryNode {
        private final Storage storage;
        private final @Nullable Copier copier;

        public Fill(Storage storage, @Nullable Copier copier) {
            this.storage = storage;
            this.copier = copier;
        }

        @Override
        protected Object apply(Object target, Object value) {
            Slice slice = (Slice) target;
            Slices.fill(storage, copier, slice.array(), slice.offset(), slice.length(), value);
            return Values.UNIT;
        }
    }

    /** {@code slice_offset}. */
    public static final class Offset extends BinaryNode {
        @Override
        protected Object apply(Object whole, Object part) {
            return (long) ((Slice) part).offset() - ((Slice) whole).offset();
        }
    }

    /** {@code slice_equal}, and the test of a string pattern. */
    public static final class Equal extends BinaryNode {
        private final Storage storage;

        public Equal(Storage storage) {
            this.storage = storage;
        }

        @Override
        protected Object apply(Object first, Object second) {
            Slice a = (Slice) first;
            Slice b = (Slice) second;
            return Values.of(a.length() == b.length()
                    && Slices.equal(storage, a.array(), a.offset(), b.array(), b.offset(), a.length()));
        }
    }

    /** The elements of a slice as an array: its own if it has all of it, unless they are to be moved out. */
    public static final class ToArray extends UnaryNode {
        private final Storage storage;
        private final boolean moves;

        public ToArray(Storage storage, boolean moves) {
            this.storage = storage;
            this.moves = moves;
        }

        @Override
        protected Object apply(Object value) {
            Slice from = (Slice) value;
            if (!moves && from.length() == storage.length(from.array())) {
                return from.array();
            }
            Slice to = new Slice(storage.allocate(from.length()), 0, from.length());
            if (moves) {
                move(storage, from, to);
            } else {
                copyElements(storage, null, from, to);
            }
            return to.array();
        }
    }

    /** {@code slice_sort}. */
    public static final class Sort extends OutOfLineNode {
        private final Storage storage;
        private final IntType type;

        public Sort(Storage storage, IntType type) {
            this.storage = storage;
            this.type = type;
        }

        @Override
        protected Object run(Arguments arguments) {
            IntegerSort.sort(
                    storage,
                    type,
                    arguments.slice(0),
                    arguments.context().heap().scratchRoom());
            return Values.UNIT;
        }
    }
}
