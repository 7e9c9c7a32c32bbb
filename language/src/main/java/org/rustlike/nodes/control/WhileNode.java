package org.rustlike.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RepeatingNode;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.FunctionRootNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.Slots;
import org.rustlike.nodes.core.StatementNode;

/** Every loop. {@code break} and {@code continue} are labels around it and around its body. */
public final class WhileNode extends StatementNode {
    private static final int SHORT_LOOP = 32;

    private static final int HEAVY_LOOP = 10_000;

    @Child
    private LoopNode loop;

    /** The rounds that the interpreter has run of the loops inside this one. Threads may lose each other's counts. */
    private int innerRounds;

    private boolean heavy;
    private @Nullable WhileNode outer;
    private boolean outerKnown;

    /**
     * Makes a loop.
     *
     * @param live the slots in use where it starts
     * @param dead the slots that each round uses afresh
     */
    public WhileNode(ExprNode condition, ExprNode body, Slots live, Slots dead) {
        loop = Truffle.getRuntime().createLoopNode(new Round(condition, body, live, dead));
    }

    @Override
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode()) {
            Object outcome = ((Round) loop.getRepeatingNode()).repeat(frame);
            if (CompilerDirectives.inCompiledCode() || outcome != RepeatingNode.CONTINUE_LOOP_STATUS) {
                return outcome instanceof Jump jump ? jump : null;
            }
        }
        return interpret(frame) instanceof Jump jump ? jump : null;
    }

    private Object interpret(VirtualFrame frame) {
        Round round = (Round) loop.getRepeatingNode();
        int before = round.rounds + innerRounds;
        Object outcome = heavy ? loop.execute(frame) : runFirstRounds(frame, round);
        if (!outerKnown) {
            outer = NodeUtil.findParent(this, WhileNode.class);
            outerKnown = true;
        }
        if (outer != null) {
            // After a long run this loop is compiled, so its next runs will not keep the interpreter busy. Hence the
            // cap.
            outer.innerRounds += Math.min(round.rounds + innerRounds - before, HEAVY_LOOP / 2);
        }
        return outcome;
    }

    /**
     * Runs the first rounds without the {@link LoopNode}, so that a short loop is compiled with the code around it and
     * never by itself. It hands over early if the loops inside it keep the interpreter busy, since each of those may be
     * too short to be compiled.
     */
    private Object runFirstRounds(VirtualFrame frame, Round round) {
        int before = innerRounds;
        for (int done = 0; done < SHORT_LOOP && !heavy; done++) {
            Object outcome = round.executeRepeatingWithValue(frame);
            if (outcome != RepeatingNode.CONTINUE_LOOP_STATUS) {
                if (done > 0) {
                    LoopNode.reportLoopCount(this, done);
                }
                return outcome;
            }
            heavy = innerRounds - before >= HEAVY_LOOP;
            TruffleSafepoint.poll(this);
        }
        return loop.execute(frame);
    }

    /** One round. Only the interpreter goes through the {@link LoopNode}, so this is compiled only as a loop's root. */
    private static final class Round extends Node implements RepeatingNode {
        private static final int MAX_COUNT = 1 << 30;

        @Child
        private ExprNode condition;

        @Child
        private ExprNode body;

        private final Slots live;
        private final Slots dead;

        /** Truffle's loop profile would discard the compiled loop when it first ends, so the probability is counted here. */
        @CompilationFinal
        private int rounds;

        @CompilationFinal
        private int exits;

        Round(ExprNode condition, ExprNode body, Slots live, Slots dead) {
            this.condition = condition;
            this.body = body;
            this.live = live;
            this.dead = dead;
        }

        @Override
        public boolean executeRepeating(VirtualFrame frame) {
            return executeRepeatingWithValue(frame) == CONTINUE_LOOP_STATUS;
        }

        @Override
        public Object executeRepeatingWithValue(VirtualFrame frame) {
            if (CompilerDirectives.inCompiledCode()) {
                return repeatInCopy(frame);
            }
            if (!condition.executeBoolean(frame)) {
                if (rounds < MAX_COUNT && exits < MAX_COUNT) {
                    exits++;
                }
                return BREAK_LOOP_STATUS;
            }
            if (rounds < MAX_COUNT) {
                rounds++;
            }
            Jump jump = body.executeStatement(frame);
            return jump == null ? CONTINUE_LOOP_STATUS : jump;
        }

        /**
         * On-stack replacement hands over the interpreter's frame, where each variable would stay in memory and each
         * object stored would be allocated. A copy that does not escape is turned into registers.
         */
        private Object repeatInCopy(VirtualFrame frame) {
            FunctionRootNode root = (FunctionRootNode) getRootNode();
            VirtualFrame copy =
                    Truffle.getRuntime().createVirtualFrame(frame.getArguments(), root.getFrameDescriptor());
            root.prepare(copy);
            live.copy(frame, copy);
            try {
                return repeat(copy);
            } catch (Jump jump) {
                // Thrown out of a call target, it would make Truffle discard this code to profile the exception.
                return jump;
            } finally {
                live.copy(copy, frame);
            }
        }

        /** Runs the loop in compiled code, until it ends or that code is left. */
        Object repeat(VirtualFrame frame) {
            long count = 0;
            double probability = (rounds + 1.0) / (rounds + 2.0 + exits);
            try {
                dead.clear(frame);
                while (CompilerDirectives.injectBranchProbability(probability, condition.executeBoolean(frame))) {
                    if (rounds == 0) {
                        CompilerDirectives.transferToInterpreterAndInvalidate();
                        rounds++;
                    }
                    Jump jump = body.executeStatement(frame);
                    if (jump != null) {
                        return jump;
                    }
                    if (CompilerDirectives.inInterpreter()) {
                        return CONTINUE_LOOP_STATUS;
                    }
                    dead.clear(frame);
                    if (CompilerDirectives.hasNextTier()) {
                        count++;
                    }
                    TruffleSafepoint.poll(this);
                }
                dead.clear(frame);
                return BREAK_LOOP_STATUS;
            } finally {
                if (CompilerDirectives.hasNextTier() && count > 0) {
                    LoopNode.reportLoopCount(this, (int) Math.min(count, Integer.MAX_VALUE));
                }
            }
        }
    }
}
