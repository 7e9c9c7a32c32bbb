package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Engine;
import org.junit.AfterClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/**
 * Runs every program under {@code tests/programs} and {@code examples}. What it must do is beside it: standard output in
 * {@code NAME.out}, input in {@code NAME.in}, and the comments {@code //@ exit N}, {@code //@ stderr TEXT}, {@code //~
 * ERROR CODE} on each line that has an error, and {@code //@ leaks} if it leaves heap objects on purpose.
 */
@RunWith(InParallel.class)
public class ProgramsTest {
    private static final Engine ENGINE = Engine.create("rustlike");
    private static final Pattern ERROR_MARK = Pattern.compile("//~ ERROR(?: (\\w+))?");
    private static final Pattern DIAGNOSTIC =
            Pattern.compile("^error(?:\\[(\\w+)])?:.*\\n\\s*--> .*?:(\\d+):\\d+", Pattern.MULTILINE);
    private static final Pattern HEAP_EVENT = Pattern.compile("^(alloc|free) +#(\\d+) ", Pattern.MULTILINE);

    private final Path file;
    private final String text;

    public ProgramsTest(Path name) throws IOException {
        file = Repository.ROOT.resolve(name);
        text = Files.readString(file);
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<Path> programs() throws IOException {
        return Repository.programs().stream().map(Repository.ROOT::relativize).toList();
    }

    @AfterClass
    public static void closeEngine() {
        ENGINE.close();
    }

    @Test
    public void doesWhatItStates() throws IOException {
        Outcome outcome = Outcome.ofProgram(ENGINE, file, Map.of());
        Map<Integer, String> marks = errorMarks();
        int status = directives("exit").stream()
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(marks.isEmpty() ? 0 : 1);
        assertEquals(outcome.err(), status, outcome.status());
        assertEquals(Outcome.beside(file, ".out"), outcome.out());
        for (String expected : directives("stderr")) {
            assertTrue(outcome.err(), outcome.err().contains(expected));
        }
        if (!marks.isEmpty()) {
            assertErrors(marks, outcome.err());
        }
        if (status == 0) {
            assertEachObjectIsFreedOnce(outcome);
            // Counting the heap has layouts of its own.
            assertEquals(
                    outcome.out(),
                    Outcome.ofProgram(ENGINE, file, Map.of("rustlike.MaxHeap", "1GB"))
                            .out());
        }
    }

    private static void assertErrors(Map<Integer, String> marks, String report) {
        List<MatchResult> errors = DIAGNOSTIC.matcher(report).results().toList();
        assertEquals(
                report,
                marks.keySet(),
                errors.stream().map(error -> Integer.valueOf(error.group(2))).collect(Collectors.toSet()));
        marks.forEach((line, code) -> assertTrue(
                report,
                code == null
                        || errors.stream()
                                .anyMatch(error -> code.equals(error.group(1))
                                        && error.group(2).equals(line.toString()))));
    }

    /** Tracing gives the program other layouts and more drop code, so its output is checked again too. */
    private void assertEachObjectIsFreedOnce(Outcome untraced) throws IOException {
        Outcome traced = Outcome.ofProgram(ENGINE, file, Map.of("rustlike.TraceHeap", "true"));
        assertEquals(untraced.out(), traced.out());
        Set<String> live = new HashSet<>();
        for (MatchResult event : HEAP_EVENT.matcher(traced.err()).results().toList()) {
            assertTrue(
                    event.group(),
                    event.group(1).equals("alloc") ? live.add(event.group(2)) : live.remove(event.group(2)));
        }
        String summary = traced.err().substring(traced.err().lastIndexOf("heap: "));
        assertTrue(summary, summary.contains(" freed, " + live.size() + " live\n"));
        if (text.contains("//@ leaks")) {
            assertFalse("nothing leaks", live.isEmpty());
        } else {
            assertTrue(summary, live.isEmpty());
        }
    }

    private List<String> directives(String name) {
        String prefix = "//@ " + name + " ";
        return text.lines()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    /** The code, or null for any, by line. */
    private Map<Integer, String> errorMarks() {
        Map<Integer, String> marks = new TreeMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            ERROR_MARK.matcher(lines.get(i)).results().forEach(mark -> marks.put(line, mark.group(1)));
        }
        return marks;
    }
}
