package org.rustlike.syntax.macros;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.Fuel;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenPrinter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.MacroCall;

/** Matches one macro call against rules, and remembers the furthest tree that none of them expected. */
final class CallMatcher {
    private static final int NO_MATCH = -1;

    private final Fuel backtracking = new Fuel("matching this macro call");
    private final MacroCall call;
    private final Diagnostics diagnostics;
    private int consumed;
    private int furthest = -1;
    private @Nullable TokenTree unexpected;

    CallMatcher(MacroCall call, Diagnostics diagnostics) {
        this.call = call;
        this.diagnostics = diagnostics;
    }

    @Nullable
    Map<String, MatchedFragment> match(Matcher matcher) {
        consumed = 0;
        Map<String, MatchedFragment> captures = new HashMap<>();
        return group(matcher, call.arguments(), captures) ? captures : null;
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

    private boolean group(Matcher matcher, TokenGroup group, Map<String, MatchedFragment> captures) {
        return sequence(matcher.parts(), 0, new ArrayList<>(group.trees()), 0, true, captures) != NO_MATCH;
    }

    /** Matches {@code parts} from {@code first} on, and returns the position after them. */
    private int sequence(
            List<Matcher.Part> parts,
            int first,
            List<TokenTree> trees,
            int from,
            boolean toEnd,
            Map<String, MatchedFragment> captures) {
        int at = from;
        for (int index = first; index < parts.size(); index++) {
            Cancellation.check();
            TokenTree tree = at < trees.size() ? trees.get(at) : null;
            switch (parts.get(index)) {
                case Matcher.Repeated repeated -> {
                    return repetition(repeated, parts, index + 1, trees, at, toEnd, captures);
                }
                case Matcher.Exact exact when tree != null && same(exact.tree(), tree) -> at++;
                case Matcher.Group expected
                when tree instanceof TokenGroup group && group.delimiter() == expected.delimiter() -> {
                    if (!group(expected.contents(), group, captures)) {
                        return NO_MATCH;
                    }
                    at++;
                }
                case Matcher.Variable variable
                when tree != null && variable.specifier().canStart(tree) -> at = capture(variable, trees, at, captures);
                default -> {
                    return mismatch(tree);
                }
            }
            consumed++;
        }
        return toEnd && at < trees.size() ? mismatch(trees.get(at)) : at;
    }

    private int capture(
            Matcher.Variable variable, List<TokenTree> trees, int from, Map<String, MatchedFragment> captures) {
        int end = variable.specifier().skip(trees, from, call.span(), diagnostics);
        Fragment.Kind kind = variable.specifier().kind();
        TokenTree first = trees.get(from);
        boolean asIs =
                kind == null || (end == from + 1 && first instanceof Fragment fragment && fragment.kind() == kind);
        captures.put(
                variable.name(),
                new MatchedFragment.One(
                        asIs
                                ? first
                                : new Fragment(
                                        Objects.requireNonNull(kind),
                                        List.copyOf(trees.subList(from, end)),
                                        first.span())));
        return end;
    }

    /** Takes as many rounds as match, then gives them back one by one until the parts from {@code rest} on match too. */
    private int repetition(
            Matcher.Repeated repeated,
            List<Matcher.Part> parts,
            int rest,
            List<TokenTree> trees,
            int from,
            boolean toEnd,
            Map<String, MatchedFragment> captures) {
        Token separator = repeated.repetition().separator();
        char operator = repeated.repetition().operator();
        List<Map<String, MatchedFragment>> rounds = new ArrayList<>();
        List<Integer> ends = new ArrayList<>(List.of(from));
        while (operator != '?' || rounds.isEmpty()) {
            int at = ends.getLast();
            if (separator != null && !rounds.isEmpty()) {
                if (at == trees.size() || !same(separator, trees.get(at))) {
                    break;
                }
                at++;
            }
            Map<String, MatchedFragment> round = new HashMap<>();
            int end = sequence(repeated.body().parts(), 0, trees, at, false, round);
            if (end == NO_MATCH || end == ends.getLast()) {
                break;
            }
            rounds.add(round);
            ends.add(end);
        }
        for (int count = rounds.size(); count >= (operator == '+' ? 1 : 0); count--) {
            int end = sequence(parts, rest, trees, ends.get(count), toEnd, captures);
            if (end != NO_MATCH) {
                collect(repeated.body().variables(), rounds.subList(0, count), captures);
                return end;
            }
            // What is given back was no progress, so it does not move the place that an error points at.
            consumed = Integer.MIN_VALUE;
            backtracking.spend();
        }
        return NO_MATCH;
    }

    private static void collect(
            List<String> variables, List<Map<String, MatchedFragment>> rounds, Map<String, MatchedFragment> captures) {
        for (String variable : variables) {
            List<MatchedFragment> matches = new ArrayList<>(rounds.size());
            for (Map<String, MatchedFragment> round : rounds) {
                matches.add(Objects.requireNonNull(round.get(variable)));
            }
            captures.put(variable, new MatchedFragment.Many(matches));
        }
    }

    private int mismatch(@Nullable TokenTree tree) {
        if (consumed > furthest) {
            furthest = consumed;
            unexpected = tree;
        }
        return NO_MATCH;
    }

    private static boolean same(TokenTree expected, TokenTree actual) {
        return expected instanceof Token left
                && actual instanceof Token right
                && left.kind() == right.kind()
                && left.text().equals(right.text());
    }
}
