package org.rustlike.syntax.macros;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenTree;

/** What follows {@code $(..)}: an optional separator, then {@code *}, {@code +} or {@code ?}. */
record Repetition(@Nullable Token separator, char operator) {
    /** Reads the trees after the group at {@code groupAt}. */
    static Repetition after(List<TokenTree> trees, int groupAt) {
        for (int at = groupAt + 1;
                at <= groupAt + 2 && at < trees.size() && trees.get(at) instanceof Token token;
                at++) {
            if (token.is("*") || token.is("+") || token.is("?")) {
                return new Repetition(
                        at == groupAt + 1 ? null : (Token) trees.get(at - 1),
                        token.text().charAt(0));
            }
        }
        throw new SyntaxError(
                "expected `*`, `+` or `?` after this repetition",
                trees.get(groupAt).span());
    }

    /** How many trees it takes up. */
    int length() {
        return separator == null ? 1 : 2;
    }
}
