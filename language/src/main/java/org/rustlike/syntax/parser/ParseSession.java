package org.rustlike.syntax.parser;

import org.rustlike.diagnostics.Diagnostics;

/** What parsing needs from the crate that the code ends up in. Code that {@code cfg} takes out is left out of the tree. */
public record ParseSession(Diagnostics diagnostics, Cfg cfg) {
    /** For code that has no {@code cfg}. */
    public static ParseSession plain(Diagnostics diagnostics) {
        return new ParseSession(diagnostics, Cfg.debug(false));
    }
}
