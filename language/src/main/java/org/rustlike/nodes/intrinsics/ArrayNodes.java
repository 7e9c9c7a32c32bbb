package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.Node;
import org.rustlike.nodes.core.BinaryNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.limits.Heap;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;

/** The intrinsics that allocate the library's arrays. */
public final class ArrayNodes {
    private ArrayNodes() {}

    /** A negative length is one above {@code isize::MAX}. */
    public static Object allocate(Node node, Storage storage, long length) {
        if (length < 0) {
            throw Panic.at(node, "capacity overflow");
        }
        if (length > Storage.MAX_LENGTH) {
            CompilerDirectives.transferToInterpreter();
            throw Stop.exhausted(
                    "out of memory: an array of " + length + " elements is larger than the JVM allows", node);
        }
        return storage.allocate((int) length);
    }

    /** {@code array_new}. */
    public static final class Allocate extends UnaryNode {
        private final Storage storage;

        public Allocate(Storage storage) {
            this.storage = storage;
        }

        @Override
        protected Object apply(Object length) {
            return allocate(this, storage, (long) length);
        }
    }

    /** Tells the count of the heap that an array is about to be resized, and gives the new length. */
    public static final class ChargeGrowth extends BinaryNode {
        private final Storage storage;
        private final long elementSize;

        public ChargeGrowth(Storage storage, long elementSize) {
            this.storage = storage;
            this.elementSize = elementSize;
        }

        @Override
        protected Object apply(Object array, Object length) {
            long growth = (long) length < 0 ? 0 : (long) length - storage.length(array);
            Heap heap = RunContext.get(this).heap();
            heap.charge(Math.max(0, growth), elementSize, this);
            heap.release(Math.max(0, -growth) * elementSize);
            return length;
        }
    }

    /** The new array of {@code array_resize}. */
    public static final class Resize extends BinaryNode {
        private final Storage storage;
        private final boolean tracing;

        public Resize(Storage storage, boolean tracing) {
            this.storage = storage;
            this.tracing = tracing;
        }

        @Override
        protected Object apply(Object old, Object length) {
            Object resized = allocate(this, storage, (long) length);
            storage.copy(old, 0, resized, 0, Math.min(storage.length(old), (int) (long) length));
            if (tracing) {
                RunContext.get(this).heapTrace().reallocate(old, resized);
            }
            return resized;
        }
    }

    /** {@code array_from_box}. */
    public static final class FromBox extends UnaryNode {
        @Override
        protected Object apply(Object boxed) {
            return ((Slice) boxed).array();
        }
    }
}
