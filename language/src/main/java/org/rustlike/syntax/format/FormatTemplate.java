package org.rustlike.syntax.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.format.FormatArgs.Align;
import org.rustlike.syntax.format.FormatArgs.Count;
import org.rustlike.syntax.format.FormatArgs.DebugHex;
import org.rustlike.syntax.format.FormatArgs.FormatTrait;
import org.rustlike.syntax.format.FormatArgs.Piece;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.tree.Ident;

/** Parses a format string into text and placeholders. */
final class FormatTemplate {
    private static final int MAX_COUNT = 0xFFFF;

    private static final Map<String, FormatTrait> TRAITS = Map.of(
            "",
            FormatTrait.DISPLAY,
            "?",
            FormatTrait.DEBUG,
            "x",
            FormatTrait.LOWER_HEX,
            "X",
            FormatTrait.UPPER_HEX,
            "o",
            FormatTrait.OCTAL,
            "b",
            FormatTrait.BINARY,
            "e",
            FormatTrait.LOWER_EXP,
            "E",
            FormatTrait.UPPER_EXP,
            "p",
            FormatTrait.POINTER);

    private final String text;
    private final Span literal;
    private final FormatArguments arguments;
    private int at;
    private int nextPositional;

    /** The last brace that {@link #locate} found, in the template and in the source, so that it searches only onward. */
    private int locatedInText = -1;

    private int locatedInSource;

    FormatTemplate(String text, Span literal, FormatArguments arguments) {
        this.text = text;
        this.literal = literal;
        this.arguments = arguments;
        this.locatedInSource = literal.start() - 1;
    }

    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        StringBuilder plain = new StringBuilder();
        while (at < text.length()) {
            if (eat("{{") || eat("}}")) {
                plain.append(text.charAt(at - 1));
            } else if (peek() == '{') {
                flush(plain, pieces);
                pieces.add(placeholder());
            } else if (peek() == '}') {
                throw new SyntaxError(Diagnostic.error(null, "invalid format string: unmatched `}`", literal)
                        .help("write `}}` to print a brace"));
            } else {
                plain.append(text.charAt(at++));
            }
        }
        flush(plain, pieces);
        return pieces;
    }

    private static void flush(StringBuilder plain, List<Piece> pieces) {
        if (!plain.isEmpty()) {
            pieces.add(new FormatArgs.Text(plain.toString()));
            plain.setLength(0);
        }
    }

    private Piece placeholder() {
        Span span = locate(at);
        at++;
        skipSpaces();
        int argument = explicitArgument(span);
        skipSpaces();
        boolean hasSpec = eat(":");
        FormatArgs.Spec spec = hasSpec
                ? spec(span)
                : new FormatArgs.Spec(' ', Align.NONE, false, false, false, false, DebugHex.NONE, null, null);
        String letter = !hasSpec ? "" : eat("?") ? "?" : word();
        skipSpaces();
        if (!eat("}")) {
            throw new SyntaxError(Diagnostic.error(
                            null,
                            "invalid format string: expected `}`, found "
                                    + (at < text.length() ? "`" + Character.toString(peek()) + "`" : "its end"),
                            span)
                    .help(
                            peek() == '.' || peek() == '(' || peek() == '['
                                    ? "only a plain name can be captured; pass anything else as an argument"
                                    : "write `{{` to print a brace"));
        }
        FormatTrait trait = TRAITS.get(letter);
        if (trait == null) {
            throw new SyntaxError(Diagnostic.error(null, "unknown format trait `" + letter + "`", span)
                    .note("the traits are `?`, `x`, `X`, `o`, `b`, `e`, `E` and `p`"));
        }
        return new FormatArgs.Placeholder(
                argument >= 0 ? argument : arguments.positional(nextPositional++, span), trait, spec, span);
    }

    /** The argument named by the number or name here, or -1 if there is neither. */
    private int explicitArgument(Span span) {
        if (atDigit()) {
            return arguments.positional(number(span), span);
        }
        String name = word();
        return name.isEmpty() ? -1 : arguments.named(new Ident(name, nameSpan(name, span)));
    }

    private FormatArgs.Spec spec(Span span) {
        int fill = ' ';
        if (at < text.length() && alignAt(at + Character.charCount(peek())) != Align.NONE) {
            fill = peek();
            at += Character.charCount(fill);
        }
        Align align = alignAt(at);
        if (align != Align.NONE) {
            at++;
        }
        boolean plus = eat("+");
        boolean minus = !plus && eat("-");
        boolean alternate = eat("#");
        boolean zero = !text.startsWith("0$", at) && eat("0");
        Count width = count(span);
        Count precision = !eat(".")
                ? null
                : eat("*") ? new FormatArgs.Argument(arguments.positional(nextPositional++, span)) : count(span);
        DebugHex hex =
                text.startsWith("x?", at) ? DebugHex.LOWER : text.startsWith("X?", at) ? DebugHex.UPPER : DebugHex.NONE;
        if (hex != DebugHex.NONE) {
            at++;
        }
        return new FormatArgs.Spec(fill, align, plus, minus, alternate, zero, hex, width, precision);
    }

    private Align alignAt(int index) {
        return switch (index < text.length() ? text.charAt(index) : ' ') {
            case '<' -> Align.LEFT;
            case '^' -> Align.CENTER;
            case '>' -> Align.RIGHT;
            default -> Align.NONE;
        };
    }

    private @Nullable Count count(Span span) {
        if (atDigit()) {
            int value = number(span);
            return eat("$") ? new FormatArgs.Argument(arguments.positional(value, span)) : new FormatArgs.Fixed(value);
        }
        int start = at;
        String name = word();
        if (!name.isEmpty() && eat("$")) {
            return new FormatArgs.Argument(arguments.named(new Ident(name, nameSpan(name, span))));
        }
        at = start;
        return null;
    }

    private int number(Span span) {
        int value = 0;
        while (atDigit()) {
            value = value * 10 + (text.charAt(at++) - '0');
            if (value > MAX_COUNT) {
                throw new SyntaxError("invalid format string: a width, precision or position is at most 65535", span);
            }
        }
        return value;
    }

    private String word() {
        int start = at;
        while (peek() == '_' || Character.isLetterOrDigit(peek())) {
            at += Character.charCount(peek());
        }
        return text.substring(start, at);
    }

    /** The source span of the placeholder that opens at {@code open}; the whole literal if it was not written out there. */
    private Span locate(int open) {
        String source = literal.file().text();
        for (; locatedInText < open; locatedInText++) {
            if (text.charAt(locatedInText + 1) == '{') {
                do {
                    locatedInSource++;
                } while (locatedInSource < literal.end()
                        && (source.charAt(locatedInSource) != '{' || source.startsWith("\\u", locatedInSource - 2)));
            }
        }
        int length = Math.max(text.indexOf('}', open) - open, 0) + 1;
        boolean found =
                locatedInSource + length <= literal.end() && source.regionMatches(locatedInSource, text, open, length);
        return found ? new Span(literal.file(), locatedInSource, locatedInSource + length, literal.mark()) : literal;
    }

    private static Span nameSpan(String name, Span placeholder) {
        int offset = placeholder.text().indexOf(name);
        return offset < 0
                ? placeholder
                : new Span(
                        placeholder.file(),
                        placeholder.start() + offset,
                        placeholder.start() + offset + name.length(),
                        placeholder.mark());
    }

    private void skipSpaces() {
        while (Character.isWhitespace(peek())) {
            at++;
        }
    }

    private boolean atDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    private int peek() {
        return at < text.length() ? text.codePointAt(at) : -1;
    }

    private boolean eat(String expected) {
        boolean found = text.startsWith(expected, at);
        if (found) {
            at += expected.length();
        }
        return found;
    }
}
