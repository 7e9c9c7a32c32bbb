package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.resolve.graph.ModuleFiles;

/**
 * Each file of {@code tests/diagnostics} shows a source, a line of dashes, and what the checker says of it. The name
 * starts with the code or lint that it is about. {@code -Dregenerate=true} rewrites the messages.
 */
@RunWith(Parameterized.class)
public class DiagnosticsTest {
    private static final Path FOLDER = Repository.ROOT.resolve("tests/diagnostics");
    private static final String DIVIDER = "-".repeat(40) + "\n";

    /** The modules that a source may declare. */
    private static final ModuleFiles MODULES =
            name -> name.equals("twice.rs") || name.equals("twice/mod.rs") ? new byte[0] : null;

    private final Path snapshot;

    public DiagnosticsTest(Path name) {
        snapshot = FOLDER.resolve(name);
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<Path> snapshots() throws IOException {
        return Repository.filesIn(FOLDER, ".txt").stream()
                .map(FOLDER::relativize)
                .toList();
    }

    /** The code or lint that a snapshot is about. */
    static String subject(Path snapshot) {
        return snapshot.getFileName().toString().replaceFirst("[-.].*", "");
    }

    @Test
    public void messagesAreAsShown() throws IOException {
        String shown = Files.readString(snapshot);
        String source = shown.substring(0, shown.indexOf(DIVIDER));
        List<Diagnostic> found =
                FrontEnd.check(snapshot.toString().endsWith(".rl.txt") ? "main.rl" : "main.rs", source, MODULES);
        String actual = source + DIVIDER + new TextRenderer(false).render(found);
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(snapshot, actual);
        } else {
            assertEquals(shown, actual);
        }
        assertTrue(actual, found.stream().map(DiagnosticsTest::subject).anyMatch(subject(snapshot)::equals));
    }

    private static String subject(Diagnostic diagnostic) {
        return Objects.requireNonNullElse(diagnostic.code(), Objects.requireNonNullElse(diagnostic.lint(), "error"));
    }
}
