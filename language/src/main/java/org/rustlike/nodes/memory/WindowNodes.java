package org.rustlike.nodes.memory;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.nodes.intrinsics.ArrayNodes;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.value.ObjectSizes;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;

/** A {@code &mut [T; N]} to a part of a longer array is a {@link Slice}, a window. These nodes take it or a whole array. */
public final class WindowNodes {
    private WindowNodes() {}

    /** The elements as a slice. */
    public static final class Elements extends UnaryNode {
        private final Storage storage;
        private final ConditionProfile isWindow = ConditionProfile.create();

        public Elements(Storage storage) {
            this.storage = storage;
        }

        @Override
        protected Object apply(Object array) {
            return isWindow.profile(array instanceof Slice) ? array : new Slice(array, 0, storage.length(array));
        }
    }

    /** A slice as a {@code &mut} to an array. */
    public static final class Open extends UnaryNode {
        private final Storage storage;

        public Open(Storage storage) {
            this.storage = storage;
        }

        @Override
        protected Object apply(Object elements) {
            Slice slice = (Slice) elements;
            return slice.length() == storage.length(slice.array()) ? slice.array() : slice;
        }
    }

    /** Refuses a window where only a whole array will do. */
    public static final class RequireWhole extends UnaryNode {
        @Override
        protected Object apply(Object array) {
            if (array instanceof Slice) {
                throw Stop.unsupported("this use of a `&mut [T; N]` to a part of a longer array", this);
            }
            return array;
        }
    }

    /** {@code slice_grouped} and {@code slice_flattened}. */
    public static final class Regroup extends OutOfLineNode {
        private final Storage storage;
        private final long width;
        private final boolean groups;

        public Regroup(Storage storage, long width, boolean groups) {
            this.storage = storage;
            this.width = width;
            this.groups = groups;
        }

        @Override
        protected Object run(Arguments arguments) {
            Slice from = arguments.slice(0);
            long elements = groups ? from.length() : from.length() * width;
            long rows = groups ? from.length() / width : 0;
            arguments
                    .context()
                    .heap()
                    .requireScratch(
                            elements * storage.elementBytes() + rows * (ObjectSizes.ARRAY + ObjectSizes.REFERENCE),
                            this);
            return groups ? grouped(from, (int) rows) : flattened(from, elements);
        }

        private Slice grouped(Slice from, int rows) {
            Object[] arrays = new Object[rows];
            for (int i = 0; i < rows; i++) {
                TruffleSafepoint.poll(this);
                arrays[i] = storage.allocate((int) width);
                storage.copy(from.array(), from.offset() + i * (int) width, arrays[i], 0, (int) width);
            }
            return new Slice(arrays, 0, rows);
        }

        private Slice flattened(Slice from, long elements) {
            Object flat = ArrayNodes.allocate(this, storage, elements);
            for (int i = 0; i < from.length(); i++) {
                TruffleSafepoint.poll(this);
                storage.copy(Storage.objects(from.array())[from.offset() + i], 0, flat, i * (int) width, (int) width);
            }
            return new Slice(flat, 0, (int) elements);
        }
    }
}
