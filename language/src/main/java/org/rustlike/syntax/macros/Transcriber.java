package org.rustlike.syntax.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Expansion;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;

/** Writes out a rule's right side: its own tokens get the expansion's mark, and captured ones keep theirs. */
final class Transcriber {
    /** Stops a macro whose output doubles at each level long before the recursion limit would. */
    private static final int MAX_TREES = 4_000_000;

    private final Map<String, MatchedFragment> captures;
    private final Expansion expansion;

    /** The current round of each enclosing repetition, outermost first. */
    private final List<Integer> rounds;

    private long written;

    Transcriber(Map<String, MatchedFragment> captures, Expansion expansion) {
        this(captures, expansion, List.of());
    }

    private Transcriber(Map<String, MatchedFragment> captures, Expansion expansion, List<Integer> rounds) {
        this.captures = captures;
        this.expansion = expansion;
        this.rounds = new ArrayList<>(rounds);
    }

    List<TokenTree> transcribe(List<TokenTree> body) {
        List<TokenTree> out = new ArrayList<>(body.size());
        append(body, out);
        return out;
    }

    private void append(List<TokenTree> body, List<TokenTree> out) {
        int at = 0;
        while (at < body.size()) {
            TokenTree tree = body.get(at++);
            TokenTree next = tree.is("$") && at < body.size() ? body.get(at) : null;
            if (next instanceof TokenGroup group && group.delimiter() == TokenGroup.Delimiter.PAREN) {
                Repetition repetition = Repetition.after(body, at);
                repeat(group, repetition.separator(), out);
                at += 1 + repetition.length();
            } else if (next instanceof Token name && name.is("crate")) {
                out.add(new Token(
                        Token.Kind.IDENT,
                        Keywords.MACRO_CRATE,
                        marked(tree.span().to(name.span())),
                        name.spaced(),
                        null));
                at++;
            } else if (next instanceof Token name && name.isWord() && captures.containsKey(name.text())) {
                out.add(substitute(name, tree.span().to(name.span())));
                at++;
            } else {
                out.add(copy(tree));
            }
        }
    }

    private TokenTree copy(TokenTree tree) {
        count(1);
        return switch (tree) {
            case Token token -> token.withSpan(marked(token.span()));
            case Fragment fragment -> fragment;
            case TokenGroup group
            when isPutOff(group) -> {
                Transcriber later = new Transcriber(captures, expansion, rounds);
                yield new TokenGroup(
                        group.delimiter(),
                        Lazy.deferred(() -> SyntaxError.trusted(unused -> later.transcribe(group.trees()))),
                        marked(group.span()));
            }
            case TokenGroup group -> new TokenGroup(group.delimiter(), transcribe(group.trees()), marked(group.span()));
        };
    }

    /** A function body that the library generates for itself is written out only if it is ever called. */
    private boolean isPutOff(TokenGroup group) {
        return group.isDeferred() && expansion.callSite().outermostCall().file().isTrusted();
    }

    private TokenTree substitute(Token name, Span use) {
        if (!(current(name.text()) instanceof MatchedFragment.One(TokenTree tree))) {
            throw new SyntaxError(Diagnostic.error(null, "`$" + name.text() + "` is still repeating here", use)
                    .help("use it inside `$( .. )*`"));
        }
        count(size(tree));
        return tree instanceof Fragment fragment ? new Fragment(fragment.kind(), fragment.tokens(), marked(use)) : tree;
    }

    private void repeat(TokenGroup body, @Nullable Token separator, List<TokenTree> out) {
        int count = roundCount(body, -1);
        if (count < 0) {
            throw new SyntaxError("this repetition uses no variable that repeats at its depth", body.span());
        }
        for (int round = 0; round < count; round++) {
            if (round > 0 && separator != null) {
                out.add(copy(separator));
            }
            rounds.add(round);
            append(body.trees(), out);
            rounds.removeLast();
        }
    }

    /** How often the variables in {@code group} repeat, given that earlier ones do {@code known} times; -1 if none does. */
    private int roundCount(TokenGroup group, int known) {
        int count = known;
        boolean afterDollar = false;
        for (TokenTree tree : group.trees()) {
            if (tree instanceof TokenGroup inner && !(count >= 0 && isPutOff(inner))) {
                count = roundCount(inner, count);
            } else if (afterDollar
                    && tree instanceof Token name
                    && current(name.text()) instanceof MatchedFragment.Many(List<MatchedFragment> matches)) {
                if (count >= 0 && count != matches.size()) {
                    throw new SyntaxError(
                            "`$" + name.text() + "` repeats " + matches.size() + " times, but another variable here "
                                    + count + " times",
                            group.span());
                }
                count = matches.size();
            }
            afterDollar = tree.is("$");
        }
        return count;
    }

    private @Nullable MatchedFragment current(String name) {
        MatchedFragment capture = captures.get(name);
        for (int depth = 0;
                depth < rounds.size() && capture instanceof MatchedFragment.Many(List<MatchedFragment> matches);
                depth++) {
            capture = matches.get(rounds.get(depth));
        }
        return capture;
    }

    private static long size(TokenTree tree) {
        long size = 1;
        List<TokenTree> children = tree instanceof Fragment fragment
                ? fragment.tokens()
                : tree instanceof TokenGroup group && !group.isDeferred() ? group.trees() : List.of();
        for (TokenTree child : children) {
            size += size(child);
        }
        return size;
    }

    private void count(long trees) {
        Cancellation.check();
        expansion.countTokens(trees);
        written += trees;
        if (written > MAX_TREES) {
            throw new SyntaxError(
                    "the expansion of `" + expansion.macroName() + "!` is too large: the limit is 4,000,000 tokens",
                    expansion.callSite().outermostCall());
        }
    }

    private Span marked(Span span) {
        return span.withMark(expansion.mark(span.mark()));
    }
}
