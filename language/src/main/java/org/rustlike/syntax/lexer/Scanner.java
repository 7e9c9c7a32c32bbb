package org.rustlike.syntax.lexer;

import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/** A position in a stretch of source text, and the character classes of Rust's lexical grammar. */
public final class Scanner {
    static final int END = -1;
    private static final int MAX_INDENTATION = 1000;

    private final SourceFile file;
    private final String text;
    private final int end;
    private int position;

    Scanner(SourceFile file, int start, int end) {
        this.file = file;
        this.text = file.text();
        this.position = start;
        this.end = end;
    }

    SourceFile file() {
        return file;
    }

    int position() {
        return position;
    }

    int peek() {
        return peek(0);
    }

    /** The character that starts {@code ahead} UTF-16 units from here. */
    int peek(int ahead) {
        return position + ahead < end ? text.codePointAt(position + ahead) : END;
    }

    int next() {
        int c = peek();
        if (c != END) {
            position += Character.charCount(c);
        }
        return c;
    }

    void skip(int units) {
        position += units;
    }

    /** Goes to the end of the line that holds {@code offset}. */
    void skipLineAt(int offset) {
        position = offset;
        skipLine();
    }

    /** How far the line that holds {@code offset} is indented, or -1 if {@code onlyIfFirst} and something stands before it there. */
    int indentationAt(int offset, boolean onlyIfFirst) {
        int lineStart = file.lineStart(file.line(offset));
        int first = lineStart;
        while (first < offset && first - lineStart < MAX_INDENTATION && isSpace(text.charAt(first))) {
            first++;
        }
        return onlyIfFirst && first < offset ? -1 : first - lineStart;
    }

    boolean at(String prefix) {
        return text.startsWith(prefix, position);
    }

    boolean eat(String prefix) {
        boolean found = at(prefix);
        if (found) {
            position += prefix.length();
        }
        return found;
    }

    void skipLine() {
        int newline = text.indexOf('\n', position);
        position = newline < 0 ? end : newline;
    }

    /** Skips the characters of an identifier, and says whether all were ASCII. */
    boolean skipWord() {
        boolean ascii = true;
        while (isWordPart(peek())) {
            ascii &= next() < 0x80;
        }
        return ascii;
    }

    /** Skips a balanced pair of braces in the library, which has neither raw strings nor block comments. */
    void skipBraces() {
        int depth = 0;
        do {
            switch (text.charAt(position++)) {
                case '{' -> depth++;
                case '}' -> depth--;
                case '"' -> skipQuoted('"');
                case '\'' -> {
                    if (peek() == '\\' || peek(Character.charCount(peek())) == '\'') {
                        skipQuoted('\'');
                    }
                }
                case '/' -> {
                    if (peek() == '/') {
                        skipLine();
                    }
                }
                default -> {}
            }
        } while (depth > 0);
    }

    private void skipQuoted(char quote) {
        for (char c = text.charAt(position++); c != quote; c = text.charAt(position++)) {
            if (c == '\\') {
                position++;
            }
        }
    }

    Span spanFrom(int start) {
        return new Span(file, start, position);
    }

    String textFrom(int start) {
        return text.substring(start, position);
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isWordStart(int c) {
        return c < 0x80
                ? (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'
                : Character.isUnicodeIdentifierStart(c);
    }

    static boolean isWordPart(int c) {
        return c < 0x80
                ? isWordStart(c) || isDigit(c)
                : Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }

    static boolean isSpace(int c) {
        return c == ' '
                || (c >= '\t' && c <= '\r')
                || (c >= 0x85 && (c == 0x85 || c == 0x200E || c == 0x200F || c == 0x2028 || c == 0x2029));
    }
}
