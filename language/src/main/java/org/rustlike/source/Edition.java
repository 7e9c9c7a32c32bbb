package org.rustlike.source;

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

    /** The edition of this year, which must have one. */
    public static Edition ofYear(String year) {
        return valueOf("E" + year);
    }
}
