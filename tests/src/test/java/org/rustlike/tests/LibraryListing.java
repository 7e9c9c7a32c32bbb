package org.rustlike.tests;

import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.rustlike.tests.LibraryItems.Kind;
import org.rustlike.tests.LibraryItems.Name;

/** Lists the standard library's public items, as the tables of {@code docs/std.md}. */
final class LibraryListing {
    /** The library writes the methods of numbers once, for these bounds. */
    private static final Map<String, String> NUMBERS = Map.of(
            "Integer",
            "every integer",
            "Signed",
            "signed integers",
            "Unsigned",
            "unsigned integers",
            "Float",
            "`f32`, `f64`");

    private static final Set<Kind> LEFT_OUT = Set.of(Kind.MODULE, Kind.REEXPORT, Kind.VARIANT);
    private static final Comparator<String> WORDS_BEFORE_NAMES =
            Comparator.comparing((String heading) -> heading.startsWith("`")).thenComparing(Comparator.naturalOrder());

    private LibraryListing() {}

    static String markdown() throws IOException {
        Map<String, Map<String, Set<String>>> tables = new TreeMap<>();
        for (Name name : LibraryItems.all()) {
            if (!LEFT_OUT.contains(name.kind())) {
                tables.computeIfAbsent(name.module(), unused -> new TreeMap<>(WORDS_BEFORE_NAMES))
                        .computeIfAbsent(heading(name), unused -> new TreeSet<>())
                        .add(name.kind() == Kind.MACRO ? name.name() + "!" : name.name());
            }
        }
        StringBuilder text = new StringBuilder();
        tables.forEach((module, rows) -> {
            text.append("\n## ").append(module).append("\n\n| Of | Items |\n|---|---|\n");
            rows.forEach(
                    (heading, names) -> text.append("| %s | `%s` |\n".formatted(heading, String.join("` `", names))));
        });
        return text.toString();
    }

    private static String heading(Name name) {
        return switch (name.kind()) {
            case MACRO -> "macros";
            case TRAIT -> "traits";
            case TYPE -> "types";
            default ->
                name.owner().isEmpty() ? "the module" : NUMBERS.getOrDefault(name.owner(), "`" + name.owner() + "`");
        };
    }
}
