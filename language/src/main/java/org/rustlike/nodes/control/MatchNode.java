package org.rustlike.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.Jump;
import org.rustlike.nodes.core.StatementNode;

/** A {@code match} of many arms, which runs the body of the first whose test holds. One always does. */
public final class MatchNode extends StatementNode {
    private static final int MAX_COUNT = 1 << 30;

    @Child
    private ExprNode key;

    @Children
    private final ExprNode[] tests;

    @Children
    private final ExprNode[] bodies;

    private final int[] firstArms;

    /** How often each arm was taken. Truffle's profiles are of two ways, and must see every test, which the table skips. */
    @CompilationFinal(dimensions = 1)
    private final int[] hits;

    @CompilationFinal
    private int allHits;

    /** {@code firstArms} tells the interpreter the first arm that can match each small value of {@code key}. */
    public MatchNode(ExprNode key, int[] firstArms, ExprNode[] tests, ExprNode[] bodies) {
        this.key = key;
        this.firstArms = firstArms;
        this.tests = tests;
        this.bodies = bodies;
        this.hits = new int[tests.length];
    }

    @Override
    public @Nullable Jump executeStatement(VirtualFrame frame) {
        return CompilerDirectives.inInterpreter() ? interpret(frame) : runCompiled(frame);
    }

    private @Nullable Jump interpret(VirtualFrame frame) {
        long value = longOf(key, frame);
        int arm = value >= 0 && value < firstArms.length ? firstArms[(int) value] : 0;
        while (!tests[arm].executeBoolean(frame)) {
            arm++;
        }
        return take(frame, arm);
    }

    private @Nullable Jump take(VirtualFrame frame, int arm) {
        if (hits[arm] == 0 || allHits < MAX_COUNT) {
            hits[arm]++;
            allHits++;
        }
        return bodies[arm].executeStatement(frame);
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    private @Nullable Jump runCompiled(VirtualFrame frame) {
        int reached = allHits;
        for (int arm = 0; arm < tests.length; arm++) {
            int count = hits[arm];
            double probability = (double) count / (reached > count ? reached : count + 1);
            if (CompilerDirectives.injectBranchProbability(probability, tests[arm].executeBoolean(frame))) {
                if (count == 0) {
                    CompilerDirectives.transferToInterpreterAndInvalidate();
                    return take(frame, arm);
                }
                return bodies[arm].executeStatement(frame);
            }
            reached -= count;
        }
        throw CompilerDirectives.shouldNotReachHere("no arm matched");
    }
}
