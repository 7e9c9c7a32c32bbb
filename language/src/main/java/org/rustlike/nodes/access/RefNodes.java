package org.rustlike.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.profiles.ConditionProfile;
import com.oracle.truffle.api.profiles.IntValueProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Storage;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** Reading and writing through a {@link Ref}. */
public final class RefNodes {
    private RefNodes() {}

    /** Profiles what the references pointed into, so that compiled code has only those cases. */
    private abstract static class Access extends ExprNode {

        final Storage storage;

        @Child
        ExprNode reference;

        private final ConditionProfile pointsAtField = ConditionProfile.create();
        private final IntValueProfile position = IntValueProfile.create();

        private final BranchProfile pointsAtBytes = BranchProfile.create();

        Access(Storage storage, ExprNode reference) {
            this.storage = storage;
            this.reference = reference;
        }

        final Ref ref(VirtualFrame frame) {
            return (Ref) objectOf(reference, frame);
        }

        final boolean isField(Ref ref) {
            return pointsAtField.profile(ref.holder() instanceof Struct);
        }

        final boolean isView(Ref ref) {
            if (ref.holder() instanceof Ref.View) {
                pointsAtBytes.enter();
                return true;
            }
            return false;
        }

        final @Nullable Object viewed(Ref ref) {
            return ((Ref.View) ref.holder()).get();
        }

        final int fieldPosition(Ref ref) {
            return position.profile(ref.position());
        }

        final @Nullable Object get(Ref ref) {
            return isField(ref)
                    ? ((Struct) ref.holder()).get(storage.kind(), fieldPosition(ref))
                    : isView(ref) ? viewed(ref) : storage.get(ref.holder(), ref.position());
        }

        final void set(Ref ref, @Nullable Object value) {
            if (isField(ref)) {
                ((Struct) ref.holder()).set(storage.kind(), fieldPosition(ref), value);
            } else if (isView(ref)) {
                ((Ref.View) ref.holder()).set(value);
            } else {
                storage.set(ref.holder(), ref.position(), value);
            }
        }
    }

    /** Reads the target. */
    public static final class Read extends Access {
        public Read(Storage storage, ExprNode reference) {
            super(storage, reference);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return get(ref(frame));
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            Ref ref = ref(frame);
            return isField(ref)
                    ? ((Struct) ref.holder()).getLong(fieldPosition(ref))
                    : isView(ref) ? (long) Values.present(viewed(ref)) : storage.getLong(ref.holder(), ref.position());
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            Ref ref = ref(frame);
            return isField(ref)
                    ? ((Struct) ref.holder()).getDouble(fieldPosition(ref))
                    : isView(ref)
                            ? (double) Values.present(viewed(ref))
                            : storage.getDouble(ref.holder(), ref.position());
        }
    }

    /** Moves an object out of the target, and leaves it empty. */
    public static final class Take extends Access {
        public Take(ExprNode reference) {
            super(Storage.OBJECT, reference);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Ref ref = ref(frame);
            Object value = get(ref);
            set(ref, null);
            return value;
        }
    }

    /** Writes the target. As in an assignment, the value is evaluated first. */
    public static final class Write extends Access {
        @Child
        private ExprNode value;

        public Write(Storage storage, ExprNode reference, ExprNode value) {
            super(storage, reference);
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (storage.kind() == Kind.LONG) {
                writeLong(longOf(value, frame), ref(frame));
            } else {
                Object stored = value.execute(frame);
                set(ref(frame), stored);
            }
            return Values.UNIT;
        }

        private void writeLong(long stored, Ref ref) {
            if (isField(ref)) {
                ((Struct) ref.holder()).setLong(fieldPosition(ref), stored);
            } else if (isView(ref)) {
                ((Ref.View) ref.holder()).set(stored);
            } else {
                storage.setLong(ref.holder(), ref.position(), stored);
            }
        }
    }
}
