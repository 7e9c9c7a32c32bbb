package org.rustlike.launcher;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.JsonRenderer;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.launcher.build.Frontmatter;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.source.Edition;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.lexer.SourceDecoder;

/** {@code rlk check}: reports errors and warnings. It uses the front end alone, and so starts no engine. */
final class CheckCommand {
    private static final String FORMAT_OPTION = "--message-format=";

    private final Terminal terminal;
    private final Library library = new Library();
    private final Checker checker = new Checker(library);
    private Edition edition = Edition.E2021;
    private boolean json;
    private boolean tests;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    int run(List<String> arguments) {
        List<String> files = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(arguments);
        while (!rest.isEmpty()) {
            String argument = rest.remove();
            Edition chosen = Sources.editionOption(argument, rest);
            if (chosen != null) {
                edition = chosen;
            } else if (argument.equals(FORMAT_OPTION + "json") || argument.equals(FORMAT_OPTION + "human")) {
                json = argument.endsWith("json");
            } else if (argument.equals("--tests")) {
                tests = true;
            } else if (argument.startsWith("-") && !argument.equals(Sources.STANDARD_INPUT)) {
                throw Refusal.wrongCall("`rlk check` has no option `" + argument + "`");
            } else {
                files.add(argument);
            }
        }
        if (files.isEmpty()) {
            throw Refusal.wrongCall("`rlk check` needs a file");
        }
        int status = ExitStatus.SUCCESS;
        for (String file : files) {
            status = Math.max(status, check(file));
        }
        return status;
    }

    private int check(String argument) {
        Diagnostics decoding = new Diagnostics();
        SourceFile file;
        try {
            file = SourceDecoder.decode(
                    Sources.name(argument), Sources.read(argument, terminal), Sources.origin(edition), decoding);
        } catch (Refusal refusal) {
            terminal.err().print(refusal.getMessage());
            return refusal.status();
        }
        String manifest = file == null ? null : Frontmatter.manifestOf(file);
        if (file != null && manifest != null) {
            return checkWithDependencies(file, manifest);
        }
        List<Diagnostic> found = file == null
                ? decoding.all()
                : checker.check(file, new CheckOptions(Dialect.ofFileName(argument), tests, Sources.MODULES))
                        .diagnostics();
        if (json) {
            found.forEach(diagnostic ->
                    terminal.err().println(JsonRenderer.render(diagnostic).stripTrailing()));
        } else {
            terminal.err().print(new TextRenderer(terminal.wantsColour()).render(found));
        }
        return found.stream().anyMatch(Diagnostic::isError) ? ExitStatus.COMPILE_ERROR : ExitStatus.SUCCESS;
    }

    private int checkWithDependencies(SourceFile file, String manifest) {
        try {
            new LoneFile(new BuildConsole(terminal, true, json), library, edition).program(file, manifest, tests);
            return ExitStatus.SUCCESS;
        } catch (Refusal refusal) {
            terminal.err().print(refusal.getMessage());
            return refusal.status();
        }
    }
}
