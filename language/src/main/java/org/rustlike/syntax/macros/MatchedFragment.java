package org.rustlike.syntax.macros;

import java.util.List;
import org.rustlike.syntax.token.TokenTree;

/** What a macro variable matched. */
sealed interface MatchedFragment {
    /** One match. */
    record One(TokenTree tree) implements MatchedFragment {}

    /** A match for each round of the repetition around the variable. */
    record Many(List<MatchedFragment> rounds) implements MatchedFragment {}
}
