package org.rustlike.launcher;

import com.oracle.truffle.api.Truffle;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import org.graalvm.launcher.LanguageLauncherBase;
import org.graalvm.options.OptionCategory;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.rustlike.check.CheckOptions;
import org.rustlike.language.EarlyCheck;
import org.rustlike.language.RustLikeLanguage;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.runtime.io.FileOpener;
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

            A file that ends in .rs is Rust; anything else is a script.

            Options:
              --edition YEAR                 2015, 2018, 2021 (the default) or 2024
              --trace-heap                   report each allocation, move and release
              --print-nodes                  print each function's node tree, and run nothing
              --inspect, --dap               debug with Chrome's DevTools, or with an editor
              --cpusampler, --cputracer      profile
              --version                      print the version, and whether the JIT is on
            """;

    /** The compiler starts cold, so a quick first tier would cost nearly as much as the real one; see docs/performance.md. */
    private static final Map<String, String> JIT_OPTIONS = Map.of(
            "engine.MultiTier",
            "false",
            "engine.SingleTierCompilationThreshold",
            "5000",
            "engine.OSRCompilationThreshold",
            "20000");

    private final Terminal terminal;
    private final IntConsumer halt;
    private final Map<String, String> options = new HashMap<>();
    private final List<String> engineArguments = new ArrayList<>();
    private @Nullable String file;
    private @Nullable String code;
    private Edition edition = Edition.E2021;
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
        return file == null && code == null && terminal.inputIsTerminal() ? runRepl() : evaluate(programArguments);
    }

    /** Takes the options and the source, and gives what is left for the program. */
    private List<String> readArguments(Deque<String> arguments) {

        while (file == null && code == null && !arguments.isEmpty()) {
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
        if (test && (file == null || arguments.size() > 1)) {
            throw Refusal.wrongCall("`rlk test` takes a file, and a filter if you want one");
        }
        options.put("rustlike.Test", Boolean.toString(test));
        return List.copyOf(arguments);
    }

    private Source source(SourceFile text, Dialect dialect) {
        // A debugger finds a source by its file; a pipe has none that could be opened again.
        Source.Builder builder = file != null && new File(file).isFile()
                ? Source.newBuilder(RustLikeLanguage.ID, new File(file))
                        .content(text.text())
                        .name(text.name())
                : Source.newBuilder(RustLikeLanguage.ID, text.text(), text.name());
        return builder.mimeType(
                        dialect == Dialect.RUST ? RustLikeLanguage.RUST_MIME_TYPE : RustLikeLanguage.SCRIPT_MIME_TYPE)
                .buildLiteral();
    }

    private int evaluate(List<String> programArguments) {
        SourceFile text = code != null
                ? new SourceFile("<eval>", code, Sources.origin(edition))
                : Sources.decode(
                        Objects.requireNonNullElse(file, Sources.STANDARD_INPUT), Sources.origin(edition), terminal);
        Dialect dialect = Dialect.ofFileName(text.name());
        // An engine's option may be a time limit, which counts the check, or a debugger, which shares its library.
        EarlyCheck check = engineArguments.isEmpty()
                ? new EarlyCheck(text, new CheckOptions(dialect, test, Sources.MODULES))
                : null;
        Source source = source(text, dialect);
        try (Context context = openContext(programArguments)) {
            if (check != null) {
                context.getPolyglotBindings().putMember(EarlyCheck.BINDING, check);
            }
            context.getPolyglotBindings().putMember(RustLikeLanguage.HALT, (ProxyExecutable) status -> {
                halt.accept(status[0].asInt());
                return true;
            });
            Thread onSignal = new Thread(() -> interrupt(context));
            Runtime.getRuntime().addShutdownHook(onSignal);
            try {
                context.eval(source);
                return ExitStatus.SUCCESS;
            } finally {
                removeHook(onSignal);
            }
        } catch (PolyglotException failure) {
            return report(failure);
        }
    }

    private int runRepl() {
        try (Context context = openContext(List.of())) {
            return new Repl(context, terminal).run();
        } catch (IOException failure) {
            throw Refusal.wrongCall("cannot use this terminal: " + failure.getMessage());
        } catch (PolyglotException failure) {
            return report(failure);
        }
    }

    private Context openContext(List<String> programArguments) {
        try {
            Context.Builder builder = Context.newBuilder(RustLikeLanguage.ID);
            if (getLogFile() != null) {
                builder.logHandler(newLogStream(getLogFile()));
            }
            Context context = builder.allowAllAccess(true)
                    .in(terminal.in())
                    .out(terminal.out())
                    .err(terminal.err())
                    .arguments(RustLikeLanguage.ID, programArguments.toArray(new String[0]))
                    .option("engine.WarnInterpreterOnly", "false")
                    .option("rustlike.Standalone", "true")
                    .option("rustlike.AllowUnsafe", "true")
                    .option("rustlike.Edition", edition.year())
                    .option(
                            "rustlike.FlushLines",
                            Boolean.toString(terminal.outputIsTerminal()
                                    || options.containsKey("inspect")
                                    || options.containsKey("dap")))
                    .option("rustlike.Colour", Boolean.toString(terminal.wantsColour()))
                    .options(hasJit() ? JIT_OPTIONS : Map.of())
                    .options(options)
                    .build();
            context.getPolyglotBindings().putMember(FileOpener.BINDING, (FileOpener)
                    (path, flags) -> FileChannel.open(Path.of(path), flags));
            return context;
        } catch (IllegalArgumentException | IOException e) {
            throw Refusal.wrongCall(String.valueOf(e.getMessage()));
        }
    }

    /** On Ctrl-C, unwinds the program, which writes out what it has printed. */
    private static void interrupt(Context context) {
        try {
            context.interrupt(Duration.ofMillis(300));
        } catch (TimeoutException | IllegalStateException ignored) {
            // The program is waiting for input, and flushed before it did; or it has ended meanwhile.
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ignored) {
            // The hook is running, and the JVM ends when it does.
        }
    }

    private int report(PolyglotException failure) {
        if (failure.isExit()) {
            return failure.getExitStatus();
        }
        if (failure.isInterrupted() || failure.isCancelled()) {
            return ExitStatus.INTERRUPTED;
        }
        if (failure.isSyntaxError()) {
            terminal.err().print(failure.getMessage());
            return ExitStatus.COMPILE_ERROR;
        }
        if (failure.isInternalError() && !failure.isResourceExhausted()) {
            terminal.reportBug(failure);
            return ExitStatus.INTERNAL_ERROR;
        }
        terminal.err()
                .println("error: " + (failure.isResourceExhausted() ? "out of memory or stack: " : "")
                        + failure.getMessage());
        return ExitStatus.FAILED;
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

    private static boolean hasJit() {
        return !Truffle.getRuntime().getName().equals("Interpreted");
    }

    private String jitStatus() {
        if ("false".equals(options.get("engine.Compilation"))) {
            return "off (turned off by --engine.Compilation=false)";
        }
        if (hasJit()) {
            return "on";
        }
        return "off (this JVM was started without JVMCI and the Graal compiler; the rlk script starts it with them)";
    }
}
