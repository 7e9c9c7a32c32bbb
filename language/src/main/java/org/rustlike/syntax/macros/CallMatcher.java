package org.rustlike.syntax.macros;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenPrinter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.MacroCall;

/**
 * Matches one macro call against rules, and remembers the furthest tree that none of them expected. Like rustc it
 * follows all the ways through a matcher at once and never goes back, so a fragment is parsed only where it is the one way on.
 */
final class CallMatcher {
    /** One way through the matcher: where it is, and what it has matched, latest first. */
    private record Way(int state, @Nullable Step matched) {}

    /** A state that was passed: the start of a repetition or of one more round, its end, or a variable with its match. */
    private record Step(
            Matcher.State state,
            @Nullable TokenTree tree,
            @Nullable Step before) {}

    private final MacroCall call;
    private final ParseSession session;
    private final Fuel branching = new Fuel("matching this macro call");
    private List<Matcher.State> states = List.of();
    private int consumed;
    private int furthest = -1;
    private @Nullable TokenTree unexpected;

    CallMatcher(MacroCall call, ParseSession session) {
        this.call = call;
        this.session = session;
    }

    @Nullable
    Map<String, MatchedFragment> match(Matcher matcher) {
        states = matcher.states();
        consumed = 0;
        List<Way> ends = group(call.arguments(), List.of(new Way(0, null)));
        if (ends.size() > 1) {
            throw ambiguous(call.span());
        }
        return ends.isEmpty() ? null : fragmentsOf(ends.getFirst());
    }

    Diagnostic failure(Ident macro) {
        Diagnostic error = unexpected == null
                ? Diagnostic.error(
                                null,
                                "unexpected end of the call of `" + macro + "!`",
                                call.arguments().closeSpan())
                        .label("every rule expects more")
                : Diagnostic.error(
                                null,
                                "no rule of `" + macro + "!` expects `" + TokenPrinter.print(List.of(unexpected)) + "`",
                                unexpected.span())
                        .label("unexpected here");
        return macro.span().file().isInternal() ? error : error.label(macro.span(), "the macro is defined here");
    }

    /** Takes the ways through a group's contents and its closing bracket; gives those that get there. */
    private List<Way> group(TokenGroup group, List<Way> entering) {
        List<TokenTree> trees = withDocAttributes(group.trees());
        List<Way> ways = entering;
        int at = 0;
        while (true) {
            Cancellation.check();
            TokenTree tree = at < trees.size() ? trees.get(at) : null;
            List<Way> literal = new ArrayList<>(1);
            List<Way> parsing = new ArrayList<>(1);
            for (Way way : ways) {
                advance(way, tree, literal, parsing);
            }
            if (parsing.size() > 1 || (!parsing.isEmpty() && !literal.isEmpty())) {
                throw ambiguous(Objects.requireNonNull(tree).span());
            }
            if (literal.isEmpty() && parsing.isEmpty() && consumed > furthest) {
                furthest = consumed;
                unexpected = tree;
            }
            consumed++;
            if (parsing.isEmpty()) {
                ways = tree instanceof TokenGroup inner && !literal.isEmpty() ? group(inner, literal) : literal;
                if (tree == null || ways.isEmpty()) {
                    return ways;
                }
                at++;
            } else {
                Way way = parsing.getFirst();
                Matcher.Variable variable = (Matcher.Variable) states.get(way.state);
                int end = variable.specifier().skip(trees, at, call.span(), session);
                ways = List.of(
                        new Way(way.state + 1, new Step(variable, fragment(variable, trees, at, end), way.matched)));
                at = end;
            }
        }
    }

    /** Follows a way to the states that could take {@code tree}, which is null at the end of a group. */
    private void advance(Way way, @Nullable TokenTree tree, List<Way> literal, List<Way> parsing) {
        Way next = new Way(way.state + 1, way.matched);
        Matcher.State state = states.get(way.state);
        if (literal.size() > 1) {
            branching.spend();
        }
        switch (state) {
            case Matcher.Start start -> {
                Step entered = new Step(start, null, way.matched);
                if (start.operator() != '+') {
                    advance(
                            new Way(start.after(), new Step(new Matcher.End(way.state), null, entered)),
                            tree,
                            literal,
                            parsing);
                }
                advance(new Way(way.state + 1, entered), tree, literal, parsing);
            }
            case Matcher.End end -> {
                Matcher.Start start = (Matcher.Start) states.get(end.start());
                advance(new Way(start.after(), new Step(end, null, way.matched)), tree, literal, parsing);
                if (start.operator() != '?') {
                    advance(next, tree, literal, parsing);
                }
            }
            case Matcher.Again again -> advance(new Way(again.start() + 1, way.matched), tree, literal, parsing);
            case Matcher.Exact exact
            when tree instanceof Token token
                    && token.kind() == exact.token().kind()
                    && token.text().equals(exact.token().text()) -> literal.add(next);
            case Matcher.Open open when tree != null && TokenGroup.isGroup(tree, open.delimiter()) -> literal.add(next);
            case Matcher.Close close when tree == null -> literal.add(next);
            case Matcher.Variable variable
            when tree != null && variable.specifier().canStart(tree) -> parsing.add(way);
            default -> {}
        }
    }

    private static TokenTree fragment(Matcher.Variable variable, List<TokenTree> trees, int from, int end) {
        Fragment.Kind kind = variable.specifier().kind();
        TokenTree first = trees.get(from);
        return kind == null || (end == from + 1 && first instanceof Fragment fragment && fragment.kind() == kind)
                ? first
                : new Fragment(kind, List.copyOf(trees.subList(from, end)), first.span());
    }

    /** Replays what a way has passed. Each open repetition gathers the matches of the variables inside it. */
    private Map<String, MatchedFragment> fragmentsOf(Way way) {
        Deque<Step> steps = new ArrayDeque<>();
        for (Step step = way.matched; step != null; step = step.before) {
            steps.push(step);
        }
        Map<String, MatchedFragment> all = new HashMap<>();
        Deque<Map<String, List<MatchedFragment>>> open = new ArrayDeque<>();
        BiConsumer<String, MatchedFragment> add = (name, match) -> {
            if (open.isEmpty()) {
                all.put(name, match);
            } else {
                Objects.requireNonNull(open.element().get(name)).add(match);
            }
        };
        for (Step step : steps) {
            if (step.state instanceof Matcher.Start start) {
                open.push(new HashMap<>());
                start.variables().forEach(name -> open.element().put(name, new ArrayList<>()));
            } else if (step.state instanceof Matcher.Variable variable) {
                add.accept(variable.name(), new MatchedFragment.One(Objects.requireNonNull(step.tree)));
            } else {
                open.pop().forEach((name, rounds) -> add.accept(name, new MatchedFragment.Many(rounds)));
            }
        }
        return all;
    }

    /** A copy in which each doc comment is the attribute that it stands for. */
    private static List<TokenTree> withDocAttributes(List<TokenTree> trees) {
        List<TokenTree> copy = new ArrayList<>(trees.size());
        for (TokenTree tree : trees) {
            if (!(tree instanceof Token comment && comment.isDocComment())) {
                copy.add(tree);
                continue;
            }
            Span span = comment.span();
            copy.add(Token.punct("#", span));
            if (comment.kind() == Token.Kind.INNER_DOC_COMMENT) {
                copy.add(Token.punct("!", span));
            }
            List<TokenTree> contents = new ArrayList<>(comment.docValue());
            contents.addFirst(Token.ident("doc", span));
            copy.add(new TokenGroup(TokenGroup.Delimiter.BRACKET, contents, span));
        }
        return copy;
    }

    private static SyntaxError ambiguous(Span span) {
        return new SyntaxError(Diagnostic.error(null, "a rule of this macro can go on in several ways here", span)
                .help("a macro does not look ahead: put a token before the repetition's end that tells them apart"));
    }
}
