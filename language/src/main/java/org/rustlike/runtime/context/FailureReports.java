package org.rustlike.runtime.context;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.Objects;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Site;
import org.rustlike.runtime.error.Stop;

/** Writes the report of a panic, a stack overflow or a limit, as a process prints it on standard error. */
public final class FailureReports {
    /** The exit status after any of them. */
    public static final int STATUS = 101;

    private static final int MAX_FRAMES = 40;

    private FailureReports() {}

    /** Empty for a panic that has been announced already. */
    public static String report(AbstractTruffleException failure, String thread, RunContext context) {
        if (!(failure instanceof Panic panic)) {
            return "\n" + headline(failure) + "\n"
                    + (failure.getEncapsulatingSourceSection() == null ? "" : trace(failure, 8));
        }
        if (panic.isAnnounced()) {
            return "";
        }
        boolean wanted = !context.environment().variable("RUST_BACKTRACE", "0").equals("0");
        return panic.report(thread)
                + (wanted
                        ? "stack backtrace:\n" + trace(panic, MAX_FRAMES)
                        : "note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace\n");
    }

    /** The user's frames, innermost first. */
    private static String trace(Throwable failure, int limit) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        for (TruffleStackTraceElement frame : Objects.requireNonNullElse(
                TruffleStackTrace.getStackTrace(failure), List.<TruffleStackTraceElement>of())) {
            RootNode function = frame.getTarget().getRootNode();
            if (function.isInternal()) {
                continue;
            }
            if (depth == limit) {
                return text.append("      ...\n").toString();
            }
            Site site = Site.around(frame.getLocation());
            text.append(String.format("%4d: %s\n", depth++, function.getName()))
                    .append(site == null ? "" : "             at " + site + "\n");
        }
        return text.toString();
    }

    private static String headline(AbstractTruffleException failure) {
        String message = String.valueOf(failure.getMessage());
        return failure instanceof Stop && message.startsWith(Stop.UNSUPPORTED)
                ? "error[unsupported]: RustLike cannot mirror " + message.substring(Stop.UNSUPPORTED.length())
                : "error: " + message;
    }
}
