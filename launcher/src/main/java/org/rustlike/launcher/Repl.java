package org.rustlike.launcher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.rustlike.language.RustLikeLanguage;
import org.rustlike.language.SessionCrates;
import org.rustlike.source.Origin;

/** Reads inputs from a terminal, and evaluates each as an interactive source. */
final class Repl {
    private static final String HELP = """
            Type items, statements or an expression. Tab completes; an empty line ends an unfinished input.
              :type EXPRESSION   show a type, and run nothing
              :vars              list the variables
              :load FILE         run a file as one input
              :dep NAME = "1"    add a crate, as a line of Cargo.toml would
              :help              show this
            Ctrl-C ends the running input, and Ctrl-D leaves.
            """;

    private final Context context;
    private final Terminal terminal;
    private final PrintStream out;
    private final LoneFile project;
    private final SessionCrates crates;
    private final List<String> dependencies = new ArrayList<>();
    private int inputs;

    Repl(Context context, Terminal terminal, LoneFile project, SessionCrates crates) {
        this.project = project;
        this.crates = crates;
        this.context = context;
        this.terminal = terminal;
        this.out = new PrintStream(terminal.out(), true, StandardCharsets.UTF_8);
    }

    /** Gives the exit status. */
    int run() throws IOException {
        try (org.jline.terminal.Terminal screen = TerminalBuilder.builder()
                .system(true)
                .provider("ffm")
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            screen.handle(Signal.INT, signal -> interrupt());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(screen)
                    .parser(new InputSplitter())
                    .completer(this::complete)
                    .variable(
                            LineReader.HISTORY_FILE,
                            Path.of(
                                    System.getenv().getOrDefault("HOME", System.getProperty("user.home")),
                                    ".rlk_history"))
                    .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".. ")
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            out.println("RustLike " + RustLikeLanguage.VERSION + ". Type :help for help, and Ctrl-D to leave.");
            while (true) {
                try {
                    answer(reader.readLine(">> ").strip());
                } catch (UserInterruptException abandoned) {
                    out.flush();
                } catch (EndOfFileException end) {
                    return ExitStatus.SUCCESS;
                } catch (Refusal refusal) {
                    terminal.err().print(refusal.getMessage());
                } catch (PolyglotException failure) {
                    if (failure.isExit()) {
                        return failure.getExitStatus();
                    }
                    report(failure);
                }
            }
        }
    }

    private void answer(String input) {
        String command = input.startsWith(":") && !input.startsWith("::") ? input.split("\\s", 2)[0] : "";
        String argument = input.substring(command.length()).strip();
        switch (command) {
            case "" -> evaluate(InputSplitter.finished(input), "<input " + ++inputs + ">");
            case ":type" -> out.println(evaluate(":type " + argument, "<type>"));
            case ":vars" -> evaluate(":vars", "<vars>").lines().forEach(out::println);
            case ":load" ->
                evaluate(Sources.decode(argument, Origin.USER, terminal).text(), argument);
            case ":dep" -> depend(argument);
            case ":help" -> out.print(HELP);
            default -> terminal.err().println("there is no command `" + command + "`; :help lists them");
        }
    }

    /** Takes a line of a {@code [dependencies]} table, or a bare name for any version. */
    private void depend(String entry) {
        List<String> all = new ArrayList<>(dependencies);
        all.add(entry.contains("=") ? entry : entry + " = \"*\"");
        crates.add(project.dependencies(all));
        dependencies.add(all.getLast());
    }

    private String evaluate(String text, String name) {
        return Objects.requireNonNullElse(
                context.eval(Source.newBuilder(RustLikeLanguage.ID, text, name)
                                .interactive(true)
                                .cached(false)
                                .buildLiteral())
                        .asString(),
                "");
    }

    private void report(PolyglotException failure) {
        if (failure.isInternalError()) {
            terminal.reportBug(failure);
        } else if (failure.isSyntaxError()) {
            terminal.err().print(failure.getMessage());
        } else {
            terminal.err().println(failure.isInterrupted() ? "interrupted" : "error: " + failure.getMessage());
        }
    }

    private void interrupt() {
        try {
            context.interrupt(Duration.ofSeconds(1));
        } catch (TimeoutException waiting) {
            terminal.err().println("the program is waiting for input: press Enter");
        }
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String text = line.line().substring(0, line.cursor());
        Stream<String> names = text.matches(":\\w*")
                ? Stream.of("type", "vars", "load", "dep", "help")
                : evaluate(":complete " + text, "<complete>").lines();
        names.forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false)));
    }
}
