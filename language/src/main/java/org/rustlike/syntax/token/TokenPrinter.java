package org.rustlike.syntax.token;

import java.util.List;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.TokenGroup.Delimiter;

/** Prints token trees as {@code stringify!} does: on one line, with a space where the source had any. */
public final class TokenPrinter {
    private TokenPrinter() {}

    public static String print(List<TokenTree> trees) {
        StringBuilder out = new StringBuilder();
        print(trees, out);
        return out.toString();
    }

    private static void print(List<TokenTree> trees, StringBuilder out) {
        TokenTree previous = null;
        for (TokenTree tree : trees) {
            if (previous != null
                    && (isSpaced(previous) || (isWordLike(previous) && isWordLike(tree)))
                    && allowsSpace(previous, tree)) {
                out.append(' ');
            }
            switch (tree) {
                case Token token
                when token.isDocComment() -> out.append(token.span().text()).append('\n');
                case Token token ->
                    out.append(token.kind() == Token.Kind.RAW_IDENT ? "r#" : "").append(token.text());
                case Fragment fragment -> print(fragment.tokens(), out);
                case TokenGroup group -> {
                    boolean padded = group.delimiter() == Delimiter.BRACE
                            && !group.trees().isEmpty()
                            && spaceFollows(group.openSpan());
                    out.append(group.delimiter().open()).append(padded ? " " : "");
                    print(group.trees(), out);
                    out.append(padded ? " " : "").append(group.delimiter().close());
                }
            }
            previous = tree;
            requireShort(out, tree.span());
        }
    }

    /** Refuses text that a macro builds once it is longer than a source may be. One long literal, repeated, gets there at once. */
    public static void requireShort(CharSequence text, Span span) {
        Cancellation.check();
        if (text.length() > SourceFile.MAX_BYTES) {
            throw new LimitExceeded(null, "the text that this macro builds is too long", "16 MiB")
                    .at(span.outermostCall());
        }
    }

    private static boolean isSpaced(TokenTree tree) {
        return tree instanceof Token token ? token.spaced() : tree instanceof Fragment || spaceFollows(tree.span());
    }

    private static boolean spaceFollows(Span span) {
        String text = span.file().text();
        return span.end() < text.length() && Character.isWhitespace(text.charAt(span.end()));
    }

    private static boolean allowsSpace(TokenTree left, TokenTree right) {
        if (left.is(".") || left.is("$")) {
            return isPunctuation(right);
        }
        if (right.is(",") || right.is(";") || right.is(".")) {
            return isPunctuation(left);
        }
        if (TokenGroup.isGroup(right, Delimiter.PAREN)) {
            return !Keywords.isName(left) && !left.is("fn") && !left.is("Self") && !left.is("pub");
        }
        return !(left.is("#") && TokenGroup.isGroup(right, Delimiter.BRACKET));
    }

    private static boolean isPunctuation(TokenTree tree) {
        return tree instanceof Token token && token.kind() == Token.Kind.PUNCT;
    }

    private static boolean isWordLike(TokenTree tree) {
        return tree instanceof Token && !isPunctuation(tree);
    }
}
