package org.rustlike.syntax.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.lexer.Lexer;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Ident;

/** Builds tokens from templates of Rust text. In a template, {@code #} stands for the next argument. */
public final class Quote {
    private Quote() {}

    /** The template's tokens, all placed at {@code span}. */
    @SafeVarargs
    public static List<TokenTree> at(Span span, String template, List<TokenTree>... arguments) {
        Deque<List<TokenTree>> pending = new ArrayDeque<>();
        for (List<TokenTree> argument : arguments) {
            pending.add(argument);
        }
        SourceFile text = new SourceFile("<derive>", template);
        return fill(SyntaxError.trusted(diagnostics -> Lexer.tokenize(text, diagnostics)), span, pending);
    }

    static List<TokenTree> name(Ident name) {
        return List.of(new Token(Token.Kind.RAW_IDENT, name.name(), name.span(), true, null));
    }

    private static List<TokenTree> fill(List<TokenTree> template, Span span, Deque<List<TokenTree>> arguments) {
        List<TokenTree> out = new ArrayList<>();
        for (TokenTree tree : template) {
            switch (tree) {
                case Token token when token.is("#") -> out.addAll(arguments.remove());
                case Token token when token.is("std") -> out.add(Token.ident(Keywords.STD, span));
                case Token token -> out.add(token.withSpan(span));
                case TokenGroup group ->
                    out.add(new TokenGroup(group.delimiter(), fill(group.trees(), span, arguments), span));
                case Fragment fragment -> out.add(fragment);
            }
        }
        return out;
    }
}
