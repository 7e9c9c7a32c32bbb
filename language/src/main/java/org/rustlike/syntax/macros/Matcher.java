package org.rustlike.syntax.macros;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.FragmentSpecifier;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;

/** The left side of a macro's rule, flattened into a list of states, as an automaton has. */
record Matcher(List<State> states) {
    /** One place in a matcher. */
    sealed interface State {}

    record Exact(Token token) implements State {}

    record Open(TokenGroup.Delimiter delimiter) implements State {}

    /** The end of a group, or of the whole matcher. */
    record Close() implements State {}

    record Variable(String name, FragmentSpecifier specifier, Span span) implements State {}

    /** {@code $(}. {@code after} is the state past the whole repetition, and {@code variables} are those inside it. */
    record Start(char operator, int after, List<String> variables) implements State {}

    /** The {@code )*} of the repetition at {@code start}. The states after it are the separator, if any, and an {@link Again}. */
    record End(int start) implements State {}

    record Again(int start) implements State {}

    static Matcher compile(TokenGroup group) {
        List<State> states = new ArrayList<>();
        add(group.trees(), states, new LinkedHashSet<>());
        states.add(new Close());
        Matcher matcher = new Matcher(states);
        FollowRules.check(matcher);
        return matcher;
    }

    private static void add(List<TokenTree> trees, List<State> states, Set<String> declared) {
        int at = 0;
        while (at < trees.size()) {
            TokenTree tree = trees.get(at++);
            TokenTree next = tree.is("$") && at < trees.size() ? trees.get(at) : null;
            if (next instanceof TokenGroup body && body.delimiter() == TokenGroup.Delimiter.PAREN) {
                Repetition repetition = Repetition.after(trees, at);
                addRepetition(body, repetition, states, declared);
                at += 1 + repetition.length();
            } else if (next instanceof Token name && name.isWord()) {
                if (!declared.add(name.text())) {
                    throw new SyntaxError("`$" + name.text() + "` is declared twice in this rule", name.span());
                }
                states.add(variable(name, trees, at + 1));
                at += 3;
            } else if (tree instanceof TokenGroup inner) {
                states.add(new Open(inner.delimiter()));
                add(inner.trees(), states, declared);
                states.add(new Close());
            } else if (tree instanceof Fragment fragment) {
                add(fragment.tokens(), states, declared);
            } else if (tree instanceof Token token && !token.isDocComment()) {
                states.add(new Exact(token));
            }
        }
    }

    private static void addRepetition(
            TokenGroup body, Repetition repetition, List<State> states, Set<String> declared) {
        int start = states.size();
        int earlier = declared.size();
        states.add(new Close());
        add(body.trees(), states, declared);
        int end = states.size();
        states.add(new End(start));
        if (repetition.separator() != null) {
            states.add(new Exact(repetition.separator()));
        }
        states.add(new Again(start));
        states.set(
                start,
                new Start(
                        repetition.operator(),
                        states.size(),
                        declared.stream().skip(earlier).toList()));
        if (repetition.separator() == null && canBeEmpty(states, start + 1, end)) {
            throw new SyntaxError("this repetition can match nothing, again and again", body.span());
        }
    }

    private static boolean canBeEmpty(List<State> states, int from, int to) {
        int at = from;
        while (at < to) {
            if (states.get(at) instanceof Start start && start.operator != '+') {
                at = start.after;
            } else if (states.get(at) instanceof Variable variable && variable.specifier == FragmentSpecifier.VIS) {
                at++;
            } else {
                return false;
            }
        }
        return true;
    }

    private static Variable variable(Token name, List<TokenTree> trees, int colonAt) {
        if (!(colonAt + 1 < trees.size()
                && trees.get(colonAt).is(":")
                && trees.get(colonAt + 1) instanceof Token kind)) {
            throw new SyntaxError(
                    Diagnostic.error(null, "`$" + name.text() + "` needs a fragment specifier", name.span())
                            .help("say what it matches, as in `$" + name.text() + ":expr`"));
        }
        FragmentSpecifier specifier =
                FragmentSpecifier.named(kind.text(), kind.span().edition());
        if (specifier == null) {
            throw new SyntaxError(
                    Diagnostic.error(null, "unknown fragment specifier `" + kind.text() + "`", kind.span())
                            .help(
                                    "the specifiers are block, expr, ident, item, lifetime, literal, meta, pat, pat_param, path, stmt, tt, ty and vis"));
        }
        return new Variable(name.text(), specifier, name.span().to(kind.span()));
    }
}
