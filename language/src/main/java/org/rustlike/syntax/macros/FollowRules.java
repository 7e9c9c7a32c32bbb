package org.rustlike.syntax.macros;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.FragmentSpecifier;
import org.rustlike.syntax.token.SyntaxError;

/** What may come after a fragment in a matcher. Rust limits that, to keep room for its grammar to grow. */
final class FollowRules {
    private static final List<String> AFTER_EXPRESSION = List.of(",", ";", "=>");
    private static final List<String> AFTER_PATTERN = List.of(",", "=", "=>", "if", "in");
    private static final List<String> AFTER_SINGLE_PATTERN = List.of(",", "=", "=>", "if", "in", "|");
    private static final List<String> AFTER_TYPE =
            List.of(",", ":", ";", "=", "=>", ">", ">>", "[", "as", "where", "{", "|");

    private FollowRules() {}

    static void check(Matcher matcher) {
        List<Matcher.State> states = matcher.states();
        for (int at = 0; at < states.size(); at++) {
            if (states.get(at) instanceof Matcher.Variable variable) {
                List<String> allowed =
                        switch (variable.specifier()) {
                            case EXPR, EXPR_2021, STMT -> AFTER_EXPRESSION;
                            case PAT -> AFTER_PATTERN;
                            case PAT_PARAM -> AFTER_SINGLE_PATTERN;
                            case TY, PATH -> AFTER_TYPE;
                            default -> List.of();
                        };
                if (!allowed.isEmpty()) {
                    checkFollowers(variable, allowed, states, at + 1);
                }
            }
        }
    }

    /** Like rustc, this does not hold a repetition without a separator against its own start. */
    private static void checkFollowers(
            Matcher.Variable variable, List<String> allowed, List<Matcher.State> states, int from) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(from));
        BitSet seen = new BitSet();
        for (Integer at = waiting.poll(); at != null; at = waiting.poll()) {
            Cancellation.check();
            if (seen.get(at)) {
                continue;
            }
            seen.set(at);
            switch (states.get(at)) {
                case Matcher.Start start -> {
                    waiting.add(at + 1);
                    if (start.operator() != '+') {
                        waiting.add(start.after());
                    }
                }
                case Matcher.End end -> {
                    waiting.add(at + 1);
                    waiting.add(((Matcher.Start) states.get(end.start())).after());
                }
                case Matcher.Exact exact
                when !allowed.contains(exact.token().text()) ->
                    throw notAllowed(variable, allowed, exact.token().span());
                case Matcher.Open open
                when !allowed.contains(open.delimiter().open()) -> throw notAllowed(variable, allowed, variable.span());
                case Matcher.Variable next
                when next.specifier() != FragmentSpecifier.BLOCK || !allowed.contains("{") ->
                    throw notAllowed(variable, allowed, next.span());
                default -> {}
            }
        }
    }

    private static SyntaxError notAllowed(Matcher.Variable variable, List<String> allowed, Span follower) {
        String kind = variable.specifier().name().toLowerCase(Locale.ROOT).replace("_2021", "");
        return new SyntaxError(Diagnostic.error(null, "this may not follow a `" + kind + "` fragment", follower)
                .note("allowed there: `" + String.join("`, `", allowed) + "`"));
    }
}
