package org.rustlike.nodes.intrinsics;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.LongNode;
import org.rustlike.nodes.core.OutOfLineNode;
import org.rustlike.nodes.core.StatementNode;
import org.rustlike.nodes.core.UnaryNode;
import org.rustlike.runtime.value.Struct;
import org.rustlike.runtime.value.Values;

/** The atomic operations, on one of the first two words of a struct or on its first object. */
public final class AtomicNodes {
    private AtomicNodes() {}

    /** What an {@link Access} does. Each is an intrinsic, whose name is this one after {@code atomic_}. */
    public enum Operation {
        LOAD,
        STORE,
        STORE_RELEASE,
        SWAP,
        ADD,
        COMPARE_EXCHANGE
    }

    /** Reads or changes a word. Those that do both give what it held before. */
    public static final class Access extends LongNode {
        private final Operation operation;
        private final int position;

        @Child
        private ExprNode holder;

        @Children
        private final ExprNode[] operands;

        public Access(Operation operation, ExprNode holder, int position, ExprNode[] operands) {
            this.operation = operation;
            this.holder = holder;
            this.position = position;
            this.operands = operands;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            Struct struct = Struct.of(objectOf(holder, frame), null);
            if (operation == Operation.LOAD) {
                return struct.getVolatile(position);
            }
            long value = longOf(operands[0], frame);
            if (operation == Operation.ADD) {
                return struct.getAndAdd(position, value);
            }
            if (operation == Operation.SWAP) {
                return struct.getAndSet(position, value);
            }
            if (operation == Operation.COMPARE_EXCHANGE) {
                return struct.compareAndExchange(position, value, longOf(operands[1], frame));
            }
            struct.setRelease(position, value);
            if (operation == Operation.STORE) {
                VarHandle.fullFence();
            }
            return 0;
        }

        @Override
        public String detail() {
            return operation.name();
        }
    }

    /** {@code atomic_load_pointer}, given the struct. */
    public static final class LoadPointer extends UnaryNode {
        @Override
        protected Object apply(Object holder) {
            return ((Struct) holder).firstObjectVolatile();
        }
    }

    /** {@code atomic_replace_pointer}, given the struct. It is out of line, where a pointer is sure to keep its identity. */
    public static final class ReplacePointer extends OutOfLineNode {
        @Override
        protected Object run(Arguments arguments) {
            return Values.of(
                    ((Struct) arguments.object(0)).compareAndSetFirstObject(arguments.object(1), arguments.object(2)));
        }
    }

    /** {@code atomic_fence}. */
    public static final class Fence extends StatementNode {
        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            VarHandle.fullFence();
            return null;
        }
    }

    /** {@code spin_hint}. */
    public static final class SpinHint extends StatementNode {
        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            Thread.onSpinWait();
            return null;
        }
    }
}
