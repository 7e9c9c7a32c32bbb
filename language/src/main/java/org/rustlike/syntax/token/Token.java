package org.rustlike.syntax.token;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/**
 * One token. {@code text} is its spelling, without {@code r#} for a raw identifier. {@code spaced} says whether white
 * space follows it, which {@code stringify!} shows.
 */
public record Token(
        Kind kind,
        String text,
        Span span,
        boolean spaced,
        @Nullable Literal literal) implements TokenTree {
    /** Keywords, {@code _} and {@code $crate} are {@code IDENT}s; an operator is one {@code PUNCT}, however long. */
    public enum Kind {
        IDENT,
        RAW_IDENT,
        LIFETIME,
        LITERAL,
        PUNCT,
        /** Its text is the comment's, without the markers. */
        DOC_COMMENT,
        INNER_DOC_COMMENT,
        END
    }

    public static Token ident(String name, Span span) {
        return new Token(Kind.IDENT, name, span, true, null);
    }

    public static Token punct(String text, Span span) {
        return new Token(Kind.PUNCT, text, span, true, null);
    }

    public Token withSpan(Span newSpan) {
        return new Token(kind, text, newSpan, spaced, literal);
    }

    public boolean isDocComment() {
        return kind == Kind.DOC_COMMENT || kind == Kind.INNER_DOC_COMMENT;
    }

    /** What follows {@code doc} in the attribute that this doc comment stands for. */
    public List<TokenTree> docValue() {
        return List.of(
                punct("=", span), new Token(Kind.LITERAL, "r\"" + text + "\"", span, false, new Literal.Str(text)));
    }

    /** Whether this is an identifier or keyword, raw or not. */
    public boolean isWord() {
        return kind == Kind.IDENT || kind == Kind.RAW_IDENT;
    }

    @Override
    public boolean is(String spelling) {
        return (kind == Kind.PUNCT || kind == Kind.IDENT) && text.equals(spelling);
    }
}
