package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rustlike.diagnostics.Diagnostic;

/** Makes the slips that people make in the suite's programs, and compares verdicts with rustc. {@code -Dmutants} sets how many. */
public class MutatedProgramsTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 40);
    private static final Pattern DROPPED =
            Pattern.compile("\\bmut |&(?=[\\w(\\[])|\\.clone\\(\\)|\\bmove |\\*(?=\\w)|\\bref |\\.iter\\(\\)");
    private static final Pattern TYPE = Pattern.compile("\\b([iu](8|16|32|64|size)|f64|bool|char|String|str)\\b");
    private static final Pattern NAME = Pattern.compile("(?<=let |let mut |\\|)[a-z]\\w*");

    private final Random random = new Random(Long.getLong("seed", 1));

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void verdictsAreRustcs() throws IOException, InterruptedException {
        Rustc.assumePresent();
        List<String> programs = new ArrayList<>();
        for (Path file : Repository.programs()) {
            String text = Files.readString(file).replaceAll("(?m)^\\s*//.*", "");
            if (file.toString().endsWith(".rs") && !text.contains("//~") && !text.matches("(?s).*\\bmod \\w+;.*")) {
                programs.add(text);
            }
        }
        List<String> disagreements = new ArrayList<>();
        int rejected = 0;
        for (int count = 0; count < MUTANTS; ) {
            String program = pick(programs);
            Pattern kind = pick(List.of(DROPPED, DROPPED, TYPE, NAME));
            List<String> words =
                    kind.matcher(program).results().map(MatchResult::group).toList();
            if (words.isEmpty()) {
                continue;
            }
            MatchResult place = pick((kind == NAME ? Pattern.compile("\\b" + pick(words) + "\\b") : kind)
                    .matcher(program)
                    .results()
                    .toList());
            String mutant = program.substring(0, place.start())
                    + (kind == DROPPED ? "" : pick(words))
                    + program.substring(place.end());
            Map<Integer, Set<String>> theirs =
                    Rustc.errors(mutant, folder.getRoot().toPath());
            List<Diagnostic> ours = FrontEnd.errors("main.rs", mutant);
            // Asked only to check, rustc does not look for arithmetic that must panic.
            boolean weReject = ours.stream()
                    .anyMatch(error -> error.lint() == null || error.lint().equals("overflowing_literals"));
            if (theirs.isEmpty() == weReject && !FrontEnd.codes(ours).contains(Diagnostic.UNSUPPORTED)) {
                int line = (int) program.substring(0, place.start() + 1).lines().count();
                disagreements.add("rustc " + theirs + ", we " + ours + ", for `" + place.group() + "` changed on line "
                        + line + ": " + mutant.lines().toList().get(line - 1).strip() + "\n");
            }
            rejected += theirs.isEmpty() ? 0 : 1;
            count++;
        }
        System.out.println(
                MUTANTS + " mutants: rustc rejects " + rejected + ", and we disagree on " + disagreements.size());
        assertEquals("", String.join("", disagreements));
        assertTrue("most slips matter", rejected > MUTANTS / 2);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
