package org.rustlike.language;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.body.Lowering;
import org.rustlike.runtime.context.FailureReports;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.context.ThreadState;
import org.rustlike.runtime.error.Panic;
import org.rustlike.runtime.error.Stop;
import org.rustlike.runtime.io.Streams;
import org.rustlike.types.Program;

/** Runs a program's {@code #[test]} functions one after another, and reports as {@code cargo test} does. */
final class TestRunner {
    private record Failure(String name, String output) {}

    private final Lowering lowering;
    private final RunContext context;
    private final Streams streams;
    private final List<Failure> failures = new ArrayList<>();

    TestRunner(Lowering lowering, RunContext context) {
        this.lowering = lowering;
        this.context = context;
        this.streams = context.streams();
    }

    /** Gives the exit status. */
    int run() {
        long start = System.nanoTime();
        String[] arguments = context.env().getApplicationArguments();
        String filter = arguments.length == 0 ? "" : arguments[0];
        List<Program.Test> all = lowering.program().tests();
        List<Program.Test> chosen = all.stream()
                .filter(test -> test.name().contains(filter))
                .sorted(Comparator.comparing(Program.Test::name))
                .toList();
        streams.printOut("\nrunning " + chosen.size() + (chosen.size() == 1 ? " test\n" : " tests\n"));
        for (Program.Test test : chosen) {
            streams.printOut(
                    "test " + test.name() + (test.shouldPanic() && !test.ignored() ? " - should panic" : "") + " ... ");
            streams.flush();
            streams.printOut(test.ignored() ? "ignored\n" : passes(test) ? "ok\n" : "FAILED\n");
        }
        printFailures();
        long ignored = chosen.stream().filter(Program.Test::ignored).count();
        streams.printOut(String.format(
                Locale.ROOT,
                "\ntest result: %s. %d passed; %d failed; %d ignored; 0 measured; %d filtered out; finished in %.2fs\n\n",
                failures.isEmpty() ? "ok" : "FAILED",
                chosen.size() - ignored - failures.size(),
                failures.size(),
                ignored,
                all.size() - chosen.size(),
                (System.nanoTime() - start) / 1e9));
        streams.flush();
        return failures.isEmpty() ? 0 : FailureReports.STATUS;
    }

    private boolean passes(Program.Test test) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        streams.capture(output);
        String problem;
        try {
            problem = problem(test);
        } finally {
            streams.capture(null);
        }
        if (problem != null) {
            failures.add(new Failure(test.name(), output.toString(StandardCharsets.UTF_8) + problem));
        }
        return problem == null;
    }

    /** Each test is an outermost call, so that whatever stops it stops no other. Gives what to add to a failed test's output; null if it passed. */
    private @Nullable String problem(Program.Test test) {
        try {
            Object passed = ThreadState.get(null)
                    .runAsNewThread(
                            test.name(),
                            () -> lowering.entry(test.body()).target().call());
            if (test.shouldPanic()) {
                return "note: test did not panic as expected\n";
            }
            return (long) passed != 0 ? null : "";
        } catch (Panic panic) {
            String expected = test.expectedMessage();
            if (test.shouldPanic() && (expected == null || panic.message().contains(expected))) {
                return null;
            }
            String report = FailureReports.report(panic, test.name(), context);
            return !test.shouldPanic()
                    ? report
                    : report + "note: panic did not contain expected string\n      panic message: \"" + panic.message()
                            + "\"\n expected substring: \"" + expected + "\"\n";
        } catch (Stop stop) {
            if (stop.isExit()) {
                throw stop;
            }
            return FailureReports.report(stop, test.name(), context);
        }
    }

    private void printFailures() {
        if (failures.isEmpty()) {
            return;
        }
        streams.printOut("\nfailures:\n\n");
        for (Failure failure : failures) {
            streams.printOut("---- " + failure.name() + " stdout ----\n" + failure.output() + "\n");
        }
        streams.printOut("\nfailures:\n");
        for (Failure failure : failures) {
            streams.printOut("    " + failure.name() + "\n");
        }
    }
}
