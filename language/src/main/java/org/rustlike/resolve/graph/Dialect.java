package org.rustlike.resolve.graph;

import java.util.Locale;

/** The script dialect is the Rust dialect with nine more rules. */
public enum Dialect {
    SCRIPT,
    RUST;

    public static Dialect ofFileName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".rs") ? RUST : SCRIPT;
    }
}
