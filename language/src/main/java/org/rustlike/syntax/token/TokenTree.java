package org.rustlike.syntax.token;

import org.rustlike.source.Span;

/** A token, a delimited group of token trees, or a piece of syntax that a macro has already parsed. */
public sealed interface TokenTree permits Token, TokenGroup, Fragment {
    Span span();

    /** Whether this is the punctuation, keyword or plain identifier {@code spelling}. */
    default boolean is(String spelling) {
        return false;
    }
}
