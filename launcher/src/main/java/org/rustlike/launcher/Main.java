package org.rustlike.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Starts {@code rlk}. */
public final class Main {
    /** Address space, of which only what a deep recursion touches becomes memory. */
    private static final long STACK_BYTES = 256L << 20;

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        PlainLocale.leaveIfItLosesText(args);
        // System.out would hide a closed pipe, and buffer what the language buffers already.
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                Objects.requireNonNullElseGet(System.getProperty("rlk.terminals"), Terminal::detect));
        System.exit(run(List.of(args), terminal, Runtime.getRuntime()::halt));
    }

    /** Runs one command, on a thread with a stack large enough for deep programs, and gives its exit status. */
    public static int run(List<String> arguments, Terminal terminal) throws InterruptedException {
        return run(arguments, terminal, status -> {});
    }

    private static int run(List<String> arguments, Terminal terminal, IntConsumer halt) throws InterruptedException {
        AtomicInteger status = new AtomicInteger(ExitStatus.INTERNAL_ERROR);
        Thread thread = new Thread(null, () -> status.set(dispatch(arguments, terminal, halt)), "main", STACK_BYTES);
        thread.setUncaughtExceptionHandler((failed, failure) -> terminal.reportBug(failure));
        thread.start();
        thread.join();
        return status.get();
    }

    private static int dispatch(List<String> arguments, Terminal terminal, IntConsumer halt) {
        try {
            if (!arguments.isEmpty()
                    && arguments.getFirst().equals("check")
                    && !ProjectOptions.nameNoFile(arguments.subList(1, arguments.size()), terminal.folder())) {
                return new CheckCommand(terminal).run(arguments.subList(1, arguments.size()));
            }
            return new RunCommand(terminal, halt).run(arguments);
        } catch (Refusal refusal) {
            terminal.err().print(refusal.getMessage());
            return refusal.status();
        }
    }
}
