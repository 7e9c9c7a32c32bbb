package org.rustlike.nodes.core;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.value.Kind;

/** Reading and writing frame slots. */
public final class SlotNodes {
    private SlotNodes() {}

    public static ExprNode read(Kind kind, int slot) {
        return switch (kind) {
            case LONG -> new ReadLong(slot);
            case DOUBLE -> new ReadDouble(slot);
            case OBJECT -> new ReadObject(slot);
        };
    }

    public static ExprNode write(Kind kind, int slot, ExprNode value) {
        return switch (kind) {
            case LONG -> new WriteLong(slot, value);
            case DOUBLE -> new WriteDouble(slot, value);
            case OBJECT -> new WriteObject(slot, value);
        };
    }

    /** A read that leaves its slot as it is. */
    public interface Read {
        int slot();
    }

    static final class ReadLong extends LongNode implements Read {
        private final int slot;

        ReadLong(int slot) {
            this.slot = slot;
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return frame.getLongStatic(slot);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return frame.getLongStatic(slot) != 0;
        }

        @Override
        public int slot() {
            return slot;
        }

        @Override
        public String detail() {
            return "slot " + slot;
        }
    }

    static final class ReadDouble extends DoubleNode implements Read {
        private final int slot;

        ReadDouble(int slot) {
            this.slot = slot;
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return frame.getDoubleStatic(slot);
        }

        @Override
        public int slot() {
            return slot;
        }

        @Override
        public String detail() {
            return "slot " + slot;
        }
    }

    static final class ReadObject extends ExprNode implements Read {
        private final int slot;

        ReadObject(int slot) {
            this.slot = slot;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return frame.getObjectStatic(slot);
        }

        @Override
        public int slot() {
            return slot;
        }

        @Override
        public String detail() {
            return "slot " + slot;
        }
    }

    /** Moves a value out, and leaves the slot empty. */
    public static final class Take extends ExprNode {
        private final int slot;

        public Take(int slot) {
            this.slot = slot;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Object value = frame.getObjectStatic(slot);
            frame.setObjectStatic(slot, null);
            return value;
        }

        @Override
        public String detail() {
            return "slot " + slot;
        }
    }

    private abstract static class Write extends StatementNode {
        final int slot;

        @Child
        ExprNode value;

        Write(int slot, ExprNode value) {
            this.slot = slot;
            this.value = value;
        }

        @Override
        public final String detail() {
            return "slot " + slot;
        }
    }

    private static final class WriteLong extends Write {
        WriteLong(int slot, ExprNode value) {
            super(slot, value);
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            frame.setLongStatic(slot, longOf(value, frame));
            return null;
        }
    }

    private static final class WriteDouble extends Write {
        WriteDouble(int slot, ExprNode value) {
            super(slot, value);
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            frame.setDoubleStatic(slot, doubleOf(value, frame));
            return null;
        }
    }

    private static final class WriteObject extends Write {
        WriteObject(int slot, ExprNode value) {
            super(slot, value);
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            frame.setObjectStatic(slot, objectOf(value, frame));
            return null;
        }
    }

    /** One of the function's arguments. */
    public static final class Argument extends ExprNode {
        private final int index;

        public Argument(int index) {
            this.index = index;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return frame.getArguments()[index];
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return (long) frame.getArguments()[index];
        }

        @Override
        public String detail() {
            return Integer.toString(index);
        }
    }
}
