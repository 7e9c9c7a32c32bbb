package org.rustlike.syntax.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Expansion;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.MacroCall;

/** A compiled {@code macro_rules!} definition. */
public final class MacroRules {
    private record Rule(Matcher matcher, TokenGroup body) {}

    private final Ident name;

    /** Null if the definition had an error. */
    private final @Nullable List<Rule> rules;

    private MacroRules(Ident name, @Nullable List<Rule> rules) {
        this.name = name;
        this.rules = rules;
    }

    public static MacroRules compile(Item.MacroRules definition, Diagnostics diagnostics) {
        try {
            return new MacroRules(definition.name(), rules(definition));
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
            return new MacroRules(definition.name(), null);
        }
    }

    private static List<Rule> rules(Item.MacroRules definition) {
        List<TokenTree> trees = definition.rules().trees().stream()
                .filter(tree -> !(tree instanceof Token token && token.isDocComment()))
                .toList();
        if (trees.isEmpty()) {
            throw new SyntaxError("a macro needs at least one rule", definition.span());
        }
        List<Rule> rules = new ArrayList<>();
        for (int at = 0; at < trees.size(); at += 4) {
            if (!(at + 2 < trees.size()
                    && trees.get(at) instanceof TokenGroup pattern
                    && trees.get(at + 1).is("=>")
                    && trees.get(at + 2) instanceof TokenGroup body)) {
                throw new SyntaxError(
                        "expected a rule of the form `(pattern) => { expansion }`",
                        trees.get(at).span());
            }
            if (at + 3 < trees.size() && !trees.get(at + 3).is(";")) {
                throw new SyntaxError(
                        "expected `;` between the rules of a macro",
                        trees.get(at + 3).span());
            }
            rules.add(new Rule(Matcher.compile(pattern), body));
        }
        return rules;
    }

    /** The tokens that the first matching rule gives, or null if an error has been reported. */
    public @Nullable List<TokenTree> expand(MacroCall call, Expansion expansion, ParseSession session) {
        Diagnostics diagnostics = session.diagnostics();
        if (rules == null) {
            return null;
        }
        CallMatcher matching = new CallMatcher(call, session);
        try {
            for (Rule rule : rules) {
                Map<String, MatchedFragment> captures = matching.match(rule.matcher);
                if (captures != null) {
                    return new Transcriber(captures, expansion).transcribe(rule.body.trees());
                }
            }
            diagnostics.report(matching.failure(name));
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
        }
        return null;
    }
}
