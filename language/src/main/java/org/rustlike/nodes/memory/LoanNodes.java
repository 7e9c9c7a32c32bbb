package org.rustlike.nodes.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.LentCopy;
import org.rustlike.runtime.memory.MemoryRegion;
import org.rustlike.runtime.memory.Pointer;
import org.rustlike.runtime.value.Values;

/** The start and the end of a {@link LentCopy}, which a frame slot holds in between. */
public final class LoanNodes {
    private LoanNodes() {}

    /** Gives the pointer itself where a {@code &mut} can be made from it, and otherwise one to a copy. */
    public static final class Open extends ExprNode {
        @Child
        private ExprNode pointer;

        private final DataType type;
        private final DataType element;
        private final int slot;
        private final BranchProfile otherType = BranchProfile.create();

        public Open(DataType type, ExprNode pointer, int slot) {
            this.type = type;
            this.element = LentCopy.elementOf(type);
            this.pointer = pointer;
            this.slot = slot;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Pointer target = (Pointer) objectOf(pointer, frame);
            MemoryRegion region = target.region();
            if (region == null
                    || region.admits(type, true)
                    || (region.admits(element, true) && region.lendsPlainly(element, true))) {
                return target;
            }
            otherType.enter();
            LentCopy loan = open(region, target.offset(), target.metadata());
            frame.setObjectStatic(slot, loan);
            return loan == null ? target : loan.copy();
        }

        @TruffleBoundary
        private @Nullable LentCopy open(MemoryRegion region, long offset, @Nullable Object metadata) {
            return LentCopy.open(PointeeNodes.accessor(this), new Pointer(region, offset, metadata), type);
        }
    }

    /** Ends the loan, if there is one. */
    public static final class Settle extends ExprNode {
        @Child
        private ExprNode taken;

        private final BranchProfile lent = BranchProfile.create();

        public Settle(ExprNode taken) {
            this.taken = taken;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (taken.execute(frame) instanceof LentCopy loan) {
                lent.enter();
                settle(loan);
            }
            return Values.UNIT;
        }

        @TruffleBoundary
        private void settle(LentCopy loan) {
            loan.settle(PointeeNodes.accessor(this));
        }
    }
}
