package org.rustlike.launcher;

/** The statuses that the launcher itself ends with. A program's own come from the language. */
final class ExitStatus {
    static final int SUCCESS = 0;
    static final int COMPILE_ERROR = 1;
    static final int WRONG_CALL = 2;
    static final int INTERNAL_ERROR = 70;
    static final int FAILED = 101;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
