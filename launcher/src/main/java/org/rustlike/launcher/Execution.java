package org.rustlike.launcher;

import com.oracle.truffle.api.Truffle;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;
import org.rustlike.language.EarlyCheck;
import org.rustlike.language.RustLikeLanguage;
import org.rustlike.launcher.build.Executable;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.runtime.io.FileOpener;
import org.rustlike.source.SourceFile;

/** Opens contexts as the command line asks, and runs programs in them. {@code options} are those of the engine and the language. */
record Execution(Terminal terminal, Map<String, String> options, Supplier<@Nullable OutputStream> log) {
    /** The compiler starts cold, so a quick first tier would cost nearly as much as the real one; see docs/performance.md. */
    private static final Map<String, String> JIT_OPTIONS = Map.of(
            "engine.MultiTier",
            "false",
            "engine.SingleTierCompilationThreshold",
            "5000",
            "engine.OSRCompilationThreshold",
            "20000");

    static boolean hasJit() {
        return !Truffle.getRuntime().getName().equals("Interpreted");
    }

    /** The same, for a program whose streams are captured. */
    Execution into(OutputStream out, OutputStream err) {
        return new Execution(
                new Terminal(
                        InputStream.nullInputStream(), out, new PrintStream(err, true, StandardCharsets.UTF_8), ""),
                options,
                log);
    }

    Context.Builder builder(List<String> arguments) {
        Context.Builder builder = Context.newBuilder(RustLikeLanguage.ID);
        OutputStream handler = log.get();
        if (handler != null) {
            builder.logHandler(handler);
        }
        return builder.allowAllAccess(true)
                .in(terminal.in())
                .out(terminal.out())
                .err(terminal.err())
                .arguments(RustLikeLanguage.ID, arguments.toArray(new String[0]))
                .option("engine.WarnInterpreterOnly", "false")
                .option("rustlike.Standalone", "true")
                .option("rustlike.AllowUnsafe", "true")
                .option("rustlike.Terminals", terminal.terminals())
                .option(
                        "rustlike.FlushLines",
                        Boolean.toString(terminal.outputIsTerminal()
                                || options.containsKey("inspect")
                                || options.containsKey("dap")))
                .option("rustlike.Colour", Boolean.toString(terminal.wantsColour()))
                .options(hasJit() ? JIT_OPTIONS : Map.of())
                .options(options);
    }

    static Context open(Context.Builder builder, Map<String, Object> bindings) {
        try {
            Context context = builder.build();
            bindings.forEach(context.getPolyglotBindings()::putMember);
            context.getPolyglotBindings().putMember(FileOpener.BINDING, (FileOpener)
                    (path, flags) -> FileChannel.open(Path.of(path), flags));
            return context;
        } catch (IllegalArgumentException e) {
            throw Refusal.wrongCall(String.valueOf(e.getMessage()));
        }
    }

    /** The binding by which a program that is the whole of a command can end the process at once. */
    static Map<String, Object> halting(IntConsumer halt) {
        return Map.of(RustLikeLanguage.HALT, (ProxyExecutable) status -> {
            halt.accept(status[0].asInt());
            return true;
        });
    }

    /** A debugger finds a source by its file; a pipe has none that could be opened again. */
    static Source source(SourceFile text, Dialect dialect, @Nullable File file) {
        Source.Builder builder = file != null && file.isFile()
                ? Source.newBuilder(RustLikeLanguage.ID, file)
                        .content(text.text())
                        .name(text.name())
                : Source.newBuilder(RustLikeLanguage.ID, text.text(), text.name());
        return builder.mimeType(
                        dialect == Dialect.RUST ? RustLikeLanguage.RUST_MIME_TYPE : RustLikeLanguage.SCRIPT_MIME_TYPE)
                .buildLiteral();
    }

    /** Runs a project's program; in its package's folder, unless it is to stay {@code here}. */
    int run(Executable program, List<String> arguments, boolean here, Map<String, Object> bindings) {
        CrateData crate = program.crate();
        Context.Builder builder = builder(arguments)
                .option(
                        "rustlike.Test",
                        Boolean.toString(crate.cfg().test()
                                && !Objects.requireNonNull(program.result().program())
                                        .entry()
                                        .exitStatus()))
                .option(
                        "rustlike.AbortOnPanic",
                        Boolean.toString(crate.cfg().options().contains("panic=abort")))
                .environment(program.variables());
        builder.currentWorkingDirectory(here ? terminal.folder() : program.folder());
        Map<String, Object> all = new HashMap<>(bindings);
        all.put(EarlyCheck.BINDING, new EarlyCheck(crate.root(), program.result()));
        return evaluate(
                builder,
                all,
                source(crate.root(), crate.dialect(), new File(crate.root().name())));
    }

    /** Gives the exit status. */
    int evaluate(Context.Builder builder, Map<String, Object> bindings, Source source) {
        try (Context context = open(builder, bindings)) {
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

    int report(PolyglotException failure) {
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
}
