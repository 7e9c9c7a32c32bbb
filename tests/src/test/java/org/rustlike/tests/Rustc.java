package org.rustlike.tests;

import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks rustc, where there is one. */
final class Rustc {
    private static final Pattern ERROR = Pattern.compile("^.*?:(\\d+):\\d+: error(?:\\[(\\w+)])?:", Pattern.MULTILINE);

    private Rustc() {}

    /** Skips the calling test, with a notice, if rustc is missing. */
    static void assumePresent() throws InterruptedException {
        boolean present;
        try {
            present = Outcome.ofProcess(List.of("rustc", "--version")).status() == 0;
        } catch (IOException missing) {
            present = false;
        }
        if (!present) {
            System.err.println("notice: rustc is not on the PATH, so nothing is compared with it");
        }
        assumeTrue("rustc is missing", present);
    }

    /** The codes of the errors in a library, by line; an error without a code has the empty one. */
    static Map<Integer, Set<String>> errors(String source, Path folder) throws IOException, InterruptedException {
        Outcome outcome = compile(source, folder, "--crate-type=lib", "--emit=metadata");
        Map<Integer, Set<String>> errors = new TreeMap<>();
        for (Matcher error = ERROR.matcher(outcome.err()); error.find(); ) {
            errors.computeIfAbsent(Integer.valueOf(error.group(1)), line -> new TreeSet<>())
                    .add(Objects.requireNonNullElse(error.group(2), ""));
        }
        return errors;
    }

    /** Builds a program and runs it; gives the build's outcome if that fails. */
    static Outcome buildAndRun(String source, Path folder) throws IOException, InterruptedException {
        Outcome built = compile(source, folder, "--crate-type=bin", "--emit=link");
        return built.status() == 0
                ? Outcome.ofProcess(List.of(folder.resolve("built").toString()))
                : built;
    }

    private static Outcome compile(String source, Path folder, String type, String emit)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("main.rs"), source);
        return Outcome.ofProcess(List.of(
                "rustc",
                "--edition=2021",
                "-Awarnings",
                "--error-format=short",
                type,
                emit,
                "-o",
                folder.resolve("built").toString(),
                file.toString()));
    }
}
