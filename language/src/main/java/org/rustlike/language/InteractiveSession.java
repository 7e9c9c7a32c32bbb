package org.rustlike.language;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Library;
import org.rustlike.check.Session;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.layout.CodeOptions;
import org.rustlike.lowering.source.CompileError;
import org.rustlike.lowering.source.SourceMap;
import org.rustlike.ownership.VariableStates;
import org.rustlike.runtime.context.FailureReports;
import org.rustlike.runtime.context.HostEntry;
import org.rustlike.runtime.context.ReplSession;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.interop.outgoing.ErrValue;
import org.rustlike.runtime.interop.outgoing.Exporter;
import org.rustlike.runtime.interop.outgoing.ValuePrinter;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.source.SourceFile;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Program;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;

/**
 * Checks and runs one context's interactive sources. Three that start with a colon run nothing and give text: {@code :type
 * EXPRESSION}, {@code :vars}, and {@code :complete TEXT}, which lists the names that could end the text, one a line.
 */
final class InteractiveSession implements ReplSession {
    private final RustLikeLanguage language;
    private final RunContext context;
    private final CodeOptions options;
    private final Session session;
    private final Map<String, CheckedCrate> crates;
    private @Nullable Lowering lowering;

    InteractiveSession(RustLikeLanguage language, RunContext context, Source first) {
        this.language = language;
        this.context = context;
        this.options = CodeOptions.of(context.env().getOptions());
        ModuleReader files = new ModuleReader(context.env(), first);
        SessionCrates added = Settings.fromLauncher(context.env(), SessionCrates.BINDING, SessionCrates.class);
        Library library = added != null ? added.library() : language.library();
        this.crates = added != null
                ? added.all()
                : language.compilerThreads().run(() -> language.libraries().checked(options.libraries(), library));
        this.session = language.compilerThreads().run(() -> new Session(library, options.origin(), files));
    }

    @Override
    public Object answer(Source source, Node caller) {
        String text = source.getCharacters().toString();
        if (text.startsWith(":complete ")) {
            return onCompilerThread(
                    () -> String.join("\n", session.completions(text.substring(":complete ".length()))));
        }
        if (text.startsWith(":type ")) {
            return typeOf(Source.newBuilder(source)
                    .content(text.substring(":type ".length()))
                    .build());
        }
        if (text.strip().equals(":vars")) {
            return HostEntry.get(null)
                    .run(() -> session.variables().stream().map(this::describe).collect(Collectors.joining("\n")));
        }
        SourceFile file = new SourceFile(source.getName(), text, options.origin());
        Session.Result result = onCompilerThread(() -> session.check(file));
        Session.Input input = result.input();
        if (input == null) {
            throw CompileError.of(result.errors(), new TextRenderer(options.colour()), file, source);
        }
        if (lowering == null) {
            lowering = language.backEnd().start(input.program(), new SourceMap(file, source), options);
        }
        lowering.sources().add(file, source);
        try {
            return HostEntry.get(null).run(() -> run(input, caller));
        } catch (ErrValue error) {
            if (!isStandalone()) {
                throw error;
            }
            return Exporter.NULL;
        } catch (Panic | Stop | BorderError failure) {
            if (!isStandalone() || (failure instanceof Stop stop && stop.isExit())) {
                throw failure;
            }
            context.streams().printErr(FailureReports.report(failure, "main", context));
            return Exporter.NULL;
        }
    }

    private boolean isStandalone() {
        return context.env().getOptions().get(Settings.STANDALONE);
    }

    private <T> T onCompilerThread(Supplier<T> check) {
        // A check that was cancelled may still be on its way out.
        return HostEntry.get(null)
                .run(() -> language.compilerThreads().run(() -> {
                    synchronized (session) {
                        crates.forEach(session::addDependency);
                        return check.get();
                    }
                }));
    }

    private Object run(Session.Input input, Node caller) {
        Lowering code = Objects.requireNonNull(lowering);
        Program program = input.program();
        Body body = program.entry().body();
        boolean completed = false;
        Object value;
        try {
            code.hosting().link(context, code.exclusively(program::hostImports));
            code.exclusively(() -> code.hosting().exports(program.exports())).forEach(context.bindings()::define);
            for (Local variable : context.heap().isLimited() ? input.declared() : List.<Local>of()) {
                // A variable of the session outlives its input, and so counts as a static does.
                context.statics()
                        .adopt(
                                code.statics(),
                                code.statics().newSlot(),
                                code.view(code.instantiate(variable.ty())),
                                code.sessionCell(variable));
            }
            value = code.entry(body).target().call(caller);
            completed = true;
        } finally {
            boolean ended = completed;
            // The session must learn how the input ended even after an interrupt, which would cancel that.
            Cancellation.deferredDuring(() -> {
                session.finish(input, ended);
                return ended;
            });
        }
        Ty type = code.instantiate(body.result());
        if (!isStandalone()) {
            return type instanceof Ty.Ref
                    ? Exporter.view(code.view(type), value)
                    : Exporter.leave(context, code.view(type), value, null);
        }
        code.print(type, value, caller);
        return Exporter.NULL;
    }

    private String typeOf(Source expression) {
        SourceFile file =
                new SourceFile(expression.getName(), expression.getCharacters().toString(), options.origin());
        StringBuilder name = new StringBuilder();
        List<Diagnostic> errors =
                onCompilerThread(() -> session.typeOf(file, type -> name.append(TypePrinter.print(type))));
        if (!errors.isEmpty()) {
            throw CompileError.of(errors, new TextRenderer(options.colour()), file, expression);
        }
        return name.toString();
    }

    private String describe(Local variable) {
        Lowering code = Objects.requireNonNull(lowering);
        VariableStates.Absence absence = session.absence(variable);
        TypeView type = code.view(code.instantiate(variable.ty()));
        return variable.name() + ": " + type.name() + " = "
                + (absence != null
                        ? absence.text()
                        : ValuePrinter.of(type, code.sessionCell(variable).get(type.kind(), 0), true));
    }

    @Override
    public void end() {
        Lowering code = lowering;
        if (code == null) {
            return;
        }
        try {
            HostEntry.get(null)
                    .run(() -> Objects.requireNonNullElse(
                            code.entry(onCompilerThread(session::end)
                                            .program()
                                            .entry()
                                            .body())
                                    .target()
                                    .call(),
                            Exporter.NULL));
        } catch (Panic | Stop | BorderError failure) {
            context.streams().printErr(FailureReports.report(failure, "main", context));
        }
    }
}
