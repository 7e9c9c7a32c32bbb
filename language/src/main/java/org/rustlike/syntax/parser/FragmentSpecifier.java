package org.rustlike.syntax.parser;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;

/** What a macro variable matches, such as the {@code expr} of {@code $e:expr}, and how far that reaches. */
public enum FragmentSpecifier {
    IDENT(null),
    LIFETIME(null),
    TT(null),
    EXPR(Fragment.Kind.EXPR),
    EXPR_2021(Fragment.Kind.EXPR),
    LITERAL(Fragment.Kind.LITERAL),
    TY(Fragment.Kind.TYPE),
    PAT(Fragment.Kind.PATTERN),
    PAT_PARAM(Fragment.Kind.PATTERN),
    PATH(Fragment.Kind.PATH),
    BLOCK(Fragment.Kind.BLOCK),
    STMT(Fragment.Kind.STATEMENT),
    ITEM(Fragment.Kind.ITEM),
    META(Fragment.Kind.META),
    VIS(Fragment.Kind.VISIBILITY);

    private final Fragment.@Nullable Kind kind;

    FragmentSpecifier(Fragment.@Nullable Kind kind) {
        this.kind = kind;
    }

    /** What a name means in a macro of that edition. */
    public static @Nullable FragmentSpecifier named(String name, Edition edition) {
        if (name.equals("pat") && !edition.isAtLeast(Edition.E2021)) {
            return PAT_PARAM;
        }
        if (name.equals("expr") && !edition.isAtLeast(Edition.E2024)) {
            return EXPR_2021;
        }
        for (FragmentSpecifier specifier : values()) {
            if (specifier.name().toLowerCase(Locale.ROOT).equals(name)) {
                return specifier;
            }
        }
        return null;
    }

    /** How a match is wrapped, or null where it stays one plain token tree. */
    public Fragment.@Nullable Kind kind() {
        return kind;
    }

    /** Whether a match may begin with {@code tree}. If so the macro is committed, and a syntax error is final. */
    public boolean canStart(TokenTree tree) {
        return switch (this) {
            case TT, STMT, ITEM -> true;
            case VIS ->
                tree.is(",")
                        || tree instanceof Fragment
                        || (tree instanceof Token token && (token.isWord() || isLifetime(token)))
                        || TypeParser.canStart(tree);
            case IDENT -> tree instanceof Token token && token.isWord() && !token.is("_");
            case LIFETIME -> isLifetime(tree);
            case EXPR -> ExprParser.canStart(tree) && !tree.is("let");
            case EXPR_2021 -> EXPR.canStart(tree) && !tree.is("const") && !tree.is("_");
            case LITERAL -> startsLiteral(tree);
            case TY -> TypeParser.canStart(tree);
            case PAT -> tree.is("|") || PatParser.canStart(tree);
            case PAT_PARAM -> PatParser.canStart(tree);
            case PATH, META ->
                tree.is("::")
                        || Keywords.isPathSegment(tree)
                        || (tree instanceof Fragment fragment
                                && (fragment.kind() == kind || PathParser.canStart(tree)));
            case BLOCK ->
                TokenGroup.isGroup(tree, Delimiter.BRACE)
                        || (tree instanceof Fragment fragment && fragment.kind() == kind);
        };
    }

    private static boolean isLifetime(TokenTree tree) {
        return tree instanceof Token token && token.kind() == Token.Kind.LIFETIME;
    }

    private static boolean startsLiteral(TokenTree tree) {
        if (tree instanceof Fragment fragment) {
            List<TokenTree> tokens = fragment.tokens();
            boolean single = tokens.size() == 1
                    || (tokens.size() == 2 && tokens.getFirst().is("-"));
            return (fragment.kind() == Fragment.Kind.LITERAL || fragment.kind() == Fragment.Kind.EXPR)
                    && single
                    && startsLiteral(tokens.getLast());
        }
        return tree.is("-")
                || tree.is("true")
                || tree.is("false")
                || (tree instanceof Token token && token.literal() != null);
    }

    /**
     * The position after the match that starts at {@code from}. A match that ends inside an operator, as a type may in
     * {@code >>}, splits that operator in {@code trees}.
     *
     * @throws SyntaxError if the trees there are not of this kind
     */
    public int skip(List<TokenTree> trees, int from, Span call, ParseSession session) {
        if (kind == null) {
            return from + 1;
        }
        Cursor in = Parser.over(trees, from, call, session);
        switch (this) {
            case EXPR, EXPR_2021 -> ExprParser.expr(in);
            case LITERAL -> PrimaryParser.signedLiteral(in);
            case TY -> TypeParser.type(in);
            case PAT -> PatParser.pattern(in);
            case PAT_PARAM -> PatParser.single(in);
            case PATH -> PathParser.path(in, PathParser.Style.TYPE);
            case BLOCK -> StmtParser.block(in);
            case STMT -> StmtParser.statement(in);
            case ITEM -> skipItem(in);
            case META -> AttributeParser.skipMeta(in);
            case VIS -> AttributeParser.visibility(in);
            case IDENT, LIFETIME, TT -> in.next();
        }
        int end = in.position();
        if (!in.atEnd()
                && trees.get(end) instanceof Token whole
                && in.peek() instanceof Token rest
                && !rest.text().equals(whole.text())) {
            trees.set(
                    end,
                    Token.punct(
                            whole.text()
                                    .substring(
                                            0,
                                            whole.text().length() - rest.text().length()),
                            in.previousSpan()));
            trees.add(++end, rest);
        }
        return end;
    }

    /** An item's tokens may yet be placed in an impl, so a method is as good as a free function. */
    private static void skipItem(Cursor in) {
        List<Attribute> attributes = AttributeParser.outer(in);
        int start = in.position();
        AttributeParser.visibility(in);
        boolean function = FnParser.atFunction(in) || in.at("type") || in.at("const");
        in.reset(start);
        ItemParser.item(in, attributes, function ? ItemParser.Owner.TRAIT_OR_IMPL : ItemParser.Owner.MODULE);
    }
}
