package org.rustlike.syntax.lexer;

import java.util.Locale;
import java.util.Objects;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;

/** Names the characters that cannot start a token, most of which a word processor put there. */
final class StrayCharacters {
    private StrayCharacters() {}

    static Diagnostic describe(int c, Span span) {
        return switch (c) {
            case 0x201C, 0x201D, 0x201E -> stray("a curly quote", c, span).help("write a straight `\"`");
            case 0x2018, 0x2019 -> stray("a curly quote", c, span).help("write a straight `'`");
            case 0xA0, 0x202F, 0x2007 -> stray("a no-break space", c, span).help("write an ordinary space");
            case 0x2013, 0x2014, 0x2212 -> stray("a typographic dash", c, span).help("write `-`");
            case 0xFEFF -> stray("a byte-order mark", c, span).help("it may only start a file; remove it");
            case 0 ->
                stray("a zero byte", c, span)
                        .note("this looks like a binary file, or UTF-16 without a byte-order mark");
            default ->
                stray(
                        Objects.requireNonNullElse(Character.getName(c), "a character")
                                .toLowerCase(Locale.ROOT),
                        c,
                        span);
        };
    }

    private static Diagnostic stray(String name, int c, Span span) {
        return Diagnostic.error(null, String.format("unknown start of token: %s (U+%04X)", name, c), span);
    }
}
