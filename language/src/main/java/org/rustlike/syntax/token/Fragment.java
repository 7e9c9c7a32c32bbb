package org.rustlike.syntax.token;

import java.util.List;
import org.rustlike.source.Span;

/**
 * What a macro variable matched, kept whole so that the tokens around it cannot change its meaning. It is parsed anew
 * at each use, so no node of a syntax tree appears twice.
 */
public record Fragment(Kind kind, List<TokenTree> tokens, Span span) implements TokenTree {
    /** The opaque fragment kinds; {@code ident}, {@code lifetime} and {@code tt} stay plain tokens. */
    public enum Kind {
        EXPR,
        LITERAL,
        TYPE,
        PATTERN,
        PATH,
        BLOCK,
        STATEMENT,
        ITEM,
        META,
        VISIBILITY
    }
}
