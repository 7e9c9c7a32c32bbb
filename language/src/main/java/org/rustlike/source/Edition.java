package org.rustlike.source;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An edition of Rust. A token follows the rules of the file that it was written in, wherever a macro puts it. */
public enum Edition {
    E2015,
    E2018,
    E2021,
    E2024;

    public boolean isAtLeast(Edition other) {
        return compareTo(other) >= 0;
    }

    /** The year, as a manifest writes it. */
    public String year() {
        return name().substring(1);
    }

    /** The edition of this year, or null if there is none. */
    public static @Nullable Edition ofYear(String year) {
        return Stream.of(values())
                .filter(edition -> edition.year().equals(year))
                .findFirst()
                .orElse(null);
    }
}
