package org.rustlike.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named source text. Two files are the same only if they are the same object. */
public final class SourceFile {
    /** The size limit of one source file. */
    public static final int MAX_BYTES = 16 << 20;

    private final String name;
    private final String text;
    private final Origin origin;
    private volatile int @Nullable [] lineStarts;

    public SourceFile(String name, String text) {
        this(name, text, Origin.USER);
    }

    public SourceFile(String name, String text, Origin origin) {
        this.name = name;
        this.text = text;
        this.origin = origin;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Origin origin() {
        return origin;
    }

    public boolean mayUseIntrinsics() {
        return origin.privileges().contains(Privilege.INTRINSICS);
    }

    public boolean isTrusted() {
        return origin.privileges().contains(Privilege.TRUSTED);
    }

    public boolean isInternal() {
        return origin.privileges().contains(Privilege.INTERNAL);
    }

    /** The 1-based line that holds the UTF-16 offset. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The 1-based column of the UTF-16 offset, counted in characters. */
    public int column(int offset) {
        int start = lineStart(line(offset));
        return offset <= start ? 1 : text.codePointCount(start, Math.min(offset, text.length())) + 1;
    }

    public int lineCount() {
        return lineStarts().length;
    }

    /** The offset of a 1-based line's first character; a byte-order mark is not part of the first line. */
    public int lineStart(int line) {
        return line == 1 && text.startsWith("\uFEFF") ? 1 : lineStarts()[line - 1];
    }

    /** The text of a 1-based line, without its line ending. */
    public String lineText(int line) {
        int start = lineStart(line);
        int end = line < lineCount() ? lineStarts()[line] - 1 : text.length();
        if (end > start && text.charAt(end - 1) == '\r') {
            end--;
        }
        return text.substring(start, end);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = new int[64];
            int count = 1;
            for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = at + 1;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }

    @Override
    public String toString() {
        return name;
    }
}
