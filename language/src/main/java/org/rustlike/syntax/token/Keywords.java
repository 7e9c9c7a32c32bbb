package org.rustlike.syntax.token;

import java.util.Map;
import java.util.Set;
import org.rustlike.source.Edition;

/** The words that each edition reserves. */
public final class Keywords {

    /** The first segment of a path that names the crate that defined a macro. */
    public static final String MACRO_CRATE = "$crate";

    /** The first segment by which derived code names the standard library's root. */
    public static final String STD = "$std";

    private static final Map<String, Edition> RESERVED_SINCE = Map.of(
            "async",
            Edition.E2018,
            "await",
            Edition.E2018,
            "dyn",
            Edition.E2018,
            "try",
            Edition.E2018,
            "gen",
            Edition.E2024);

    private static final Set<String> RESERVED = Set.of(
            "_",
            "as",
            "break",
            "const",
            "continue",
            "crate",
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
            "typeof",
            "unsized",
            "virtual",
            "yield",
            MACRO_CRATE,
            STD);

    private static final Set<String> PATH_ROOTS = Set.of("self", "Self", "super", "crate", MACRO_CRATE, STD);

    private Keywords() {}

    public static boolean isKeyword(TokenTree tree) {
        if (!(tree instanceof Token token) || token.kind() != Token.Kind.IDENT) {
            return false;
        }
        Edition since = RESERVED_SINCE.get(token.text());
        return since == null
                ? RESERVED.contains(token.text())
                : token.span().edition().isAtLeast(since);
    }

    /** Whether the tree is an identifier that may name something. */
    public static boolean isName(TokenTree tree) {
        return tree instanceof Token token && token.isWord() && !isKeyword(token);
    }

    public static boolean isPathSegment(TokenTree tree) {
        return isName(tree) || (tree instanceof Token token && token.isWord() && PATH_ROOTS.contains(token.text()));
    }

    /** Whether a path that starts with this word says by that where it starts from. */
    public static boolean isPathRoot(String word) {
        return PATH_ROOTS.contains(word);
    }
}
