package org.rustlike.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.PanicState;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.Panic;

/** Runs a body, and then drops on every way out. A drop empties its place, so running one again does nothing. */
public final class ScopeNode extends ExprNode {
    @Child
    private ExprNode body;

    @Children
    private final ExprNode[] drops;

    private final BranchProfile leftByJump = BranchProfile.create();

    public ScopeNode(ExprNode body, ExprNode[] drops) {
        this.body = body;
        this.drops = drops;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        Object result;
        try {
            result = body.execute(frame);
        } catch (Jump jump) {
            throw leaveBy(frame, jump);
        } catch (AbstractTruffleException failure) {
            throw unwind(frame, failure);
        }
        drop(frame);
        return result;
    }

    @Override
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        Jump pending;
        try {
            pending = body.executeStatement(frame);
        } catch (Jump jump) {
            throw leaveBy(frame, jump);
        } catch (AbstractTruffleException failure) {
            throw unwind(frame, failure);
        }
        if (CompilerDirectives.inInterpreter() && pending != null) {
            // Compiled code throws the jump that the interpreter returns, and must have that path.
            leftByJump.enter();
        }
        drop(frame);
        return pending;
    }

    private Jump leaveBy(VirtualFrame frame, Jump jump) {
        leftByJump.enter();
        drop(frame);
        return jump;
    }

    @ExplodeLoop
    private void drop(VirtualFrame frame) {
        try {
            for (ExprNode drop : drops) {
                drop.executeStatement(frame);
            }
        } catch (AbstractTruffleException failure) {
            throw unwind(frame, failure);
        }
    }

    private AbstractTruffleException unwind(VirtualFrame frame, AbstractTruffleException failure) {
        CompilerDirectives.transferToInterpreter();
        return unwind(this, failure, () -> {
            for (ExprNode drop : drops) {
                drop.executeStatement(frame);
            }
        });
    }

    /** Runs the drops that a failure leaves to do, and gives what to throw next. */
    public static AbstractTruffleException unwind(ExprNode node, AbstractTruffleException failure, Runnable remaining) {
        if (HostEntry.isStop(failure)) {
            return failure;
        }
        PanicState panics = ThreadState.get(node).panics();
        if (failure instanceof Panic panic) {
            panics.announce(panic);
        }
        panics.enterUnwinding();
        try {
            remaining.run();
            return failure;
        } catch (Panic second) {
            panics.announce(second);
            if (failure instanceof Panic first) {
                panics.report(first);
            }
            return panics.abort(second, "panic in a destructor during cleanup");
        } finally {
            panics.leaveUnwinding();
        }
    }
}
