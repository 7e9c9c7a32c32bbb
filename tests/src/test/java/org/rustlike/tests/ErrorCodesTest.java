package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Test;

/** Holds the error codes in the source against the snapshots of diagnostics. */
public class ErrorCodesTest {
    private static final Pattern CODE = Pattern.compile("(?<=\")E0\\d{3}(?=\")");

    @Test
    public void everyCodeThatTheCheckerCanGiveHasASnapshot() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (Path source : Repository.filesIn(Repository.ROOT.resolve("language/src/main/java"), ".java")) {
            CODE.matcher(Files.readString(source))
                    .results()
                    .map(MatchResult::group)
                    .forEach(codes::add);
        }
        assertTrue(codes.contains("E0308"));
        DiagnosticsTest.snapshots().forEach(snapshot -> codes.remove(DiagnosticsTest.subject(snapshot)));
        assertEquals(Set.of(), codes);
    }
}
