package org.rustlike;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.CheckResult;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.lowering.CodeOptions;
import org.rustlike.lowering.Lowering;
import org.rustlike.nodes.ExprNode;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.runtime.Pause;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Settings;
import org.rustlike.runtime.interop.PrimitiveView;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.types.Program;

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
public final class RustLikeLanguage extends TruffleLanguage<RunContext> {
    public static final String ID = "rustlike";
    public static final String VERSION = "0.1.0";
    public static final String SCRIPT_MIME_TYPE = "text/x-rustlike";
    public static final String RUST_MIME_TYPE = "text/x-rust";

    /** The polyglot binding through which the launcher lets a standalone program end the process with a status. */
    public static final String HALT = "rustlike.halt";

    /** The warnings that say why a script does not do what it seems to. */
    private static final Set<String> LINTS_SHOWN_BY_A_RUN = Set.of("main_not_called", "lone_carriage_returns");

    private final Lazy<Library> library = Lazy.deferred(Library::new);
    private final DeepStack deepStack = new DeepStack();
    private final AtomicInteger staticCount = new AtomicInteger();

    @Override
    protected RunContext createContext(Env env) {
        return new RunContext(env);
    }

    @Override
    protected void finalizeContext(RunContext context) {
        context.finish();
    }

    @Override
    protected Object getScope(RunContext context) {
        return context.bindings();
    }

    @Override
    protected void disposeContext(RunContext context) {
        context.close();
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return Settings.descriptors();
    }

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
        Pause pause = ExprNode.pauseAround(request.getLocation());
        return pause == null ? null : new PausedEvalNode(this, pause, request.getSource());
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        if (request.getSource().isInteractive()) {
            return new InteractiveRootNode(this, request.getSource()).getCallTarget();
        }
        RunContext context = RunContext.get(null);
        Env env = context.env();
        CodeOptions options = CodeOptions.of(env.getOptions());
        Source source = request.getSource();
        EarlyCheck early = EarlyCheck.take(env);
        SourceFile file = early != null
                ? early.file()
                : new SourceFile(source.getName(), source.getCharacters().toString(), false);
        CheckResult result = early != null ? early.result() : check(context, source, file, options);
        TextRenderer renderer = new TextRenderer(options.colour());
        Program program = result.program();
        if (program == null) {
            throw CompileError.of(
                    result.diagnostics().stream().filter(Diagnostic::isError).toList(), renderer, file, source);
        }
        context.limits().chargeCheckingToNext();
        List<Diagnostic> warnings = result.diagnostics().stream()
                .filter(warning -> warning.lint() != null && LINTS_SHOWN_BY_A_RUN.contains(warning.lint()))
                .toList();
        Lowering lowering = new Lowering(this, program, file, source, options);
        return new EvalRootNode(this, source, lowering, renderer.render(warnings)).getCallTarget();
    }

    private CheckResult check(RunContext context, Source source, SourceFile file, CodeOptions options) {
        boolean rust = source.getMimeType() == null
                ? Dialect.ofFileName(source.getName()) == Dialect.RUST
                : RUST_MIME_TYPE.equals(source.getMimeType());
        CheckOptions checking = new CheckOptions(
                rust ? Dialect.RUST : Dialect.SCRIPT, options.test(), new ModuleReader(context.env(), source));
        Supplier<CheckResult> check = () -> new Checker(library.get()).check(file, checking);
        context.limits().forgetChecking();
        return options.ownStack() && !context.limits().hasTimeout()
                ? check.get()
                : context.boundary().run(() -> deepStack.runStoppable(check));
    }

    Library library() {
        return library.get();
    }

    public DeepStack deepStack() {
        return deepStack;
    }

    /** A number by which each context finds its own value of one static. */
    public int nextStaticNumber() {
        return staticCount.getAndIncrement();
    }
}
