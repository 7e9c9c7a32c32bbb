package org.rustlike.syntax;

import java.util.List;
import org.rustlike.diagnostics.Span;
/**
 * What a macro variable matched, kept whole so that it is not parsed again with another precedence. {@code node} is
 * the syntax tree that {@code kind} names; {@code tokens} are what it was parsed from.
 */
public record Fragment(Kind kind, Object node, List<TokenTree> tokens, Span span) implements TokenTree {
    /** The opaque fragment kinds; {@code ident}, {@code lifetime} and {@code tt} stay plain tokens. */
    public enum Kind { EXPR, LITERAL, TYPE, PATTERN, PATH, BLOCK, STATEMENT, ITEM, META, VISIBILITY }
}
