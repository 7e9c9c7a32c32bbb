package org.rustlike.launcher;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.JsonRenderer;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.launcher.build.BuildFailure;
import org.rustlike.launcher.build.BuildHost;
import org.rustlike.launcher.build.Executable;
import org.rustlike.launcher.manifest.ProjectError;

/** Shows a build's progress and diagnostics on standard error, and runs its build scripts. */
final class BuildConsole implements BuildHost {
    private static final int BAR_WIDTH = 25;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final Terminal terminal;
    private final boolean quiet;
    private final boolean json;

    /** A library and its tests have most of their warnings in common. */
    private final Set<String> shown = new HashSet<>();

    private boolean barIsShown;
    private boolean warns = true;

    BuildConsole(Terminal terminal, boolean quiet, boolean json) {
        this.terminal = terminal;
        this.quiet = quiet;
        this.json = json;
    }

    /** For running a lone file, which prints nothing of its own unless it fails. */
    BuildConsole withoutWarnings() {
        warns = false;
        return this;
    }

    Terminal terminal() {
        return terminal;
    }

    void print(String text) {
        terminal.err().print((barIsShown ? ERASE_LINE : "") + text);
        barIsShown = false;
    }

    private String heading(String verb) {
        String padded = " ".repeat(Math.max(0, 12 - verb.length())) + verb;
        return terminal.wantsColour() ? "\u001b[1;32m" + padded + "\u001b[0m " : padded + " ";
    }

    @Override
    public void status(String verb, String subject) {
        if (!quiet) {
            print(heading(verb) + subject + "\n");
        }
    }

    @Override
    public void bar(String subject, long done, long total) {
        if (terminal.errorIsTerminal()) {
            int filled = total <= 0 ? 0 : (int) Math.min(BAR_WIDTH, BAR_WIDTH * done / total);
            print(heading("Fetching")
                    + (total <= 0 ? "" : "[" + "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] ")
                    + subject);
            barIsShown = true;
        }
    }

    @Override
    public void warning(String text) {
        print("warning: " + text + "\n");
    }

    @Override
    public void report(List<Diagnostic> diagnostics) {
        List<Diagnostic> unseen = diagnostics.stream()
                .filter(found -> found.isError() || (warns && shown.add(found.toString())))
                .toList();
        print(
                json
                        ? unseen.stream()
                                .map(found -> JsonRenderer.render(found).stripTrailing() + "\n")
                                .collect(Collectors.joining())
                        : new TextRenderer(terminal.wantsColour()).render(unseen));
    }

    @Override
    public int run(
            Executable program, ByteArrayOutputStream out, ByteArrayOutputStream err, Map<String, Object> bindings) {
        return new Execution(terminal, Map.of(), () -> null).into(out, err).run(program, List.of(), false, bindings);
    }

    /** Runs work on a project, and turns what is wrong with it into a message and a status. */
    <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProjectError | BuildFailure failure) {
            throw new Refusal("error: " + failure.getMessage() + "\n", ExitStatus.COMPILE_ERROR);
        } finally {
            print("");
        }
    }
}
