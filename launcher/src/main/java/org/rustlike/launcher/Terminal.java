package org.rustlike.launcher;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;

/**
 * The standard streams of one command.
 *
 * @param terminals the numbers of those that are terminals, such as {@code "12"}; the shell knows, and Java does not
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, String terminals) {
    boolean inputIsTerminal() {
        return terminals.contains("0");
    }

    boolean outputIsTerminal() {
        return terminals.contains("1");
    }

    boolean wantsColour() {
        return terminals.contains("2")
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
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
