package org.rustlike.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.control.ScopeNode;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.StatementNode;
import org.rustlike.runtime.function.LazyCallNode;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.Dyn;
import org.rustlike.runtime.value.Slice;
import org.rustlike.runtime.value.Storage;

/** Calls of drop glue: a routine that takes a value of one type and drops it. */
public final class DropNodes {
    private DropNodes() {}

    /** Drops a value, unless it is null: moved, or {@code None}. */
    public static final class Drop extends StatementNode {
        private final String type;

        @Child
        private ExprNode value;

        @Child
        private LazyCallNode glue;

        public Drop(String type, ExprNode value, Routine glue) {
            this.type = type;
            this.value = value;
            this.glue = new LazyCallNode(glue);
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            Object dropped = value.execute(frame);
            if (dropped != null) {
                glue.call(new Object[] {dropped});
            }
            return null;
        }

        @Override
        public String detail() {
            return type;
        }
    }

    /** Drops the filled places of a slice in order, and empties them. */
    public static final class Elements extends StatementNode {
        @Child
        private ExprNode slice;

        @Child
        private LazyCallNode glue;

        public Elements(ExprNode slice, Routine glue) {
            this.slice = slice;
            this.glue = new LazyCallNode(glue);
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            Slice elements = (Slice) objectOf(slice, frame);
            try {
                dropAll(elements);
            } catch (AbstractTruffleException failure) {
                CompilerDirectives.transferToInterpreter();
                throw ScopeNode.unwind(this, failure, () -> dropAll(elements));
            }
            return null;
        }

        private void dropAll(Slice elements) {
            Object[] array = Storage.objects(elements.array());
            for (int i = elements.offset(); i < elements.end(); i++) {
                Object element = array[i];
                if (element != null) {
                    array[i] = null;
                    glue.call(new Object[] {element});
                }
            }
            LoopNode.reportLoopCount(this, elements.length());
        }
    }

    /** Drops what a trait object hides. */
    public static final class Hidden extends StatementNode {
        @Child
        private ExprNode object;

        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        public Hidden(ExprNode object) {
            this.object = object;
        }

        @Override
        public @Nullable Jump executeStatement(VirtualFrame frame) {
            Dyn dropped = (Dyn) objectOf(object, frame);
            Routine glue = dropped.table().drop();
            if (glue != null) {
                Object value = dropped.table().valueAt(dropped.pointer());
                if (value != null) {
                    dispatch.execute(glue, new Object[] {value});
                }
            }
            return null;
        }
    }
}
