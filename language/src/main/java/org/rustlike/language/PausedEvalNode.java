package org.rustlike.language;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import org.rustlike.runtime.interop.debug.DebugInfo;

/** An expression that a tool evaluates in a frame: a watch, or a breakpoint's condition. */
final class PausedEvalNode extends ExecutableNode {
    private final DebugInfo pause;
    private final Source expression;

    PausedEvalNode(RustLikeLanguage language, DebugInfo pause, Source expression) {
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
