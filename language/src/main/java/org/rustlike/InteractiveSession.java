package org.rustlike;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.Session;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.lowering.CodeOptions;
import org.rustlike.lowering.Lowering;
import org.rustlike.ownership.VariableStates;
import org.rustlike.runtime.Conversation;
import org.rustlike.runtime.Panic;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.Settings;
import org.rustlike.runtime.Stop;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.interop.BorderError;
import org.rustlike.runtime.interop.Display;
import org.rustlike.runtime.interop.Exporter;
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
final class InteractiveSession implements Conversation {
    private final RustLikeLanguage language;
    private final RunContext context;
    private final CodeOptions options;
    private final Session session;
    private @Nullable Lowering lowering;

    InteractiveSession(RustLikeLanguage language, RunContext context, Source first) {
        this.language = language;
        this.context = context;
        this.options = CodeOptions.of(context.env().getOptions());
        this.session = new Session(language.library(), new ModuleReader(context.env(), first));
    }

    @Override
    public Object answer(Source source, Node caller) {
        String text = source.getCharacters().toString();
        if (text.startsWith(":complete ")) {
            return deeply(() -> String.join("\n", session.completions(text.substring(":complete ".length()))));
        }
        if (text.startsWith(":type ")) {
            return typeOf(Source.newBuilder(source)
                    .content(text.substring(":type ".length()))
                    .build());
        }
        if (text.strip().equals(":vars")) {
            return context.boundary()
                    .run(() -> session.variables().stream().map(this::describe).collect(Collectors.joining("\n")));
        }
        SourceFile file = new SourceFile(source.getName(), text, false);
        Session.Result result = deeply(() -> session.check(file));
        Session.Input input = result.input();
        if (input == null) {
            throw CompileError.of(result.errors(), new TextRenderer(options.colour()), file, source);
        }
        if (lowering == null) {
            lowering = new Lowering(language, input.program(), file, source, options);
        }
        lowering.addSource(file, source);
        try {
            return context.boundary().run(() -> run(input, caller));
        } catch (Panic | Stop | BorderError failure) {
            if (!isStandalone() || (failure instanceof Stop stop && stop.isExit())) {
                throw failure;
            }
            context.streams().printErr(Failures.report(failure, "main", context));
            return Exporter.NULL;
        }
    }

    private boolean isStandalone() {
        return context.env().getOptions().get(Settings.STANDALONE);
    }

    private <T> T deeply(Supplier<T> check) {
        return context.boundary().run(() -> language.deepStack().runStoppable(check));
    }

    private Object run(Session.Input input, Node caller) {
        Lowering code = Objects.requireNonNull(lowering);
        Program program = input.program();
        Body body = program.entry().body();
        boolean completed = false;
        Object value;
        try {
            code.hosting().link(context, program.hostImports());
            code.hosting().exports(program.exports()).forEach(context.bindings()::writeMember);
            value = code.entry(body).target().call(caller);
            completed = true;
        } finally {
            session.finish(input, completed);
        }
        Ty type = program.instantiate(body.result(), List.of());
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
                new SourceFile(expression.getName(), expression.getCharacters().toString(), false);
        StringBuilder name = new StringBuilder();
        List<Diagnostic> errors = deeply(() -> session.typeOf(file, type -> name.append(TypePrinter.print(type))));
        if (!errors.isEmpty()) {
            throw CompileError.of(errors, new TextRenderer(options.colour()), file, expression);
        }
        return name.toString();
    }

    private String describe(Local variable) {
        Lowering code = Objects.requireNonNull(lowering);
        VariableStates.Absence absence = session.absence(variable);
        TypeView type = code.view(code.program().instantiate(variable.ty(), List.of()));
        return variable.name() + ": " + type.name() + " = "
                + (absence != null
                        ? absence.text()
                        : Display.of(type, code.sessionCell(variable).get(type.kind(), 0), true));
    }

    @Override
    public void end() {
        Lowering code = lowering;
        if (code == null) {
            return;
        }
        try {
            context.boundary()
                    .run(() -> Objects.requireNonNullElse(
                            code.entry(session.end().program().entry().body())
                                    .target()
                                    .call(),
                            Exporter.NULL));
        } catch (Panic | Stop | BorderError failure) {
            context.streams().printErr(Failures.report(failure, "main", context));
        }
    }
}
