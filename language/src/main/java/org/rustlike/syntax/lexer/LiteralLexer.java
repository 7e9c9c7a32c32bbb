package org.rustlike.syntax.lexer;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;

/** Reads one number, character or string, with its escapes and suffix. */
final class LiteralLexer {
    private static final Set<String> INTEGER_SUFFIXES =
            Set.of("i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize");

    /** More digits than this overflow {@code u128} in any base, and converting them would take quadratic time. */
    private static final int MAX_DIGITS = 129;

    private static final int MAX_RAW_STRING_HASHES = 255;

    private final Scanner in;
    private final Diagnostics diagnostics;
    private final int start;
    private boolean cString;

    LiteralLexer(Scanner in, Diagnostics diagnostics) {
        this.in = in;
        this.diagnostics = diagnostics;
        this.start = in.position();
    }

    static boolean startsLiteral(Scanner in) {
        int c = in.peek();
        return switch (c) {
            case '"' -> true;
            case '\'' -> !startsLifetime(in);
            case 'r' -> startsRawString(in, 1);
            case 'b' -> in.peek(1) == '\'' || startsPrefixedString(in);
            case 'c' -> in.file().origin().edition().isAtLeast(Edition.E2021) && startsPrefixedString(in);
            default -> Scanner.isDigit(c);
        };
    }

    private static boolean startsPrefixedString(Scanner in) {
        return in.peek(1) == '"' || (in.peek(1) == 'r' && startsRawString(in, 2));
    }

    private static boolean startsLifetime(Scanner in) {
        int ahead = 1;
        while (Scanner.isWordPart(in.peek(ahead))) {
            ahead += Character.charCount(in.peek(ahead));
        }
        return Scanner.isWordStart(in.peek(1)) && in.peek(ahead) != '\'';
    }

    private static boolean startsRawString(Scanner in, int from) {
        int ahead = from;
        while (in.peek(ahead) == '#') {
            ahead++;
        }
        return in.peek(ahead) == '"';
    }

    /** After a dot a number is a tuple's field, so {@code t.0.1} holds no float. */
    Literal literal(boolean afterDot) {
        if (Scanner.isDigit(in.peek())) {
            return number(afterDot);
        }
        Literal text = quoted();
        int suffixStart = in.position();
        if (Scanner.isWordStart(in.peek())) {
            in.skipWord();
        }
        return in.position() == suffixStart ? text : new Literal.BadSuffix(in.textFrom(suffixStart));
    }

    private Literal quoted() {
        cString = in.eat("c");
        boolean bytes = in.eat("b");
        if (in.eat("'")) {
            int value = character(bytes);
            return bytes ? new Literal.Byte(value) : new Literal.Char(value);
        }
        String value = in.eat("r") ? rawString(bytes) : string(bytes);
        if (cString && value.indexOf(0) >= 0) {
            report("a C string cannot hold a zero byte", start);
        }
        return cString ? new Literal.CStr(value) : bytes ? new Literal.ByteStr(value) : new Literal.Str(value);
    }

    /** A C string holds the UTF-8 of its characters, and the bytes of its hexadecimal escapes as they are. */
    private void append(StringBuilder value, int element, boolean isByte) {
        if (cString && !isByte) {
            value.append(new String(
                    Character.toString(element).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
        } else {
            value.appendCodePoint(element);
        }
    }

    private Literal number(boolean afterDot) {
        int radix = in.eat("0x") ? 16 : in.eat("0o") ? 8 : in.eat("0b") ? 2 : 10;
        int digitsStart = in.position();
        skipDigits(Math.max(radix, 10));
        boolean fractional = radix == 10 && !afterDot && skipFractionAndExponent();
        String digits = in.textFrom(digitsStart).replace("_", "");
        int suffixStart = in.position();
        in.skipWord();
        String suffix = in.position() == suffixStart ? null : in.textFrom(suffixStart);
        boolean floatSuffix = "f32".equals(suffix) || "f64".equals(suffix);
        if (suffix != null && !(floatSuffix ? radix == 10 : !fractional && INTEGER_SUFFIXES.contains(suffix))) {
            return new Literal.BadSuffix(suffix);
        }
        return fractional || floatSuffix
                ? new Literal.Float(digits, suffix)
                : new Literal.Int(integer(digits, radix), suffix);
    }

    private boolean skipFractionAndExponent() {
        int before = in.position();
        if (in.peek() == '.' && in.peek(1) != '.' && !Scanner.isWordStart(in.peek(1))) {
            in.skip(1);
            skipDigits(10);
        }
        if (in.peek() == 'e' || in.peek() == 'E') {
            int sign = in.peek(1) == '+' || in.peek(1) == '-' ? 1 : 0;
            int ahead = 1 + sign;
            while (in.peek(ahead) == '_') {
                ahead++;
            }
            if (Scanner.isDigit(in.peek(ahead))) {
                in.skip(ahead);
                skipDigits(10);
            }
        }
        return in.position() > before;
    }

    private void skipDigits(int radix) {
        while (in.peek() == '_' || digit(in.peek(), radix) >= 0) {
            in.skip(1);
        }
    }

    private static int digit(int c, int radix) {
        return c < 0x80 ? Character.digit(c, radix) : -1;
    }

    private BigInteger integer(String digits, int radix) {
        if (digits.isEmpty()) {
            diagnostics.report(Diagnostic.error("E0768", "this number has no digits", in.spanFrom(start)));
            return BigInteger.ZERO;
        }
        int first = 0;
        for (int at = 0; at < digits.length(); at++) {
            if (digit(digits.charAt(at), radix) < 0) {
                report("invalid digit for a base " + radix + " literal", start);
                return BigInteger.ZERO;
            }
            if (first == at && digits.charAt(at) == '0' && at + 1 < digits.length()) {
                first++;
            }
        }
        BigInteger value =
                new BigInteger(digits.substring(first, Math.min(digits.length(), first + MAX_DIGITS)), radix);
        if (value.bitLength() > 128) {
            report("integer literal is too large", start);
            return BigInteger.ZERO;
        }
        return value;
    }

    private int character(boolean bytes) {
        if (in.peek() == '\'') {
            in.skip(in.peek(1) == '\'' ? 2 : 1);
            report("a character literal cannot be empty or an unescaped `'`", start);
            return 0;
        }
        if (in.peek() == '\n' || in.peek() == '\t') {
            diagnostics.report(Diagnostic.error(null, "this character must be escaped", in.spanFrom(start)));
        }
        int value = element(bytes);
        if (in.eat("'")) {
            return value;
        }
        while (in.peek() != '\n' && in.peek() != Scanner.END) {
            if (in.next() == '\'') {
                diagnostics.report(
                        Diagnostic.error(null, "a character literal holds exactly one character", in.spanFrom(start))
                                .help("a string is written in double quotes"));
                return value;
            }
        }
        throw new SyntaxError(
                Diagnostic.error(bytes ? "E0763" : "E0762", "this character literal never ends", in.spanFrom(start)));
    }

    private String string(boolean bytes) {
        in.skip(1);
        StringBuilder value = new StringBuilder();
        while (!in.eat("\"")) {
            if (in.peek() == Scanner.END) {
                throw unterminated(bytes ? "E0766" : "E0765");
            }
            if (in.eat("\\\n") || in.eat("\\\r\n")) {
                while (in.peek() == ' ' || in.peek() == '\t' || in.peek() == '\n' || in.peek() == '\r') {
                    in.skip(1);
                }
            } else {
                boolean isByte = in.at("\\x");
                append(value, element(bytes), isByte);
            }
        }
        return value.toString();
    }

    private String rawString(boolean bytes) {
        StringBuilder closer = new StringBuilder("\"");
        while (in.eat("#")) {
            closer.append('#');
        }
        if (closer.length() > 1 + MAX_RAW_STRING_HASHES) {
            throw new SyntaxError(
                    "a raw string can have at most " + MAX_RAW_STRING_HASHES + " `#`", in.spanFrom(start));
        }
        in.skip(1);
        String closing = closer.toString();
        StringBuilder value = new StringBuilder();
        while (!in.eat(closing)) {
            if (in.peek() == Scanner.END) {
                throw unterminated("E0748");
            }
            append(value, plain(bytes), false);
        }
        return value.toString();
    }

    private SyntaxError unterminated(String code) {
        return new SyntaxError(Diagnostic.error(code, "this string never ends", new Span(in.file(), start, start + 1))
                .label("it starts here")
                .incompleteInput());
    }

    private int element(boolean bytes) {
        return in.peek() == '\\' ? escape(bytes) : plain(bytes);
    }

    private int plain(boolean bytes) {
        int at = in.position();
        int c = in.eat("\r\n") ? '\n' : in.next();
        if (c == '\r') {
            report("a lone carriage return must be written `\\r`", at);
        } else if (bytes && c >= 0x80) {
            report("a byte literal holds only ASCII characters", at);
            return '?';
        }
        return c;
    }

    private int escape(boolean bytes) {
        int at = in.position();
        in.skip(1);
        int c = in.next();
        int value =
                switch (c) {
                    case 'n' -> '\n';
                    case 'r' -> '\r';
                    case 't' -> '\t';
                    case '0' -> 0;
                    case '\\', '\'', '"' -> c;
                    case 'x' -> hexEscape(bytes || cString ? 0xFF : 0x7F);
                    case 'u' -> bytes ? -1 : unicodeEscape();
                    default -> -1;
                };
        if (value < 0 && c != Scanner.END) {
            diagnostics.report(Diagnostic.error(null, "invalid escape `" + in.textFrom(at) + "`", in.spanFrom(at))
                    .help("for a backslash itself write `\\\\`, or use a raw string: `r\"...\"`"));
        }
        return Math.max(value, 0);
    }

    private int hexEscape(int max) {
        int high = digit(in.peek(), 16);
        int low = digit(in.peek(1), 16);
        if (high < 0 || low < 0) {
            return -1;
        }
        in.skip(2);
        return high * 16 + low <= max ? high * 16 + low : -1;
    }

    private int unicodeEscape() {
        if (!in.eat("{")) {
            return -1;
        }
        int digitsStart = in.position();
        skipDigits(16);
        String digits = in.textFrom(digitsStart).replace("_", "");
        if (!in.eat("}") || digits.isEmpty() || digits.length() > 6) {
            return -1;
        }
        int value = Integer.parseInt(digits, 16);
        return value > Character.MAX_CODE_POINT
                        || (value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE)
                ? -1
                : value;
    }

    private void report(String message, int from) {
        diagnostics.report(Diagnostic.error(null, message, in.spanFrom(from)));
    }
}
