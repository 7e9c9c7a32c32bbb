package org.rustlike.nodes.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.memory.ByteArraySupport;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.memory.Accessor;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.MemoryRegion;
import org.rustlike.runtime.memory.Pointer;
import org.rustlike.runtime.memory.Poison;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Reading, writing and borrowing through a raw pointer. */
public final class PointeeNodes {
    private PointeeNodes() {}

    public static Accessor accessor(Node node) {
        return new Accessor(RunContext.get(node).allocations(), node);
    }

    /** Finds the place itself where the memory has the pointer's type, or is bytes that are read as an integer. */
    private abstract static class Access extends ExprNode {
        final Route route;
        final Storage storage;
        final BranchProfile general = BranchProfile.create();
        final BranchProfile otherType = BranchProfile.create();

        @Child
        ExprNode pointer;

        private final ConditionProfile inField = ConditionProfile.create();
        private final ConditionProfile poisoned = ConditionProfile.create();

        Access(Route route, ExprNode pointer) {
            this.route = route;
            this.storage = route.type.storage;
            this.pointer = pointer;
        }

        /** The place of the route's end; null if only {@link Accessor} can tell. */
        @ExplodeLoop
        final @Nullable Ref find(Pointer target, boolean writes) {
            MemoryRegion region = target.region();
            if (region == null || route.whole.size == 0 || !region.admits(route.whole, writes)) {
                otherType.enter();
                return null;
            }
            long index = route.whole.indexAt(target.offset());
            if (!region.hasPlace(index)) {
                otherType.enter();
                return null;
            }
            Object holder = region.holder();
            int position = inField.profile(holder instanceof Struct) ? region.start() : (int) index;
            for (int step = 0; step < route.path.length; step++) {
                Object struct = step > 0 || inField.profile(holder instanceof Struct)
                        ? ((Struct) holder).getObject(position)
                        : Storage.objects(holder)[position];
                if (struct == null) {
                    otherType.enter();
                    return null;
                }
                holder = struct;
                position = route.path[step];
            }
            return new Ref(holder, position);
        }

        final boolean isField(Ref place) {
            return !route.isWhole() || inField.profile(place.holder() instanceof Struct);
        }

        final @Nullable Object get(Ref place) {
            return isField(place)
                    ? ((Struct) place.holder()).get(storage.kind(), place.position())
                    : storage.get(place.holder(), place.position());
        }

        final boolean isPoisoned(Pointer target) {
            return route.isWhole()
                    && target.region() != null
                    && poisoned.profile(target.region().isPoisoned());
        }

        /** The array of bytes that an integer can be read from or written to; null if the memory is something else. */
        final byte @Nullable [] bytes(Pointer target, boolean writes) {
            MemoryRegion region = target.region();
            return route.type.form == DataType.Scalar.ANY
                            && storage.kind() == Kind.LONG
                            && !(route.aligned && target.offset() % route.whole.align != 0)
                            && region != null
                            && region.hasBytes(target.offset() + route.offset, route.type.size, writes)
                    ? (byte[]) region.holder()
                    : null;
        }

        /** Where the route ends, once the pointer is known to be aligned. */
        final Pointer end(Accessor accessor, Pointer target) {
            if (route.aligned) {
                accessor.requireAligned(target, route.whole);
            }
            return target.isNull() ? target : target.plus(route.offset);
        }

        @Override
        public final String detail() {
            return route.type.toString();
        }
    }

    /** Reads the value without copying it. */
    public static final class Read extends Access {
        public Read(Route route, ExprNode pointer) {
            super(route, pointer);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Pointer target = (Pointer) objectOf(pointer, frame);
            Ref place = find(target, false);
            if (place != null) {
                Object value = get(place);
                if (isSound(target, value)) {
                    return value;
                }
            }
            byte[] bytes = place == null ? bytes(target, false) : null;
            if (bytes != null) {
                return integer(bytes, (int) (target.offset() + route.offset));
            }
            general.enter();
            return peek(target.region(), target.offset());
        }

        private boolean isSound(Pointer target, @Nullable Object value) {
            DataType type = route.type;
            if (storage == Storage.OBJECT) {
                return value != null || type.mayBeUninit() || type.form instanceof DataType.Optional;
            }
            if (type.isPlainNumber()) {
                return !((type.mayBeUninit() || isPoisoned(target)) && Poison.matches(storage, value));
            }
            return !type.mayBeUninit() && !isPoisoned(target);
        }

        private long integer(byte[] bytes, int at) {
            ByteArraySupport order = ByteArraySupport.littleEndian();
            return switch (storage) {
                case I8, U8 -> storage.getLong(bytes, at);
                case I16 -> order.getShortUnaligned(bytes, at);
                case U16 -> Short.toUnsignedLong(order.getShortUnaligned(bytes, at));
                case I32 -> order.getIntUnaligned(bytes, at);
                case U32 -> Integer.toUnsignedLong(order.getIntUnaligned(bytes, at));
                default -> order.getLongUnaligned(bytes, at);
            };
        }

        @TruffleBoundary
        private @Nullable Object peek(@Nullable MemoryRegion region, long offset) {
            Accessor accessor = accessor(this);
            return accessor.peek(end(accessor, new Pointer(region, offset, null)), route.type);
        }
    }

    /** Writes the value. As in an assignment, that is evaluated first. */
    public static final class Write extends Access {
        @Child
        private ExprNode value;

        public Write(Route route, ExprNode pointer, ExprNode value) {
            super(route, pointer);
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object stored = value.execute(frame);
            Pointer target = (Pointer) objectOf(pointer, frame);
            Ref place = find(target, true);
            if (place != null && put(target, place, stored)) {
                return Values.UNIT;
            }
            byte[] bytes = place == null ? bytes(target, true) : null;
            if (bytes != null) {
                putInteger(bytes, (int) (target.offset() + route.offset), (long) Values.present(stored));
                return Values.UNIT;
            }
            general.enter();
            store(target.region(), target.offset(), stored);
            return Values.UNIT;
        }

        private boolean put(Pointer target, Ref place, @Nullable Object stored) {
            if (storage != Storage.OBJECT && isPoisoned(target) && Poison.matches(storage, stored)) {
                return false;
            }
            Object old = route.type.held.ownPointer && !(route.isWhole() && isField(place)) ? get(place) : null;
            if (old != null) {
                if (stored == null || !(route.type.held.form instanceof DataType.Fields struct)) {
                    return false;
                }
                struct.shape().copy((Struct) stored, (Struct) old);
            } else if (isField(place)) {
                ((Struct) place.holder()).set(storage.kind(), place.position(), stored);
            } else {
                storage.set(place.holder(), place.position(), stored);
            }
            return true;
        }

        private void putInteger(byte[] bytes, int at, long bits) {
            ByteArraySupport order = ByteArraySupport.littleEndian();
            switch (storage) {
                case I8, U8 -> bytes[at] = (byte) bits;
                case I16, U16 -> order.putShort(bytes, at, (short) bits);
                case I32, U32 -> order.putInt(bytes, at, (int) bits);
                default -> order.putLong(bytes, at, bits);
            }
        }

        @TruffleBoundary
        private void store(@Nullable MemoryRegion region, long offset, @Nullable Object stored) {
            Accessor accessor = accessor(this);
            accessor.store(end(accessor, new Pointer(region, offset, null)), route.type, stored);
        }
    }

    /** Makes what a {@code &mut} to the value is held as. */
    public static final class Borrow extends Access {
        private final boolean mutable;

        public Borrow(Route route, ExprNode pointer, boolean mutable) {
            super(route, pointer);
            this.mutable = mutable;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Pointer target = (Pointer) objectOf(pointer, frame);
            Ref place = find(target, mutable);
            if (place != null && route.type.ownPointer) {
                Object value = get(place);
                if (value != null) {
                    return value;
                }
            } else if (place != null && isPoisoned(target) == route.type.mayBeUninit() && !route.type.held.ownPointer) {
                return place;
            }
            general.enter();
            return borrow(target.region(), target.offset());
        }

        @TruffleBoundary
        private Object borrow(@Nullable MemoryRegion region, long offset) {
            Accessor accessor = accessor(this);
            return accessor.references().at(end(accessor, new Pointer(region, offset, null)), route.type, mutable);
        }
    }

    /** A reference to a slice. */
    public static final class BorrowSlice extends UnaryNode {
        private final DataType type;
        private final DataType element;
        private final boolean mutable;
        private final BranchProfile general = BranchProfile.create();

        public BorrowSlice(DataType type, DataType element, boolean mutable) {
            this.type = type;
            this.element = element;
            this.mutable = mutable;
        }

        @Override
        protected Object apply(Object value) {
            Pointer target = (Pointer) value;
            MemoryRegion region = target.region();
            if (element.size > 0
                    && region != null
                    && target.metadata() instanceof Long length
                    && region.admits(element, mutable)
                    && region.lendsPlainly(element, mutable)) {
                long first = element.indexAt(target.offset());
                if (region.hasPlace(first) && region.hasPlaces(first, length)) {
                    return new Slice(region.holder(), (int) first, (int) (long) length);
                }
            }
            general.enter();
            return borrow(target);
        }

        @TruffleBoundary
        private Object borrow(Pointer target) {
            return accessor(this).references().at(target, type, mutable);
        }
    }
}
