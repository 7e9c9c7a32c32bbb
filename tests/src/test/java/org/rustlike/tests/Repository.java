package org.rustlike.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the checkout's files are. Maven runs the tests in their module's folder. */
final class Repository {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    static final Path LIBRARY = ROOT.resolve("language/src/main/resources/org/rustlike/std");

    private Repository() {}

    /** The files at any depth whose names end so, in order. */
    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** The programs of the suite and the examples. A folder named {@code _*} or {@code *_mods} holds modules, not programs. */
    static List<Path> programs() throws IOException {
        List<Path> programs = new ArrayList<>();
        for (String folder : List.of("tests/programs", "examples")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
                files.filter(file -> file.toString().matches(".*\\.r[sl]")
                                && !ROOT.relativize(file).toString().matches(".*(/_[^/]*|_mods)/.*"))
                        .sorted()
                        .forEach(programs::add);
            }
        }
        return programs;
    }
}
