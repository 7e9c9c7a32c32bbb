package org.rustlike.syntax.tree;

import java.util.List;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;

/** {@code path!(..)}, with any of the three delimiters. */
public record MacroCall(Path path, TokenGroup arguments, Span span) {
    public List<TokenTree> tokens() {
        return arguments.trees();
    }
}
