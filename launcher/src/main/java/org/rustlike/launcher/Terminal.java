package org.rustlike.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * The standard streams of one command, and the folder and environment in which it looks for a project.
 *
 * @param terminals the numbers of those that are terminals, such as {@code "12"}; the {@code rlk} script passes them
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        String terminals,
        Path folder,
        Map<String, String> environment) {
    /** With the process's own folder and environment. */
    public Terminal(InputStream in, OutputStream out, PrintStream err, String terminals) {
        this(in, out, err, terminals, Path.of("").toAbsolutePath(), System.getenv());
    }
    /** Which streams are terminals, where no shell has said. Java itself knows only whether input and output both are. */
    @SuppressWarnings("SystemConsoleNull") // JDK 25, which rlk runs on, gives null again where there is no terminal.
    static String detect() {
        StringBuilder found = new StringBuilder();
        try {
            for (int stream = 0; stream < 3; stream++) {
                String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream))
                        .toString();
                if (target.startsWith("/dev/pts/") || target.startsWith("/dev/tty")) {
                    found.append(stream);
                }
            }
            return found.toString();
        } catch (IOException notLinux) {
            return System.console() == null ? "" : "012";
        }
    }

    boolean inputIsTerminal() {
        return terminals.contains("0");
    }

    boolean outputIsTerminal() {
        return terminals.contains("1");
    }

    boolean errorIsTerminal() {
        return terminals.contains("2");
    }

    boolean wantsColour() {
        return errorIsTerminal() && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }

    void reportBug(Throwable failure) {
        err.println("error[internal]: RustLike itself failed: "
                + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        err.println(
                "note: this is a bug. Please report it with the program, and with what rlk prints when RLK_DEBUG=1 is set");
        if (System.getenv("RLK_DEBUG") != null) {
            failure.printStackTrace(err);
        }
    }
}
