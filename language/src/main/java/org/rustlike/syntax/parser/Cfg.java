package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.MacroCall;

/** Evaluates {@code cfg} predicates. Each of {@code options} is a name, or {@code name=value}. */
public record Cfg(Set<String> options) {
    private static final Set<String> DEBUG_LINUX = Set.of(
            "unix",
            "debug_assertions",
            "overflow_checks",
            "true",
            "panic=unwind",
            "target_has_atomic=8",
            "target_has_atomic=16",
            "target_has_atomic=32",
            "target_has_atomic=64",
            "target_has_atomic=ptr",
            "target_os=linux",
            "target_family=unix",
            "target_env=gnu",
            "target_vendor=unknown",
            "target_arch=x86_64",
            "target_endian=little",
            "target_pointer_width=64");

    /** A debug build on 64-bit Linux. */
    public static Cfg debug(boolean test) {
        return test ? new Cfg(DEBUG_LINUX).with("test") : new Cfg(DEBUG_LINUX);
    }

    public Cfg with(String option) {
        Set<String> more = new HashSet<>(options);
        more.add(option);
        return new Cfg(Set.copyOf(more));
    }

    public boolean test() {
        return options.contains("test");
    }

    /** The attributes with each {@code cfg_attr} expanded, or null if a {@code cfg} among them is false. */
    public @Nullable List<Attribute> configure(List<Attribute> attributes, Diagnostics diagnostics) {
        if (attributes.isEmpty()) {
            return attributes;
        }
        List<Attribute> kept = new ArrayList<>(attributes.size());
        for (Attribute attribute : attributes) {
            if (attribute.name().equals("cfg")) {
                if (!only(attribute, diagnostics)) {
                    return null;
                }
            } else if (attribute.name().equals("cfg_attr")) {
                List<Attribute> arguments = attribute.arguments();
                if (!arguments.isEmpty() && holds(arguments.getFirst(), diagnostics)) {
                    List<Attribute> added = configure(arguments.subList(1, arguments.size()), diagnostics);
                    if (added == null) {
                        return null;
                    }
                    kept.addAll(added);
                }
            } else {
                kept.add(attribute);
            }
        }
        return kept;
    }

    /** The value of a call of {@code cfg!}. */
    public boolean evaluate(MacroCall call, Diagnostics diagnostics) {
        return only(new Attribute("cfg", List.of(call.arguments()), false, call.span()), diagnostics);
    }

    /** The tokens of the first arm of a {@code cfg_select!} whose predicate holds. */
    public List<TokenTree> select(MacroCall call, Diagnostics diagnostics) {
        List<TokenTree> trees = call.tokens();
        int at = 0;
        while (at < trees.size()) {
            int arrow = indexOf("=>", trees, at);
            if (arrow == at || arrow + 1 >= trees.size()) {
                throw new SyntaxError(
                        "expected an arm of the form `predicate => { .. }`",
                        trees.get(at).span());
            }
            boolean braced = TokenGroup.isGroup(trees.get(arrow + 1), TokenGroup.Delimiter.BRACE);
            int end = braced ? arrow + 2 : indexOf(",", trees, arrow);
            if (trees.get(at).is("_")
                    || holds(
                            Attribute.of(
                                    trees.subList(at, arrow),
                                    false,
                                    trees.get(at).span()),
                            diagnostics)) {
                return braced ? ((TokenGroup) trees.get(arrow + 1)).trees() : trees.subList(arrow + 1, end);
            }
            at = end < trees.size() && trees.get(end).is(",") ? end + 1 : end;
        }
        throw new SyntaxError("no predicate of this `cfg_select!` holds", call.span());
    }

    private static int indexOf(String spelling, List<TokenTree> trees, int from) {
        int at = from;
        while (at < trees.size() && !trees.get(at).is(spelling)) {
            at++;
        }
        return at;
    }

    private boolean only(Attribute list, Diagnostics diagnostics) {
        List<Attribute> arguments = list.arguments();
        if (arguments.size() != 1) {
            diagnostics.report(Diagnostic.error(
                    list.name().equals("not") ? "E0805" : null,
                    "`" + list.name() + "` takes exactly one predicate",
                    list.span()));
            return false;
        }
        return holds(arguments.getFirst(), diagnostics);
    }

    private boolean holds(Attribute predicate, Diagnostics diagnostics) {
        String name = predicate.name();
        if (predicate.tokens().isEmpty()) {
            return options.contains(name);
        }
        String value = predicate.stringValue();
        if (value != null) {
            return options.contains(name + "=" + value);
        }
        return switch (name) {
            case "not" -> !only(predicate, diagnostics);
            case "all" -> predicate.arguments().stream().allMatch(inner -> holds(inner, diagnostics));
            case "any" -> predicate.arguments().stream().anyMatch(inner -> holds(inner, diagnostics));
            default -> {
                diagnostics.report(Diagnostic.error("E0537", "invalid `cfg` predicate", predicate.span())
                        .help("write a name, `name = \"value\"`, `not(..)`, `all(..)` or `any(..)`"));
                yield false;
            }
        };
    }
}
