package org.rustlike.launcher;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.graalvm.launcher.LanguageLauncherBase;
import org.graalvm.options.OptionCategory;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.Library;
import org.rustlike.language.EarlyCheck;
import org.rustlike.language.RustLikeLanguage;
import org.rustlike.language.SessionCrates;
import org.rustlike.launcher.build.Frontmatter;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.source.Edition;
import org.rustlike.source.SourceFile;

/** Every command that needs an engine. GraalVM's launcher reads the options of the engine and its tools. */
final class RunCommand extends LanguageLauncherBase {
    private static final String USAGE = """
            Usage:
              rlk [OPTIONS] FILE [ARGS...]   check a program, then run it
              rlk [OPTIONS] -e CODE          run a script given as an argument
              rlk [OPTIONS] -                run a script from standard input
              rlk [OPTIONS]                  start the REPL
              rlk check FILE...              report errors and warnings only
                  --message-format=json      as JSON, one diagnostic a line
                  --tests                    with the code under #[cfg(test)]
              rlk test FILE [FILTER]         run the #[test] functions
              rlk run|test|check [FLAGS]     the same in a Cargo project, with Cargo's flags:
                  --lib, --bin NAME, --example NAME, --test NAME, --doc, --all-targets, -p NAME, --workspace,
                  --manifest-path FILE, --features LIST, --all-features, --no-default-features,
                  --offline, --locked, --release, -q, and after -- the arguments of the program or the tests
              rlk bundle -o NAME.rlkb        pack a project's library and its dependencies for a host

            A file that ends in .rs is Rust; anything else is a script.

            Options:
              --edition YEAR                 2015, 2018, 2021 (the default) or 2024
              --trace-heap                   report each allocation, move and release
              --print-nodes                  print each function's node tree, and run nothing
              --inspect, --dap               debug with Chrome's DevTools, or with an editor
              --cpusampler, --cputracer      profile
              --version                      print the version, and whether the JIT is on
            """;

    private final Terminal terminal;
    private final IntConsumer halt;
    private final Map<String, String> options = new HashMap<>();
    private final List<String> engineArguments = new ArrayList<>();
    private @Nullable String file;
    private @Nullable String code;
    private Edition edition = Edition.E2021;
    private @Nullable String projectCommand;
    private boolean version;
    private boolean test;

    /** {@code halt} ends the process at once, if this command has one to itself. */
    RunCommand(Terminal terminal, IntConsumer halt) {
        this.halt = halt;
        this.terminal = terminal;
        setOutput(new PrintStream(terminal.out(), true, StandardCharsets.UTF_8));
        setError(terminal.err());
    }

    int run(List<String> arguments) {
        List<String> programArguments = readArguments(new ArrayDeque<>(arguments));
        try {
            if (!engineArguments.isEmpty()) {
                parseUnrecognizedOptions(RustLikeLanguage.ID, options, engineArguments);
                if (runLauncherAction()) {
                    return ExitStatus.SUCCESS;
                }
                argumentsProcessingDone();
            }
        } catch (AbortException e) {
            throw Refusal.wrongCall(String.valueOf(e.getMessage()).strip());
        }
        if (version) {
            printVersion();
            return ExitStatus.SUCCESS;
        }
        Execution execution = new Execution(terminal, options, this::openLog);
        if (projectCommand != null) {
            return new ProjectCommand(projectCommand, programArguments, execution, halt).run();
        }
        return file == null && code == null && terminal.inputIsTerminal()
                ? runRepl(execution)
                : evaluate(execution, programArguments);
    }

    /** Takes the options and the source, and gives what is left for the program. */
    private List<String> readArguments(Deque<String> arguments) {

        while (file == null && code == null && projectCommand == null && !arguments.isEmpty()) {
            String argument = arguments.remove();
            switch (argument) {
                case "-e", "--" -> {
                    if (arguments.isEmpty()) {
                        throw Refusal.wrongCall("`" + argument + "` needs an argument");
                    }
                    code = argument.equals("-e") ? arguments.remove() : null;
                    file = argument.equals("--") ? arguments.remove() : null;
                }
                case "--trace-heap" -> options.put("rustlike.TraceHeap", "true");
                case "--print-nodes" -> options.put("rustlike.PrintNodes", "true");
                case "--version", "-V" -> version = true;
                case "-h" -> engineArguments.add("--help");
                default -> {
                    Edition chosen = Sources.editionOption(argument, arguments);
                    if (chosen != null) {
                        edition = chosen;
                    } else if (startsProjectCommand(argument, arguments)) {
                        projectCommand = argument;
                    } else if (argument.equals("test") && !test) {
                        test = true;
                    } else if (argument.startsWith("-") && !argument.equals(Sources.STANDARD_INPUT)) {
                        engineArguments.add(argument);
                    } else {
                        file = argument;
                    }
                }
            }
        }
        if (test && (file == null || (arguments.size() > 1 && !arguments.contains("--")))) {
            throw Refusal.wrongCall("`rlk test` takes a file, and a filter if you want one");
        }
        options.put("rustlike.Test", Boolean.toString(test));
        options.putIfAbsent("rustlike.Edition", edition.year());
        if (test) {
            arguments.remove("--");
        }
        return List.copyOf(arguments);
    }

    private int evaluate(Execution execution, List<String> programArguments) {
        SourceFile text = code != null
                ? new SourceFile("<eval>", code, Sources.origin(edition))
                : Sources.decode(
                        Objects.requireNonNullElse(file, Sources.STANDARD_INPUT), Sources.origin(edition), terminal);
        String manifest = Frontmatter.manifestOf(text);
        if (manifest != null) {
            return execution.run(
                    new LoneFile(new BuildConsole(terminal, true, false).withoutWarnings(), new Library(), edition)
                            .program(text, manifest, test),
                    programArguments,
                    true,
                    Execution.halting(halt));
        }
        Dialect dialect = Dialect.ofFileName(text.name());
        Map<String, Object> bindings = new HashMap<>();
        // An engine's option may be a time limit, which counts the check, or a debugger, which shares its library.
        if (engineArguments.isEmpty()) {
            bindings.put(EarlyCheck.BINDING, new EarlyCheck(text, new CheckOptions(dialect, test, Sources.MODULES)));
        }
        bindings.putAll(Execution.halting(halt));
        Source source = Execution.source(text, dialect, file == null ? null : new File(file));
        return execution.evaluate(execution.builder(programArguments), bindings, source);
    }

    private int runRepl(Execution execution) {
        SessionCrates crates = new SessionCrates();
        try (Context context = Execution.open(execution.builder(List.of()), Map.of(SessionCrates.BINDING, crates))) {
            return new Repl(
                            context,
                            terminal,
                            new LoneFile(new BuildConsole(terminal, false, false), crates.library(), edition),
                            crates)
                    .run();
        } catch (IOException failure) {
            throw Refusal.wrongCall("cannot use this terminal: " + failure.getMessage());
        } catch (PolyglotException failure) {
            return execution.report(failure);
        }
    }

    private @Nullable OutputStream openLog() {
        try {
            return getLogFile() == null ? null : newLogStream(getLogFile());
        } catch (IOException failure) {
            throw Refusal.wrongCall(String.valueOf(failure.getMessage()));
        }
    }

    /** A file that is named like a command is still a file. */
    private boolean startsProjectCommand(String argument, Deque<String> rest) {
        return !test
                && (argument.matches("run|bundle")
                        ? !Sources.isFile(argument)
                        : argument.matches("check|test")
                                && ProjectOptions.nameNoFile(List.copyOf(rest), terminal.folder()));
    }

    @Override
    protected void printHelp(OptionCategory category) {
        getOutput().print(USAGE);
    }

    @Override
    protected void printVersion() {
        getOutput().println("RustLike " + RustLikeLanguage.VERSION + " (Java " + Runtime.version() + ")");
        getOutput().println("JIT: " + jitStatus());
    }

    private String jitStatus() {
        if ("false".equals(options.get("engine.Compilation"))) {
            return "off (turned off by --engine.Compilation=false)";
        }
        if (Execution.hasJit()) {
            return "on";
        }
        return "off (this JVM was started without JVMCI and the Graal compiler; the rlk script starts it with them)";
    }
}
