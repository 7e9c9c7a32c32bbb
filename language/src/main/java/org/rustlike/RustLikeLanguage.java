package org.rustlike;

import org.rustlike.check.CheckOptions;
import org.rustlike.check.CheckResult;
import org.rustlike.check.Checker;
import org.rustlike.types.Library;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.lowering.Lowering;
import org.rustlike.resolve.Dialect;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Settings;
import org.rustlike.syntax.Lazy;
import org.rustlike.types.Program;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.concurrent.atomic.AtomicInteger;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;

/** The language. One instance, and the code that it has lowered, serves all the contexts of an engine. */
@TruffleLanguage.Registration(id = RustLikeLanguage.ID, name = "RustLike", implementationName = "RustLike", version = RustLikeLanguage.VERSION,
        defaultMimeType = RustLikeLanguage.SCRIPT_MIME_TYPE, characterMimeTypes = {RustLikeLanguage.SCRIPT_MIME_TYPE, RustLikeLanguage.RUST_MIME_TYPE},
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED, fileTypeDetectors = FileDetector.class)
@ProvidedTags({StandardTags.StatementTag.class, StandardTags.RootTag.class, StandardTags.RootBodyTag.class})
public final class RustLikeLanguage extends TruffleLanguage<RunContext> {
    public static final String ID = "rustlike";
    public static final String VERSION = "0.1.0";
    public static final String SCRIPT_MIME_TYPE = "text/x-rustlike";
    public static final String RUST_MIME_TYPE = "text/x-rust";

    /** The polyglot binding through which the launcher lets a standalone program end the process with a status. */
    public static final String HALT = "rustlike.halt";

    private final Lazy<Library> library = Lazy.deferred(Library::new);
    private final AtomicInteger staticCount = new AtomicInteger();

    @Override
    protected RunContext createContext(Env env) { return new RunContext(env); }

    @Override
    protected void disposeContext(RunContext context) { context.close(); }

    @Override
    protected OptionDescriptors getOptionDescriptors() { return Settings.descriptors(); }

    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
        return Settings.CODE_SHAPING.stream().allMatch(key -> first.get(key).equals(second.get(key)));
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Env env = RunContext.get(null).env();
        OptionValues options = env.getOptions();
        Source source = request.getSource();
        SourceFile file = new SourceFile(source.getName(), source.getCharacters().toString(), false);
        boolean rust = source.getMimeType() == null ? Dialect.ofFileName(source.getName()) == Dialect.RUST : RUST_MIME_TYPE.equals(source.getMimeType());
        CheckOptions checking = new CheckOptions(rust ? Dialect.RUST : Dialect.SCRIPT, options.get(Settings.TEST), new ModuleReader(env, source));
        CheckResult result = new Checker(library.get()).check(file, checking);
        TextRenderer renderer = new TextRenderer(options.get(Settings.COLOUR));
        Program program = result.program();
        if (program == null) {
            throw CompileError.of(result.diagnostics().stream().filter(Diagnostic::isError).toList(), renderer, file, source);
        }
        List<Diagnostic> warnings = result.diagnostics().stream().filter(warning -> "main_not_called".equals(warning.lint())).toList();
        Lowering lowering = new Lowering(this, program, file, source, options.get(Settings.TRACE_HEAP));
        return new EvalRootNode(this, source, lowering, renderer.render(warnings)).getCallTarget();
    }

    /** A number by which each context finds its own value of one static. */
    public int nextStaticNumber() { return staticCount.getAndIncrement(); }
}
