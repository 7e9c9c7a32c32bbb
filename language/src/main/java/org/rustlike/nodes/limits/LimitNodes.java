package org.rustlike.nodes.limits;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.StatementNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.limits.Heap;

/** What code has to do when {@code MaxCallDepth} or {@code MaxHeap} is set. Other code has none of these nodes. */
public final class LimitNodes {
    private LimitNodes() {}

    /** Counts a function's body as one more nested call. */
    public static final class Nested extends ExprNode {
        @Child
        private ExprNode body;

        public Nested(ExprNode body) {
            this.body = body;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            ThreadState thread = ThreadState.get(this);
            thread.enterCall(this);
            try {
                return body.execute(frame);
            } finally {
                thread.leaveCall();
            }
        }
    }

    /** Reserves the memory of a function's variables, such as its arrays, before any of them is made. */
    public static final class ReserveFrame extends ExprNode {
        private final long jvmBytes;

        @Child
        private ExprNode body;

        public ReserveFrame(long jvmBytes, ExprNode body) {
            this.jvmBytes = jvmBytes;
            this.body = body;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Heap heap = RunContext.get(this).heap();
            heap.enterFrame(jvmBytes, this);
            try {
                return body.execute(frame);
            } finally {
                heap.leaveFrame(jvmBytes);
            }
        }
    }

    /** What a {@link Count} does with its bytes. */
    public enum Change {
        CHARGE,
        RELEASE,
        /** Refuses them if the heap has no room for them, but does not count them. */
        REQUIRE
    }

    /** Changes the count of live bytes by a number of things of one size. */
    public static final class Count extends StatementNode {
        private final Change change;

        /** Keeps the call that takes the lock out of the compiled code of a script with one thread. */
        private final BranchProfile withThreads = BranchProfile.create();

        private final long size;

        @Child
        private ExprNode count;

        public Count(Change change, ExprNode count, long size) {
            this.change = change;
            this.count = count;
            this.size = size;
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            long things = longOf(count, frame);
            Heap heap = RunContext.get(this).heap();
            if (change == Change.REQUIRE) {
                heap.require(things, size, this);
            } else if (heap.isCountedAlone()) {
                if (change == Change.CHARGE) {
                    heap.chargeAlone(things, size, this);
                } else {
                    heap.releaseAlone(things * size);
                }
            } else {
                withThreads.enter();
                if (change == Change.CHARGE) {
                    heap.charge(things, size, this);
                } else {
                    heap.release(things * size);
                }
            }
            return null;
        }
    }
}
