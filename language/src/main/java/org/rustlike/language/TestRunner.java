package org.rustlike.language;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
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

    private final Lowering lowering;
    private final RunContext context;
    private final Streams streams;

    TestRunner(Lowering lowering, RunContext context) {
        this.lowering = lowering;
        this.context = context;
        this.streams = context.streams();
    }

    /** Gives the exit status. */
    int run() {
        TestHarness harness;
        try {
            harness = new TestHarness(List.of(context.env().getApplicationArguments()), text -> {
                streams.printOut(text);
                streams.flush();
            });
        } catch (IllegalArgumentException wrong) {
            streams.printErr("error: " + wrong.getMessage() + "\n");
            return FailureReports.STATUS;
        }
        List<TestHarness.Case> cases = lowering.program().tests().stream()
                .map(test -> new TestHarness.Case(
                        test.name(),
                        test.shouldPanic() ? "should panic" : "",
                        test.ignored(),
                        captured -> captured ? capturing(test) : problem(test)))
                .toList();
        return harness.run(cases) ? 0 : FailureReports.STATUS;
    }

    private @Nullable String capturing(Program.Test test) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        streams.capture(output);
        String problem;
        try {
            problem = problem(test);
        } finally {
            streams.capture(null);
        }
        return problem == null ? null : output.toString(StandardCharsets.UTF_8) + problem;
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
}
