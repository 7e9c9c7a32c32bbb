package org.rustlike.syntax.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.FragmentSpecifier;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;

/** The left side of a macro's rule, and the variables that it declares. */
record Matcher(List<Part> parts, List<String> variables) {
    /** One element of a matcher. */
    sealed interface Part {}

    record Exact(TokenTree tree) implements Part {}

    record Group(TokenGroup.Delimiter delimiter, Matcher contents) implements Part {}

    record Variable(String name, FragmentSpecifier specifier) implements Part {}

    record Repeated(Matcher body, Repetition repetition) implements Part {}

    private static final Set<String> AFTER_EXPRESSION = Set.of("=>", ",", ";");
    private static final Set<String> AFTER_PATTERN = Set.of("=>", ",", "=", "if", "in");

    static Matcher compile(TokenGroup group) {
        List<Part> parts = new ArrayList<>();
        List<String> variables = new ArrayList<>();
        List<TokenTree> trees = group.trees();
        int at = 0;
        while (at < trees.size()) {
            TokenTree tree = trees.get(at++);
            TokenTree next = tree.is("$") && at < trees.size() ? trees.get(at) : null;
            if (next instanceof TokenGroup body && body.delimiter() == TokenGroup.Delimiter.PAREN) {
                Repeated repeated = new Repeated(compile(body), Repetition.after(trees, at));
                declare(repeated.body.variables, variables, body.span());
                parts.add(repeated);
                at += 1 + repeated.repetition.length();
            } else if (next instanceof Token name && name.isWord()) {
                Variable variable = variable(name, trees, at + 1);
                declare(List.of(name.text()), variables, name.span());
                parts.add(variable);
                at += 3;
            } else if (tree instanceof TokenGroup inner) {
                Matcher contents = compile(inner);
                declare(contents.variables, variables, inner.span());
                parts.add(new Group(inner.delimiter(), contents));
            } else {
                parts.add(new Exact(tree));
            }
        }
        return new Matcher(parts, variables);
    }

    private static Variable variable(Token name, List<TokenTree> trees, int colonAt) {
        if (!(colonAt + 1 < trees.size()
                && trees.get(colonAt).is(":")
                && trees.get(colonAt + 1) instanceof Token kind)) {
            throw new SyntaxError(
                    Diagnostic.error(null, "`$" + name.text() + "` needs a fragment specifier", name.span())
                            .help("say what it matches, as in `$" + name.text() + ":expr`"));
        }
        FragmentSpecifier specifier = FragmentSpecifier.named(kind.text());
        if (specifier == null) {
            throw new SyntaxError(
                    Diagnostic.error(null, "unknown fragment specifier `" + kind.text() + "`", kind.span())
                            .help(
                                    "the specifiers are block, expr, ident, item, lifetime, literal, meta, pat, pat_param, path, stmt, tt, ty and vis"));
        }
        if (colonAt + 2 < trees.size()) {
            checkFollower(
                    kind,
                    specifier,
                    trees.get(colonAt + 2),
                    colonAt + 3 < trees.size() ? trees.get(colonAt + 3) : kind);
        }
        return new Variable(name.text(), specifier);
    }

    /** Rust keeps room to grow its grammar by limiting what may follow an expression or a pattern. */
    private static void checkFollower(
            Token kind, FragmentSpecifier specifier, TokenTree follower, TokenTree afterFollower) {
        Set<String> allowed =
                switch (specifier) {
                    case EXPR, EXPR_2021, STMT -> AFTER_EXPRESSION;
                    case PAT -> AFTER_PATTERN;
                    default -> null;
                };
        boolean repetition = follower.is("$") && afterFollower instanceof TokenGroup;
        if (allowed != null && !repetition && !(follower instanceof Token token && allowed.contains(token.text()))) {
            throw new SyntaxError(
                    Diagnostic.error(null, "this may not follow a `" + kind.text() + "` fragment", follower.span())
                            .note("allowed there: `" + String.join("`, `", new TreeSet<>(allowed)) + "`"));
        }
    }

    private static void declare(List<String> names, List<String> variables, Span span) {
        for (String name : names) {
            if (variables.contains(name)) {
                throw new SyntaxError("`$" + name + "` is declared twice in this rule", span);
            }
            variables.add(name);
        }
    }
}
