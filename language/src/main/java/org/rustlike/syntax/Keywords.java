package org.rustlike.syntax;

import java.util.Set;

/** The words that Rust 2021 reserves. */
final class Keywords {
    private static final Set<String> RESERVED = Set.of(
            "_",
            "as",
            "async",
            "await",
            "break",
            "const",
            "continue",
            "crate",
            "dyn",
            "else",
            "enum",
            "extern",
            "false",
            "fn",
            "for",
            "if",
            "impl",
            "in",
            "let",
            "loop",
            "match",
            "mod",
            "move",
            "mut",
            "pub",
            "ref",
            "return",
            "self",
            "Self",
            "static",
            "struct",
            "super",
            "trait",
            "true",
            "type",
            "unsafe",
            "use",
            "where",
            "while",
            "abstract",
            "become",
            "box",
            "do",
            "final",
            "macro",
            "override",
            "priv",
            "try",
            "typeof",
            "unsized",
            "virtual",
            "yield",
            Path.MACRO_CRATE,
            Path.STD);

    private static final Set<String> PATH_ROOTS = Set.of("self", "Self", "super", "crate", Path.MACRO_CRATE, Path.STD);

    private Keywords() {}

    static boolean isKeyword(TokenTree tree) {
        return tree instanceof Token token && token.kind() == Token.Kind.IDENT && RESERVED.contains(token.text());
    }

    /** Whether the tree is an identifier that may name something. */
    static boolean isName(TokenTree tree) {
        return tree instanceof Token token && token.isWord() && !isKeyword(token);
    }

    static boolean isPathSegment(TokenTree tree) {
        return isName(tree) || (tree instanceof Token token && token.isWord() && PATH_ROOTS.contains(token.text()));
    }
}
