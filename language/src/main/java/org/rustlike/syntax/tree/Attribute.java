package org.rustlike.syntax.tree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;

/** {@code #[name tokens]}; a name of several segments is joined with {@code ::}. A doc comment is a {@code doc} attribute. */
public record Attribute(String name, List<TokenTree> tokens, boolean inner, Span span) {
    public static @Nullable Attribute find(List<Attribute> attributes, String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name.equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    public static boolean has(List<Attribute> attributes, String name) {
        return find(attributes, name) != null;
    }

    /** The text of {@code name = "text"}, or null for any other form. */
    public @Nullable String stringValue() {
        return tokens.size() == 2
                        && tokens.getFirst().is("=")
                        && literalOf(tokens.getLast()) instanceof Literal.Str text
                ? text.value()
                : null;
    }

    /** The number of {@code name(8)}, or null for any other form. */
    public @Nullable BigInteger intArgument() {
        return tokens.size() == 1
                        && tokens.getFirst() instanceof TokenGroup group
                        && group.trees().size() == 1
                        && literalOf(group.trees().getFirst()) instanceof Literal.Int number
                ? number.value()
                : null;
    }

    private static @Nullable Literal literalOf(TokenTree tree) {
        TokenTree value = tree;
        while (value instanceof Fragment fragment && fragment.tokens().size() == 1) {
            value = fragment.tokens().getFirst();
        }
        return value instanceof Token token ? token.literal() : null;
    }

    /** The entries of all the {@code repr} attributes in a list. */
    public static List<Attribute> representation(List<Attribute> attributes) {
        return attributes.stream()
                .filter(attribute -> attribute.name.equals("repr"))
                .flatMap(attribute -> attribute.arguments().stream())
                .toList();
    }

    /** The entries of {@code name(a, b = "c", d(e))}, each as an attribute; none for any other form. */
    public List<Attribute> arguments() {
        if (tokens.size() != 1 || !(tokens.getFirst() instanceof TokenGroup group)) {
            return List.of();
        }
        List<Attribute> entries = new ArrayList<>();
        List<TokenTree> trees = group.trees();
        int start = 0;
        for (int at = 0; at <= trees.size(); at++) {
            if (at == trees.size() || trees.get(at).is(",")) {
                if (at > start) {
                    List<TokenTree> entry = trees.subList(start, at);
                    entries.add(of(
                            entry,
                            inner,
                            entry.getFirst().span().to(entry.getLast().span())));
                }
                start = at + 1;
            }
        }
        return entries;
    }

    /** Splits the contents of an attribute's brackets into its name and the rest. */
    public static Attribute of(List<TokenTree> contents, boolean inner, Span span) {
        if (!contents.isEmpty() && contents.getFirst() instanceof Fragment fragment) {
            List<TokenTree> opened = new ArrayList<>(fragment.tokens());
            opened.addAll(contents.subList(1, contents.size()));
            return of(opened, inner, span);
        }
        // `#[unsafe(name)]` only vouches for `#[name]`.
        if (contents.size() == 2
                && contents.getFirst().is("unsafe")
                && contents.getLast() instanceof TokenGroup group) {
            return of(group.trees(), inner, span);
        }
        StringBuilder name = new StringBuilder();
        int at = 0;
        while (at < contents.size() && contents.get(at) instanceof Token token && (token.isWord() || token.is("::"))) {
            name.append(token.text());
            at++;
        }
        return new Attribute(name.toString(), contents.subList(at, contents.size()), inner, span);
    }
}
