package org.rustlike.language;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.ExecutableNode;
import java.util.concurrent.atomic.AtomicReference;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.Library;
import org.rustlike.lowering.BackEnd;
import org.rustlike.lowering.layout.CodeOptions;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.function.Memo;
import org.rustlike.runtime.interop.debug.DebugInfo;
import org.rustlike.runtime.interop.outgoing.PrimitiveView;
import org.rustlike.runtime.limits.Settings;

/** The language. One instance, and the code that it has lowered, serves all the contexts of an engine. */
@TruffleLanguage.Registration(
        id = RustLikeLanguage.ID,
        name = "RustLike",
        implementationName = "RustLike",
        version = RustLikeLanguage.VERSION,
        defaultMimeType = RustLikeLanguage.SCRIPT_MIME_TYPE,
        characterMimeTypes = {RustLikeLanguage.SCRIPT_MIME_TYPE, RustLikeLanguage.RUST_MIME_TYPE},
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = FileDetector.class)
@ProvidedTags({StandardTags.StatementTag.class, StandardTags.RootTag.class, StandardTags.RootBodyTag.class})
public final class RustLikeLanguage extends LanguageBase {

    public static final String VERSION = "0.1.0";
    public static final String SCRIPT_MIME_TYPE = "text/x-rustlike";
    public static final String RUST_MIME_TYPE = "text/x-rust";

    /** The polyglot binding through which the launcher lets a standalone program end the process with a status. */
    public static final String HALT = "rustlike.halt";

    private final AtomicReference<Library> library = new AtomicReference<>(new Library());
    private final Memo<BackEnd> backEnd = new Memo<>(() -> new BackEnd(this));
    private final HostLibraries libraries = new HostLibraries();
    private volatile boolean warmedUp;

    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
        return CodeOptions.of(first).equals(CodeOptions.of(second));
    }

    @Override
    protected Object getLanguageView(RunContext context, Object value) {
        return new PrimitiveView(value);
    }

    /** The {@code rlk} command prints values itself. */
    @Override
    protected boolean isVisible(RunContext context, Object value) {
        return !context.env().getOptions().get(Settings.STANDALONE)
                && !InteropLibrary.getUncached().isNull(value);
    }

    @Override
    protected @Nullable ExecutableNode parse(InlineParsingRequest request) {
        DebugInfo pause = ExprNode.pauseAround(request.getLocation());
        return pause == null ? null : new PausedEvalNode(this, pause, request.getSource());
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Env env = RunContext.get(null).env();
        if (!warmedUp && !env.getOptions().get(Settings.STANDALONE)) {
            warmedUp = compilerThreads().run(ClassWarmUp::run);
        }
        if (request.getSource().isInteractive()) {
            return new InteractiveRootNode(this, request.getSource()).getCallTarget();
        }
        SourceCompiler compiler = new SourceCompiler(this, request.getSource());
        SourceCompiler.Compiled code = compiler.compile(env);
        return code.files().isEmpty() ? code.target() : new ModulesRootNode(this, compiler, code).getCallTarget();
    }

    BackEnd backEnd() {
        return backEnd.get();
    }

    Library library() {
        return library.updateAndGet(current -> current.isDamaged() ? new Library() : current);
    }

    HostLibraries libraries() {
        return libraries;
    }
}
