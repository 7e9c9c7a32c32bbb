package org.rustlike.nodes.access;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.context.StaticTable;
import org.rustlike.runtime.context.Statics;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.value.Struct;

/** Values that are worked out once and then kept: constants and statics. */
public final class StaticNodes {
    private StaticNodes() {}

    /**
     * Works out a constant expression when it is first needed. Nothing may write to the result. A small one stays in the
     * code, for all contexts. A large one belongs to each context, so that it counts toward its limit and goes with it.
     */
    public static final class Once extends ExprNode {
        private static final int SHARED = -1;

        /** Either the value itself, or the slot in which each context has its own. */
        private record Home(@Nullable Object value, int slot) {}

        private final StaticTable table;

        @Child
        private ExprNode expression;

        @CompilationFinal
        private volatile @Nullable Home home;

        public Once(StaticTable table, ExprNode expression) {
            this.table = table;
            this.expression = expression;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Home known = home;
            if (known == null) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                return settle(expression.execute(frame));
            }
            if (known.slot == SHARED) {
                return known.value;
            }
            Struct cell = RunContext.get(this).statics().cell(table, known.slot);
            if (cell != null) {
                return cell.getObject(0);
            }
            CompilerDirectives.transferToInterpreter();
            return settle(expression.execute(frame));
        }

        private @Nullable Object settle(@Nullable Object value) {
            Statics statics = RunContext.get(this).statics();
            Home known = home;
            if (known == null) {
                known = keepFirst(
                        statics.mayShare(table, value) ? new Home(value, SHARED) : new Home(null, table.newSlot()));
            }
            return known.slot == SHARED ? known.value : statics.keepConstant(table, known.slot, value);
        }

        /** Threads that get here together must agree, since a static has one address. */
        private synchronized Home keepFirst(Home offered) {
            Home first = home;
            if (first == null) {
                first = offered;
                home = first;
            }
            return first;
        }
    }

    /** The cell that holds this context's value of a static that can change, or this thread's. */
    public static final class Cell extends ExprNode {
        private final StaticTable table;
        private final int slot;
        private final TypeView type;
        private final Routine initialiser;
        private final boolean perThread;

        public Cell(StaticTable table, int slot, TypeView type, Routine initialiser, boolean perThread) {
            this.perThread = perThread;
            this.table = table;
            this.slot = slot;
            this.type = type;
            this.initialiser = initialiser;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Statics statics = perThread
                    ? ThreadState.get(this).identity().locals()
                    : RunContext.get(this).statics();
            Struct cell = statics.cell(table, slot);
            return cell != null ? cell : initialise(statics);
        }

        @TruffleBoundary
        private Struct initialise(Statics statics) {
            return statics.initialise(table, slot, type, initialiser.target().call(this));
        }
    }
}
