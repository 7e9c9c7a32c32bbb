package org.rustlike.launcher;

/**
 * Ends a command that cannot be carried out, such as one with a wrong option. It has the text to print and the exit
 * status.
 */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(String message, int status) {
        super(message, null, false, false);
        this.status = status;
    }

    static Refusal wrongCall(String problem) {
        return new Refusal(
                "error: " + problem + "\nhelp: `rlk --help` lists the commands and options\n", ExitStatus.WRONG_CALL);
    }

    int status() {
        return status;
    }
}
