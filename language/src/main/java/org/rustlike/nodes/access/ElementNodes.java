package org.rustlike.nodes.access;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Values;

/** Reaching the elements of arrays, slices and vectors. */
public final class ElementNodes {
    private ElementNodes() {}

    /** What all accesses have: the container is evaluated, then the index, and then the index is checked. */
    private abstract static class Access extends ExprNode {
        final Indexing indexing;
        final Storage storage;

        @Child
        ExprNode container;

        @Child
        ExprNode index;

        Access(Indexing indexing, Storage storage, ExprNode container, ExprNode index) {
            this.indexing = indexing;
            this.storage = storage;
            this.container = container;
            this.index = index;
        }

        final int position(VirtualFrame frame, Object holder) {
            return indexing.position(this, storage, holder, longOf(index, frame));
        }

        @Override
        public final String detail() {
            return storage + " of " + indexing;
        }
    }

    /** Reads an element. */
    public static final class Read extends Access {
        public Read(Indexing indexing, Storage storage, ExprNode container, ExprNode index) {
            super(indexing, storage, container, index);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int position = position(frame, holder);
            return storage.get(indexing.array(holder), position);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int position = position(frame, holder);
            return storage.getLong(indexing.array(holder), position);
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int position = position(frame, holder);
            return storage.getDouble(indexing.array(holder), position);
        }
    }

    /** Moves an object out, and leaves its place empty. */
    public static final class Take extends Access {
        public Take(Indexing indexing, ExprNode container, ExprNode index) {
            super(indexing, Storage.OBJECT, container, index);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int position = position(frame, holder);
            Object[] array = Storage.objects(indexing.array(holder));
            Object value = array[position];
            array[position] = null;
            return value;
        }
    }

    /** Writes an element. As in an assignment, the value is evaluated first. */
    public static final class Write extends Access {
        private final Kind kind;

        @Child
        private ExprNode value;

        public Write(Indexing indexing, Storage storage, ExprNode container, ExprNode index, ExprNode value) {
            super(indexing, storage, container, index);
            this.kind = storage.kind();
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            executeStatement(frame);
            return Values.UNIT;
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            long word = kind == Kind.LONG ? longOf(value, frame) : 0;
            double number = kind == Kind.DOUBLE ? doubleOf(value, frame) : 0;
            Object object = kind == Kind.OBJECT ? value.execute(frame) : null;
            Object holder = objectOf(container, frame);
            int position = position(frame, holder);
            if (kind == Kind.LONG) {
                storage.setLong(indexing.array(holder), position, word);
            } else if (kind == Kind.DOUBLE) {
                storage.setDouble(indexing.array(holder), position, number);
            } else {
                Storage.objects(indexing.array(holder))[position] = object;
            }
            return null;
        }
    }

    /** A {@link Ref} to an element. */
    public static final class Borrow extends Access {
        public Borrow(Indexing indexing, Storage storage, ExprNode container, ExprNode index) {
            super(indexing, storage, container, index);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int position = position(frame, holder);
            return new Ref(indexing.array(holder), position);
        }
    }

    /** A slice from an index on. */
    public static final class Part extends Access {
        @Child
        private ExprNode length;

        public Part(Indexing indexing, Storage storage, ExprNode container, ExprNode start, ExprNode length) {
            super(indexing, storage, container, start);
            this.length = length;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int start = position(frame, holder);
            return new Slice(indexing.array(holder), start, (int) longOf(length, frame));
        }
    }

    /** Exchanges two elements. */
    public static final class Swap extends Access {
        @Child
        private ExprNode other;

        public Swap(Indexing indexing, Storage storage, ExprNode container, ExprNode first, ExprNode second) {
            super(indexing, storage, container, first);
            this.other = second;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object holder = objectOf(container, frame);
            int first = position(frame, holder);
            int second = indexing.position(this, storage, holder, longOf(other, frame));
            storage.swap(indexing.array(holder), first, indexing.array(holder), second);
            return Values.UNIT;
        }
    }

    /** The length of a slice. */
    public static final class SliceLength extends LongNode {
        @Child
        private ExprNode slice;

        public SliceLength(ExprNode slice) {
            this.slice = slice;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return ((Slice) objectOf(slice, frame)).length();
        }
    }

    /** The length of a Java array. */
    public static final class ArrayLength extends LongNode {
        private final Storage storage;

        @Child
        private ExprNode array;

        public ArrayLength(Storage storage, ExprNode array) {
            this.storage = storage;
            this.array = array;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return storage.length(objectOf(array, frame));
        }
    }

    /** Fills a new array by evaluating an expression anew for each element. */
    public static final class Generate extends ExprNode {
        private final Storage storage;

        @Child
        private ExprNode array;

        @Child
        private ExprNode element;

        public Generate(Storage storage, ExprNode array, ExprNode element) {
            this.storage = storage;
            this.array = array;
            this.element = element;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object filled = objectOf(array, frame);
            for (int i = 0; i < storage.length(filled); i++) {
                storage.set(filled, i, element.execute(frame));
                TruffleSafepoint.poll(this);
            }
            return filled;
        }
    }

    /** An array literal. */
    public static final class New extends ExprNode {
        private final Storage storage;

        @Children
        private final ExprNode[] elements;

        public New(Storage storage, ExprNode[] elements) {
            this.storage = storage;
            this.elements = elements;
        }

        @Override
        @ExplodeLoop
        public Object execute(VirtualFrame frame) {
            Object array = storage.allocate(elements.length);
            for (int i = 0; i < elements.length; i++) {
                storage.set(array, i, elements[i].execute(frame));
            }
            return array;
        }
    }
}
