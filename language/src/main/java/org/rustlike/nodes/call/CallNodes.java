package org.rustlike.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.function.FnPointer;
import org.rustlike.runtime.function.LazyCallNode;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.type.Dyn;

/** Calls. All arguments and results are boxed, which inlining undoes. */
public final class CallNodes {
    private CallNodes() {}

    /** Calls a routine that lowering knows. */
    public static final class Direct extends ExprNode {
        private final String name;

        @Children
        private final ExprNode[] arguments;

        @Child
        private LazyCallNode link;

        public Direct(String name, Routine routine, ExprNode[] arguments) {
            this.name = name;
            this.arguments = arguments;
            this.link = new LazyCallNode(routine);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            return link.call(evaluate(frame, arguments, 0));
        }

        @Override
        public String detail() {
            return name;
        }
    }

    /** Calls through a {@code fn} pointer. */
    public static final class Pointer extends ExprNode {
        @Child
        private ExprNode pointer;

        @Children
        private final ExprNode[] arguments;

        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        private final BranchProfile hasEnvironment = BranchProfile.create();

        public Pointer(ExprNode pointer, ExprNode[] arguments) {
            this.pointer = pointer;
            this.arguments = arguments;
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            FnPointer callee = (FnPointer) objectOf(pointer, frame);
            Object[] values = evaluate(frame, arguments, 0);
            if (callee.environment() == null) {
                return dispatch.execute(callee.routine(), values);
            }
            hasEnvironment.enter();
            Object[] all = new Object[values.length + 1];
            all[0] = callee.environment();
            System.arraycopy(values, 0, all, 1, values.length);
            return dispatch.execute(callee.routine(), all);
        }
    }

    /** Calls a method of a trait object. */
    public static final class Virtual extends ExprNode {
        private final String name;

        @Child
        private ExprNode receiver;

        @Children
        private final ExprNode[] arguments;

        @Child
        private MethodDispatchNode dispatch;

        public Virtual(String name, int method, Dyn.Passing passing, ExprNode receiver, ExprNode[] arguments) {
            this.name = name;
            this.receiver = receiver;
            this.arguments = arguments;
            this.dispatch = MethodDispatchNodeGen.create(method, passing);
        }

        @Override
        public @Nullable Object execute(VirtualFrame frame) {
            Dyn object = (Dyn) objectOf(receiver, frame);
            return dispatch.execute(object.table(), object.pointer(), evaluate(frame, arguments, 1));
        }

        @Override
        public String detail() {
            return name;
        }
    }
}
