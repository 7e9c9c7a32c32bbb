package org.rustlike.syntax.token;

import java.util.List;
import org.rustlike.source.Span;

/** Token trees between a pair of delimiters. The library's function bodies are filled in on first use. */
public final class TokenGroup implements TokenTree {
    /** The three kinds of brackets. */
    public enum Delimiter {
        PAREN("(", ")"),
        BRACKET("[", "]"),
        BRACE("{", "}");

        private final String open;
        private final String close;

        Delimiter(String open, String close) {
            this.open = open;
            this.close = close;
        }

        public String open() {
            return open;
        }

        public String close() {
            return close;
        }
    }

    private final Delimiter delimiter;
    private final Span span;
    private final Lazy<List<TokenTree>> trees;

    public TokenGroup(Delimiter delimiter, List<TokenTree> trees, Span span) {
        this(delimiter, Lazy.of(trees), span);
    }

    public TokenGroup(Delimiter delimiter, Lazy<List<TokenTree>> trees, Span span) {
        this.delimiter = delimiter;
        this.trees = trees;
        this.span = span;
    }

    public static boolean isGroup(TokenTree tree, Delimiter delimiter) {
        return tree instanceof TokenGroup group && group.delimiter == delimiter;
    }

    public Delimiter delimiter() {
        return delimiter;
    }

    public List<TokenTree> trees() {
        return trees.get();
    }

    /** Whether the contents were put off until first use, which only the library's function bodies are. */
    public boolean isDeferred() {
        return trees.isDeferred();
    }

    /** The span of the group with both its delimiters. */
    @Override
    public Span span() {
        return span;
    }

    public Span openSpan() {
        return new Span(span.file(), span.start(), Math.min(span.start() + 1, span.end()), span.mark());
    }

    public Span closeSpan() {
        return new Span(span.file(), Math.max(span.end() - 1, span.start()), span.end(), span.mark());
    }
}
