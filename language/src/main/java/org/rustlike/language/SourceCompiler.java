package org.rustlike.language;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Set;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.CheckResult;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.lowering.BackEnd;
import org.rustlike.lowering.layout.CodeOptions;
import org.rustlike.lowering.source.CompileError;
import org.rustlike.lowering.source.SourceMap;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.source.SourceFile;
import org.rustlike.types.Program;

/** Checks one source for the current context, and makes the root that runs it. */
final class SourceCompiler {
    /** The warnings that say why a script does not do what it seems to. */
    private static final Set<String> LINTS_SHOWN_BY_A_RUN = Set.of("main_not_called", "lone_carriage_returns");

    /** The code of a source, and the files that it was made from. */
    record Compiled(CallTarget target, List<ModuleReader.Reading> files) {}

    private final RustLikeLanguage language;
    private final Source source;

    SourceCompiler(RustLikeLanguage language, Source source) {
        this.language = language;
        this.source = source;
    }

    Source source() {
        return source;
    }

    /** Throws a {@link CompileError} for a wrong source. */
    Compiled compile(Env env) {
        CodeOptions options = CodeOptions.of(env.getOptions());
        EarlyCheck early = EarlyCheck.take(env);
        ModuleReader files = new ModuleReader(env, source);
        SourceFile file = early != null
                ? early.file()
                : new SourceFile(source.getName(), source.getCharacters().toString(), options.origin());
        // While the early check is still running, this thread has nothing better to do.
        BackEnd backEnd = language.backEnd();
        CheckResult checked = early == null ? null : early.result();
        EvalRootNode root = HostEntry.get(null)
                .runCheck(() -> options.compile(
                        language.compilerThreads(),
                        () -> root(backEnd, checked != null ? checked : check(file, files, options), file, options)));
        return new Compiled(root.getCallTarget(), files.finish());
    }

    private CheckResult check(SourceFile file, ModuleReader files, CodeOptions options) {
        Library library = language.library();
        return new Checker(library)
                .checkProgram(
                        new CheckOptions(dialect(), options.test(), files).crateOf(file),
                        language.libraries().checked(options.libraries(), library));
    }

    private Dialect dialect() {
        if (source.getMimeType() == null) {
            return Dialect.ofFileName(source.getName());
        }
        return RustLikeLanguage.RUST_MIME_TYPE.equals(source.getMimeType()) ? Dialect.RUST : Dialect.SCRIPT;
    }

    private EvalRootNode root(BackEnd backEnd, CheckResult result, SourceFile file, CodeOptions options) {
        TextRenderer renderer = new TextRenderer(options.colour());
        Program program = result.program();
        if (program == null) {
            throw CompileError.of(
                    result.diagnostics().stream().filter(Diagnostic::isError).toList(), renderer, file, source);
        }
        List<Diagnostic> warnings = result.diagnostics().stream()
                .filter(warning -> warning.lint() != null && LINTS_SHOWN_BY_A_RUN.contains(warning.lint()))
                .toList();
        return new EvalRootNode(
                language,
                source,
                backEnd.start(program, new SourceMap(file, source), options),
                renderer.render(warnings));
    }
}
