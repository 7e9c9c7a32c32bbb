package org.rustlike.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import org.rustlike.runtime.context.RunContext;

/**
 * Runs a source that has modules in other files. Truffle hands one parse of a source to every context of the engine, but
 * those files are each context's own. So every evaluation reads them again, and checks the source again if they differ.
 */
final class ModulesRootNode extends RootNode {
    private final SourceCompiler compiler;
    private volatile SourceCompiler.Compiled latest;

    ModulesRootNode(RustLikeLanguage language, SourceCompiler compiler, SourceCompiler.Compiled first) {
        super(language);
        this.compiler = compiler;
        this.latest = first;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return evaluate(RunContext.get(this).env());
    }

    @TruffleBoundary
    private Object evaluate(Env env) {
        SourceCompiler.Compiled code = latest;
        if (!new ModuleReader(env, compiler.source()).readsTheSame(code.files())) {
            code = compiler.compile(env);
            latest = code;
        }
        return code.target().call(this);
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @Override
    protected boolean isInstrumentable() {
        return false;
    }
}
