package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import org.rustlike.tests.LibraryItems.Name;

/** A name that only our library has would make a program run here that rustc rejects, or hide a user's own method. */
public class LibraryNamesTest {
    /** The pages of Rust's documentation that show the members of an owner that has no page under its own name. */
    private static final Map<String, List<String>> PAGES = Map.of(
            "Integer",
            List.of("i32", "u32"),
            "Signed",
            List.of("i32"),
            "Unsigned",
            List.of("u32"),
            "Float",
            List.of("f32", "f64"),
            "Atomic",
            List.of("sync::atomic::AtomicU32"),
            "[T]",
            List.of("slice"),
            "[u8]",
            List.of("slice"),
            "[MaybeUninit<T>]",
            List.of("slice"),
            "[[T; N]]",
            List.of("slice"),
            "[T; N]",
            List.of("array"));

    @Test
    public void everyPublicNameIsOneOfRusts() throws IOException {
        Set<String> real = realPaths();
        assertTrue(real.contains("vec::Vec::push"));
        assertEquals(
                List.of(),
                LibraryItems.all().stream()
                        .filter(name -> !isReal(name, real))
                        .map(name -> String.join(" ", name.module(), name.owner(), name.name()))
                        .distinct()
                        .toList());
    }

    private static boolean isReal(Name name, Set<String> real) {
        String module = (name.module() + "::").substring("std::".length());
        if (name.owner().isEmpty()) {
            return real.contains(module + name.name());
        }
        String owner = name.owner().replaceFirst("^dyn ", "");
        // A primitive's members stand in no module.
        return real.contains(module + owner + "::" + name.name())
                || PAGES.getOrDefault(owner, List.of(owner)).stream()
                        .allMatch(page -> real.contains(page + "::" + name.name()));
    }

    private static Set<String> realPaths() throws IOException {
        Set<String> paths = new HashSet<>();
        for (String line : Files.readAllLines(Repository.LIBRARY.resolveSibling("std-names.txt"))) {
            String[] fields = line.split("\t", -1);
            if (fields[0].equals("item")) {
                paths.add(fields[1]);
            } else if (!fields[0].equals("impls")) {
                List.of(fields[2].split(" ", -1)).forEach(member -> paths.add(fields[1] + "::" + member));
            }
        }
        return paths;
    }
}
