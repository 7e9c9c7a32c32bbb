package org.rustlike.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.Slots;

/** Statements in order, then a value. */
public final class BlockNode extends ExprNode {
    @Children
    private final ExprNode[] statements;

    @Child
    private ExprNode value;

    private final Slots dead;

    /** {@code dead} are the slots whose scope ends with the block. */
    public BlockNode(ExprNode[] statements, ExprNode value, Slots dead) {
        this.statements = statements;
        this.value = value;
        this.dead = dead;
    }

    @Override
    public @Nullable Object execute(VirtualFrame frame) {
        Jump.throwIfAny(runStatements(frame));
        Object result = value.execute(frame);
        leave(frame);
        return result;
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        Jump.throwIfAny(runStatements(frame));
        long result = longOf(value, frame);
        leave(frame);
        return result;
    }

    @Override
    public double executeDouble(VirtualFrame frame) {
        Jump.throwIfAny(runStatements(frame));
        double result = value.executeDouble(frame);
        leave(frame);
        return result;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
        Jump.throwIfAny(runStatements(frame));
        boolean result = value.executeBoolean(frame);
        leave(frame);
        return result;
    }

    @Override
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        Jump jump = runStatements(frame);
        if (jump == null) {
            jump = value.executeStatement(frame);
            leave(frame);
        }
        return jump;
    }

    @ExplodeLoop
    private @Nullable Jump runStatements(VirtualFrame frame) {
        for (ExprNode statement : statements) {
            Jump jump = statement.executeStatement(frame);
            if (jump != null) {
                return jump;
            }
        }
        return null;
    }

    private void leave(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode()) {
            dead.clear(frame);
        }
    }

    /** Adds the statements and then the value to {@code nodes}, for a block around this one that takes them over. */
    public void moveInto(List<ExprNode> nodes) {
        Collections.addAll(nodes, statements);
        nodes.add(value);
    }

    public Slots dead() {
        return dead;
    }

    public int size() {
        return statements.length + 1;
    }
}
