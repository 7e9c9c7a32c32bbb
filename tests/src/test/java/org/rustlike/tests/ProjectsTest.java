package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Each folder of {@code tests/projects} is a Cargo project with {@code commands}, and in {@code expected} what cargo makes of them. {@code -Dregenerate=true} asks cargo again. */
@RunWith(Parameterized.class)
public class ProjectsTest {
    private static final Path FOLDER = Repository.ROOT.resolve("tests/projects");
    private static final Pattern TEST =
            Pattern.compile("(?m)^test [\\w:]+(?: - should panic)? \\.\\.\\. (?:ok|FAILED|ignored)");
    private static final Pattern TOTALS =
            Pattern.compile("(?m)^test result: \\w+\\. (\\d+) passed; (\\d+) failed; (\\d+) ignored");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private final Path project;

    public ProjectsTest(Path name) {
        project = FOLDER.resolve(name);
    }

    @Parameterized.Parameters(name = "{0}")
    public static List<Path> projects() throws IOException {
        return Repository.filesIn(FOLDER, "/commands").stream()
                .map(file -> FOLDER.relativize(file.getParent()))
                .toList();
    }

    @Test
    public void commandsEndAsCargosDo() throws IOException, InterruptedException {
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(project.resolve("expected"), transcript(true));
        }
        assertEquals(Files.readString(project.resolve("expected")), transcript(false));
    }

    private String transcript(boolean byCargo) throws IOException, InterruptedException {
        Sandbox sandbox = new Sandbox(temporary.newFolder().toPath());
        sandbox.copy(project);
        StringBuilder text = new StringBuilder();
        for (String line : Files.readAllLines(project.resolve("commands"))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String offline = line.replaceFirst("^\\w+", "$0 --offline");
                text.append("$ ")
                        .append(line)
                        .append('\n')
                        .append(summary(line, byCargo ? sandbox.cargo(offline) : sandbox.rlk(offline)));
            }
        }
        return text.toString();
    }

    private static String summary(String line, Outcome outcome) {
        if (outcome.err().contains("could not compile")) {
            return Pattern.compile("(?m)^error\\[(\\w+)]")
                    .matcher(outcome.err())
                    .results()
                    .map(code -> code.group(1))
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" ", "rejected ", "\n"));
        }
        if (!line.startsWith("test") || line.contains("--list")) {
            return "status " + outcome.status() + "\n" + outcome.out();
        }
        return "status " + outcome.status() + "\n"
                + TEST.matcher(outcome.out())
                        .results()
                        .map(test -> test.group() + "\n")
                        .sorted()
                        .collect(Collectors.joining())
                + total(outcome, 1) + " passed, " + total(outcome, 2) + " failed, " + total(outcome, 3) + " ignored\n";
    }

    private static int total(Outcome outcome, int column) {
        return TOTALS.matcher(outcome.out())
                .results()
                .mapToInt(row -> Integer.parseInt(row.group(column)))
                .sum();
    }
}
