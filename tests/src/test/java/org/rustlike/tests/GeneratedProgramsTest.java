package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rustlike.diagnostics.Diagnostic;

/**
 * Compares us with rustc on generated programs. {@code -Dprograms} sets how many are checked, {@code -Druns} how many are run, {@code -Dseed} which, and {@code -Dcompiled=true} also runs them through {@code ./rlk} with the JIT.
 */
public class GeneratedProgramsTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 200);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int BATCH = 200;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Before
    public void needsRustc() throws InterruptedException {
        Rustc.assumePresent();
    }

    private static String program(int number) {
        return new ProgramGenerator(SEED * 1_000_000 + number).module("m" + number);
    }

    private static List<Diagnostic> errorsOf(String module) {
        return FrontEnd.errors("main.rs", ProgramGenerator.PRELUDE + module + "fn main() {}");
    }

    @Test
    public void verdictsAreRustcs() throws IOException, InterruptedException {
        int firstLine = (int) ProgramGenerator.PRELUDE.lines().count() + 1;
        List<String> disagreements = new ArrayList<>();
        int rejected = 0;
        int sharingCode = 0;
        for (int start = 0; start < PROGRAMS; start += BATCH) {
            List<String> modules = IntStream.range(start, Math.min(PROGRAMS, start + BATCH))
                    .mapToObj(GeneratedProgramsTest::program)
                    .toList();
            Map<Integer, Set<String>> expected = Rustc.errors(
                    ProgramGenerator.PRELUDE + String.join("", modules),
                    folder.getRoot().toPath());
            rejected += expected.size();
            for (int i = 0; i < modules.size(); i++) {
                Set<String> theirs = expected.getOrDefault(firstLine + i, Set.of());
                Set<String> ours = FrontEnd.codes(errorsOf(modules.get(i)));
                if (!theirs.isEmpty() && !Collections.disjoint(theirs, ours)) {
                    sharingCode++;
                }
                if (theirs.isEmpty() != ours.isEmpty()) {
                    disagreements.add("rustc " + theirs + ", we " + ours + ": " + modules.get(i));
                }
            }
        }
        System.out.println(PROGRAMS + " generated programs: rustc rejects " + rejected + " (" + sharingCode
                + " with a code that we give too), and we disagree on " + disagreements.size());
        assertEquals("", String.join("", disagreements));
        assertTrue("both verdicts are common", rejected > PROGRAMS / 5 && rejected < PROGRAMS * 4 / 5);
    }

    @Test
    public void outputIsRustcs() throws IOException, InterruptedException {
        int wanted = Integer.getInteger("runs", 60);
        Iterator<Integer> accepted = IntStream.iterate(0, number -> number + 1)
                .filter(number -> errorsOf(program(number)).isEmpty())
                .limit(wanted)
                .iterator();
        try (Engine engine = Engine.create("rustlike")) {
            while (accepted.hasNext()) {
                StringBuilder modules = new StringBuilder(ProgramGenerator.PRELUDE);
                StringBuilder calls = new StringBuilder();
                for (int i = 0; i < BATCH && accepted.hasNext(); i++) {
                    int number = accepted.next();
                    modules.append(program(number));
                    calls.append("print!(\"m" + number + ": \"); m" + number + "::rounds(); println!();\n");
                }
                compareRuns(modules + "fn main() {\n" + calls + "}\n", engine);
            }
        }
        System.out.println(wanted + " generated programs print what rustc's builds do");
    }

    private void compareRuns(String text, Engine engine) throws IOException, InterruptedException {
        Path root = folder.getRoot().toPath();
        Outcome expected = Rustc.buildAndRun(text, root);
        assertEquals(expected.err(), 0, expected.status());
        assertSameLines(
                expected,
                Outcome.ofSource(
                        engine,
                        Source.newBuilder("rustlike", text, "main.rs")
                                .mimeType("text/x-rust")
                                .buildLiteral(),
                        "",
                        Map.of()));
        if (Boolean.getBoolean("compiled")) {
            assertSameLines(
                    expected,
                    Outcome.ofProcess(List.of(
                            Repository.ROOT.resolve("rlk").toString(),
                            "--experimental-options",
                            "--engine.SingleTierCompilationThreshold=3",
                            "--engine.MinInvokeThreshold=3",
                            "--engine.CompileOnly=::f",
                            "--engine.BackgroundCompilation=false",
                            "--engine.CompilationFailureAction=ExitVM",
                            Files.writeString(root.resolve("compiled.rs"), text).toString())));
        }
    }

    private static void assertSameLines(Outcome expected, Outcome actual) {
        Iterator<String> lines = actual.out().lines().iterator();
        for (String line : expected.out().lines().toList()) {
            assertEquals(
                    program(Integer.parseInt(line.substring(1, line.indexOf(':')))) + actual.err(),
                    line,
                    lines.hasNext() ? lines.next() : "");
        }
        assertEquals(expected, actual);
    }
}
