package org.rustlike.runtime.algorithm;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Locale;

/** The character classes that Java has no one method for, and changes of case in linear time. */
public final class Unicode {
    private static final int PIECE = 256;
    private static final String PUNCTUATION_WITHIN_WORDS =
            "'.:\u00B7\u0387\u055F\u05F4\u2018\u2019\u2024\u2027\uFE13\uFE52\uFE55\uFF07\uFF0E\uFF1A";

    private Unicode() {}

    public static boolean isNumeric(int character) {
        int type = Character.getType(character);
        return type == Character.DECIMAL_DIGIT_NUMBER
                || type == Character.LETTER_NUMBER
                || type == Character.OTHER_NUMBER;
    }

    /** Whether {@code {:?}} shows the character itself, and not an escape. */
    public static boolean isPrintable(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK -> false;
            case Character.SPACE_SEPARATOR -> character == ' ';
            default -> true;
        };
    }

    /** Java's own conversion copies all that it has made at each character that grows, so it gets short pieces. */
    public static String toUpperCase(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int start = 0; start < text.length(); ) {
            int end = pieceEnd(text, start);
            result.append(text.substring(start, end).toUpperCase(Locale.ROOT));
            start = end;
        }
        return result.toString();
    }

    /** As {@link #toUpperCase}. A capital sigma depends on its neighbours, which may lie in other pieces, so it is done here. */
    public static String toLowerCase(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int start = 0; start < text.length(); ) {
            int end = pieceEnd(text, start);
            char[] piece = text.substring(start, end).toCharArray();
            for (int i = 0; i < piece.length; i++) {
                if (piece[i] == 'Σ') {
                    piece[i] = isCasedBefore(text, start + i) && !isCasedFrom(text, start + i + 1) ? 'ς' : 'σ';
                }
            }
            result.append(new String(piece).toLowerCase(Locale.ROOT));
            start = end;
        }
        return result.toString();
    }

    private static int pieceEnd(String text, int start) {
        TruffleSafepoint.poll(null);
        int end = start + Math.min(PIECE, text.length() - start);
        return Character.isHighSurrogate(text.charAt(end - 1)) ? end + 1 : end;
    }

    private static boolean isCasedBefore(String text, int end) {
        int at = end;
        while (at > 0 && isCaseIgnorable(text.codePointBefore(at))) {
            at = text.offsetByCodePoints(at, -1);
        }
        return at > 0 && isCased(text.codePointBefore(at));
    }

    private static boolean isCasedFrom(String text, int start) {
        int at = start;
        while (at < text.length() && isCaseIgnorable(text.codePointAt(at))) {
            at = text.offsetByCodePoints(at, 1);
        }
        return at < text.length() && isCased(text.codePointAt(at));
    }

    private static boolean isCased(int character) {
        return Character.isLowerCase(character) || Character.isUpperCase(character) || Character.isTitleCase(character);
    }

    private static boolean isCaseIgnorable(int character) {
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.MODIFIER_LETTER,
                    Character.MODIFIER_SYMBOL -> true;
            default -> PUNCTUATION_WITHIN_WORDS.indexOf(character) >= 0;
        };
    }
}
