package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;
import org.rustlike.tests.LibraryItems.Kind;
import org.rustlike.tests.LibraryItems.Name;

/** Coverage by name: a function counts as tested if a program of the suite names it, on whichever type. */
public class LibraryCoverageTest {
    private static final Pattern COMMENT = Pattern.compile("(?m)(^|\\s)//.*");

    /** A name that is called, declared, or part of a path. A variable that only shares the name does not count. */
    private static final Pattern MENTION = Pattern.compile("\\b\\w+(?=\\(|::<)|(?<=::|\\bfn )\\w+");

    @Test
    public void someProgramNamesEachPublicFunction() throws IOException {
        Set<String> functions = LibraryItems.all().stream()
                .filter(name -> name.kind() == Kind.FUNCTION)
                .map(Name::name)
                .collect(Collectors.toSet());
        assertTrue(
                "the listing reaches traits, types and numbers",
                functions.containsAll(Set.of("fold", "push", "isqrt")));
        Set<String> missing = new TreeSet<>(functions);
        List<Path> programs = new ArrayList<>(Repository.programs());
        programs.addAll(Repository.filesIn(Repository.ROOT.resolve("tests/projects"), "/build.rs"));
        for (Path program : programs) {
            MENTION.matcher(COMMENT.matcher(Files.readString(program)).replaceAll(""))
                    .results()
                    .forEach(mention -> missing.remove(mention.group()));
        }
        System.out.println("the programs name " + (functions.size() - missing.size()) + " of the library's "
                + functions.size() + " public function names");
        assertEquals("add a program under tests/programs/library that uses these", Set.of(), missing);
    }
}
