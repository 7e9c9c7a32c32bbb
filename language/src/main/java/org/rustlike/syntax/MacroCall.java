package org.rustlike.syntax;

import java.util.List;
import org.rustlike.diagnostics.Span;

/** {@code path!(..)}, with any of the three delimiters. */
public record MacroCall(Path path, TokenGroup arguments, Span span) {
    public List<TokenTree> tokens() {
        return arguments.trees();
    }
}
