package org.rustlike.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import org.rustlike.runtime.context.RunContext;

/** Runs an interactive source. What it means depends on the context's earlier inputs, so it is checked only now. */
final class InteractiveRootNode extends RootNode {
    private final RustLikeLanguage language;
    private final Source source;

    InteractiveRootNode(RustLikeLanguage language, Source source) {
        super(language);
        this.language = language;
        this.source = source;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate(RunContext.get(this));
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @Override
    protected boolean isInstrumentable() {
        return false;
    }

    @TruffleBoundary
    private Object evaluate(RunContext context) {
        return context.session(() -> new InteractiveSession(language, context, source))
                .answer(source, this);
    }
}
