package org.rustlike.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses tests as the arguments of Rust's test harness do, runs them in the order of their names, and reports as that does. */
public final class TestHarness {
    /** One test. {@code mode} is shown after its name, if it is not empty. */
    public record Case(String name, String mode, boolean ignored, Action action) {}

    /** Runs a test, and gives what to show of it if it fails; null if it passes. */
    @FunctionalInterface
    public interface Action {
        @Nullable
        String run(boolean captured);
    }

    private record Failure(String name, String output) {}

    private static final Set<String> FLAGS = Set.of(
            "--exact",
            "--ignored",
            "--include-ignored",
            "--nocapture",
            "--no-capture",
            "--list",
            "--show-output",
            "--quiet",
            "-q",
            "--test");
    private static final Set<String> TAKE_A_VALUE = Set.of("--skip", "--test-threads", "--color");

    private final Consumer<String> out;
    private final Set<String> flags = new HashSet<>();
    private final List<String> filters = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    /** Throws an {@link IllegalArgumentException} for an option that it does not know. */
    public TestHarness(List<String> arguments, Consumer<String> out) {
        this.out = out;
        for (Deque<String> rest = new ArrayDeque<>(arguments); !rest.isEmpty(); ) {
            String argument = rest.remove();
            String[] parts = argument.split("=", 2);
            if (TAKE_A_VALUE.contains(parts[0]) && (parts.length > 1 || !rest.isEmpty())) {
                String value = parts.length > 1 ? parts[1] : rest.remove();
                if (parts[0].equals("--skip")) {
                    skipped.add(value);
                }
            } else if (FLAGS.contains(argument)) {
                flags.add(argument);
            } else if (argument.startsWith("--")) {
                throw new IllegalArgumentException("the tests have no option `" + argument + "`");
            } else {
                filters.add(argument);
            }
        }
    }

    private boolean isChosen(Case test) {
        Predicate<String> matches = flags.contains("--exact") ? test.name::equals : test.name::contains;
        return (filters.isEmpty() || filters.stream().anyMatch(matches))
                && skipped.stream().noneMatch(matches)
                && (test.ignored || !flags.contains("--ignored"));
    }

    private static String count(int number) {
        return number + (number == 1 ? " test" : " tests");
    }

    /** Says whether none failed. */
    public boolean run(List<Case> all) {
        long start = System.nanoTime();
        List<Case> chosen = all.stream()
                .filter(this::isChosen)
                .sorted(Comparator.comparing(Case::name))
                .toList();
        if (flags.contains("--list")) {
            chosen.forEach(test -> out.accept(test.name + ": test\n"));
            out.accept((chosen.isEmpty() ? "" : "\n") + count(chosen.size()) + ", 0 benchmarks\n");
            return true;
        }
        out.accept("\nrunning " + count(chosen.size()) + "\n");
        List<Failure> failures = new ArrayList<>();
        int ignored = 0;
        for (Case test : chosen) {
            if (test.ignored && !flags.contains("--ignored") && !flags.contains("--include-ignored")) {
                out.accept("test " + test.name + " ... ignored\n");
                ignored++;
            } else {
                run(test, failures);
            }
        }
        printFailures(failures);
        out.accept(String.format(
                Locale.ROOT,
                "\ntest result: %s. %d passed; %d failed; %d ignored; 0 measured; %d filtered out; finished in %.2fs\n\n",
                failures.isEmpty() ? "ok" : "FAILED",
                chosen.size() - ignored - failures.size(),
                failures.size(),
                ignored,
                all.size() - chosen.size(),
                (System.nanoTime() - start) / 1e9));
        return failures.isEmpty();
    }

    /** A test whose output is not captured gets its line afterwards, so that the output does not cut it in two. */
    private void run(Case test, List<Failure> failures) {
        boolean captured = !flags.contains("--nocapture") && !flags.contains("--no-capture");
        String line = "test " + test.name + (test.mode.isEmpty() ? "" : " - " + test.mode) + " ... ";
        out.accept(captured ? line : "");
        String problem = test.action.run(captured);
        out.accept((captured ? "" : line) + (problem == null ? "ok\n" : "FAILED\n"));
        if (problem != null) {
            failures.add(new Failure(test.name, problem));
        }
    }

    private void printFailures(List<Failure> failures) {
        if (failures.isEmpty()) {
            return;
        }
        out.accept("\nfailures:\n\n");
        failures.forEach(failure -> out.accept("---- " + failure.name + " stdout ----\n" + failure.output + "\n"));
        out.accept("\nfailures:\n");
        failures.forEach(failure -> out.accept("    " + failure.name + "\n"));
    }
}
