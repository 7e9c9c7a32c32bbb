package org.rustlike.resolve.graph;

import java.util.Locale;

/** The script dialect is the Rust dialect with nine more rules. */
public enum Dialect {
    SCRIPT,
    RUST,

    /** A crate of procedural macros, which cannot run here. Its root's text is not code: it says how the program came by it. */
    PROCEDURAL_MACROS;

    public static Dialect ofFileName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".rs") ? RUST : SCRIPT;
    }
}
