package org.rustlike.diagnostics;

/** How source characters look on a terminal. */
final class DisplayText {
    /** Pairs of first and last code points that take two columns. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60,
        0xFFE0, 0xFFE6, 0x20000, 0x3FFFD
    };

    private DisplayText() {}

    /** The text with tabs as four spaces, and with every character that could steer a terminal escaped. */
    static String visible(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '\t') {
                out.append("    ");
            } else if (c != '\n' && isControl(c)) {
                out.append("\\u{").append(Integer.toHexString(c)).append('}');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** Control characters, and those that reorder the text around them. */
    static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** The columns that {@link #visible} of the text takes. */
    static int width(String text) {
        return visible(text).codePoints().map(DisplayText::width).sum();
    }

    private static int width(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int at = 0; at < WIDE.length; at += 2) {
            if (c >= WIDE[at] && c <= WIDE[at + 1]) {
                return 2;
            }
        }
        return Character.isEmojiPresentation(c) ? 2 : 1;
    }
}
