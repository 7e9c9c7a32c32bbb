package org.rustlike.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.rustlike.launcher.Main;
import org.rustlike.launcher.Terminal;

/** How a program or a command ended. */
record Outcome(int status, String out, String err) {
    /** Runs a file as {@code rlk} would, but on an engine that stays warm. */
    static Outcome ofProgram(Engine engine, Path file, Map<String, String> options) throws IOException {
        Source source = Source.newBuilder("rustlike", file.toFile())
                .name(file.toString())
                .build();
        return ofSource(engine, source, beside(file, ".in"), options);
    }

    static Outcome ofSource(Engine engine, Source source, String input, Map<String, String> options) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = 0;
        try (Context context = Context.newBuilder("rustlike")
                .engine(engine)
                .allowIO(IOAccess.ALL)
                .allowCreateThread(true)
                .in(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)))
                .out(out)
                .err(err)
                .option("rustlike.Standalone", "true")
                .option("rustlike.AllowUnsafe", "true")
                .options(options)
                .build()) {
            context.eval(source);
        } catch (PolyglotException e) {
            if (e.isSyntaxError()) {
                return new Outcome(1, "", e.getMessage());
            }
            if (!e.isExit()) {
                throw e;
            }
            status = e.getExitStatus();
        }
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs the launcher in this JVM. */
    static Outcome ofCommand(String input, String... arguments) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        int status = Main.run(
                List.of(arguments), new Terminal(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), ""));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Outcome ofProcess(List<String> command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("stderr", ".txt");
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(errors.toFile()).start();
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }

    /** The text of the file that differs from {@code program} in its extension; empty if there is none. */
    static String beside(Path program, String extension) throws IOException {
        Path file = program.resolveSibling(program.getFileName().toString().replaceFirst("\\.\\w+$", extension));
        return Files.exists(file) ? Files.readString(file) : "";
    }
}
