package org.rustlike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import org.rustlike.runtime.Pause;

/** An expression that a tool evaluates in a frame: a watch, or a breakpoint's condition. */
final class PausedEvalNode extends ExecutableNode {
    private final Pause pause;
    private final Source expression;

    PausedEvalNode(RustLikeLanguage language, Pause pause, Source expression) {
        super(language);
        this.pause = pause;
        this.expression = expression;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        // Only the interpreter's frames can be read from outside.
        CompilerDirectives.transferToInterpreter();
        return pause.evaluate(expression, frame.materialize());
    }
}
