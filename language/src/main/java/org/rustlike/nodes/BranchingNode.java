package org.rustlike.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** A node with one branch, which it counts so that compiled code leaves out a side that was never taken. */
public abstract class BranchingNode extends ExprNode {
    private static final int MAX_COUNT = 1 << 30;
    private static final int WARM = 1000;

    @CompilationFinal
    private int timesTrue;

    @CompilationFinal
    private int timesFalse;

    /** Whether to compile a side although it has never been taken. */
    boolean isWorthKeeping(boolean side) {
        return false;
    }

    final boolean profile(boolean condition) {
        int yes = timesTrue;
        int no = timesFalse;
        if (condition ? yes == 0 : no == 0) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
        }
        if (CompilerDirectives.inInterpreter()) {
            if (condition) {
                timesTrue = Math.min(yes + 1, MAX_COUNT - 1);
            } else {
                timesFalse = Math.min(no + 1, MAX_COUNT - 1);
            }
            if (yes + no == WARM && (yes == 0 || no == 0) && isWorthKeeping(yes == 0)) {
                timesTrue++;
                timesFalse++;
            }
            return condition;
        }
        // Saying so outright spares the compiler from finding that only one side is left.
        if (yes == 0 || no == 0) {
            return yes != 0;
        }
        return CompilerDirectives.injectBranchProbability((double) yes / (yes + no), condition);
    }
}
