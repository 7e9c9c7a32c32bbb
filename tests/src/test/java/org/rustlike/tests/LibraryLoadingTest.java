package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;

/** A module marked {@code #[impls(name, ..)]} is read only for those names, so a method that the mark leaves out is lost. */
public class LibraryLoadingTest {
    private static final Pattern MARKED_MODULE = Pattern.compile("#\\[impls\\(([^)]*)\\)]\\s*mod (\\w+);");
    private static final Pattern METHOD_NAME = Pattern.compile("\\b(?!inherent\\b)([a-z]\\w*)");
    private static final Pattern MACRO_CALL = Pattern.compile("^(\\w+)!\\(\\w+\\);", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("(\\w+)");
    private static final Pattern TYPE = Pattern.compile("(?:struct|enum) (\\w+)");
    private static final Pattern IMPL =
            Pattern.compile("^(impl[^\\n]*)\\{\\n(.*?)^}", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern METHOD =
            Pattern.compile("^ {4}pub(?:\\(\\w+\\))? (?:const )?(?:unsafe )?fn (\\w+)", Pattern.MULTILINE);

    @Test
    public void eachMarkListsTheMethodsOfItsModule() throws IOException {
        int marks = 0;
        for (Path parent : Repository.filesIn(Repository.LIBRARY, ".rs")) {
            for (MatchResult module :
                    MARKED_MODULE.matcher(Files.readString(parent)).results().toList()) {
                Set<String> listed = captures(METHOD_NAME, module.group(1));
                Path file = Path.of(parent.toString().replaceFirst("\\.rs$", ""), module.group(2) + ".rs");
                if (!listed.isEmpty()) {
                    assertEquals(
                            file.toString(), methodsOnOtherTypes(withSharedMacros(Files.readString(file))), listed);
                    marks++;
                }
            }
        }
        assertTrue(marks > 0);
    }

    /** Adds what the file's calls of the macros in {@code macros.rs} expand to, if they have one parameter. */
    private static String withSharedMacros(String source) throws IOException {
        String macros = Files.readString(Repository.LIBRARY.resolve("macros.rs"));
        StringBuilder expanded = new StringBuilder(source);
        for (String name : captures(MACRO_CALL, source)) {
            Pattern.compile("^macro_rules! " + name + " \\{\\n.*?\\n(.*?)^ {4}};", Pattern.MULTILINE | Pattern.DOTALL)
                    .matcher(macros)
                    .results()
                    .forEach(rule -> expanded.append(rule.group(1).indent(-8)));
        }
        return expanded.toString();
    }

    /** The methods of the file's own types need no mark, since naming the type reads the file. */
    private static Set<String> methodsOnOtherTypes(String source) {
        Set<String> ownTypes = captures(TYPE, source);
        return IMPL.matcher(source)
                .results()
                .filter(impl -> !impl.group(1).contains(" for ")
                        && Collections.disjoint(ownTypes, captures(WORD, impl.group(1))))
                .flatMap(impl -> captures(METHOD, impl.group(2)).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Set<String> captures(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
