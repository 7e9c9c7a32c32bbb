package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.resolve.ModuleFiles;

/**
 * Each file of {@code tests/diagnostics} shows a source, a line of dashes, and what the checker says of it. The name
 * starts with the code or lint that it is about. {@code -Dregenerate=true} rewrites the messages.
 */
public class DiagnosticsTest {
    private static final Path FOLDER = Repository.ROOT.resolve("tests/diagnostics");
    private static final String DIVIDER = "-".repeat(40) + "\n";

    /** The modules that a source may declare. */
    private static final ModuleFiles MODULES =
            name -> name.equals("twice.rs") || name.equals("twice/mod.rs") ? new byte[0] : null;

    private static List<Path> filesIn(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    private static String subject(Path snapshot) {
        return snapshot.getFileName().toString().replaceFirst("[-.].*", "");
    }

    @Test
    public void messagesAreAsShown() throws IOException {
        for (Path snapshot : filesIn(FOLDER, ".txt")) {
            String shown = Files.readString(snapshot);
            String source = shown.substring(0, shown.indexOf(DIVIDER));
            List<Diagnostic> found =
                    FrontEnd.check(snapshot.toString().endsWith(".rl.txt") ? "main.rl" : "main.rs", source, MODULES);
            String actual = source + DIVIDER + new TextRenderer(false).render(found);
            if (Boolean.getBoolean("regenerate")) {
                Files.writeString(snapshot, actual);
            } else {
                assertEquals(snapshot.toString(), shown, actual);
            }
            assertTrue(
                    snapshot.toString(),
                    found.stream()
                            .anyMatch(diagnostic -> subject(snapshot)
                                    .equals(Objects.requireNonNullElse(
                                            diagnostic.code(),
                                            Objects.requireNonNullElse(diagnostic.lint(), "error")))));
        }
    }

    @Test
    public void everyErrorCodeIsShown() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (Path source : filesIn(Repository.ROOT.resolve("language/src/main/java"), ".java")) {
            Pattern.compile("(?<=\")E0\\d{3}(?=\")")
                    .matcher(Files.readString(source))
                    .results()
                    .map(MatchResult::group)
                    .forEach(codes::add);
        }
        assertTrue(codes.contains("E0308"));
        filesIn(FOLDER, ".txt").forEach(snapshot -> codes.remove(subject(snapshot)));
        assertEquals(Set.of(), codes);
    }
}
