package org.rustlike.tests;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Replays the inputs in {@code tests/findings}, which once broke the checker. A file's name starts with the error it must get. */
@RunWith(Parameterized.class)
public class FuzzFindingsTest {
    private static final Path FOLDER = Repository.ROOT.resolve("tests/findings");

    private final String name;

    public FuzzFindingsTest(String name) {
        this.name = name;
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<String> findings() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    public void getsItsError() throws IOException {
        String code = name.substring(0, name.indexOf('-'));
        String report = FrontEndFuzzer.report(Files.readAllBytes(FOLDER.resolve(name)));
        assertTrue(report, report.contains(code.equals("error") ? "error: " : "error[" + code + "]"));
    }
}
