package org.rustlike.syntax.macros;

import java.util.List;
import org.rustlike.syntax.TokenTree;

/** What a macro variable matched. */
sealed interface Capture {
    /** One match. */
    record One(TokenTree tree) implements Capture {}

    /** A match for each round of the repetition around the variable. */
    record Many(List<Capture> rounds) implements Capture {}
}
