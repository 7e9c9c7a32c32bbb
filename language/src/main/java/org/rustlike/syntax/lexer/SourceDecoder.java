package org.rustlike.syntax.lexer;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Origin;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/** Turns a file's bytes into source text: UTF-8, or UTF-16 with a byte-order mark. */
public final class SourceDecoder {

    private SourceDecoder() {}

    /** The decoded file, or null after reporting why there is none. */
    public static @Nullable SourceFile decode(String name, byte[] bytes, Diagnostics diagnostics) {
        return decode(name, bytes, Origin.USER, diagnostics);
    }

    public static @Nullable SourceFile decode(String name, byte[] bytes, Origin origin, Diagnostics diagnostics) {
        if (bytes.length > SourceFile.MAX_BYTES) {
            diagnostics.report(tooLarge(name));
            return null;
        }
        Charset charset = charsetOf(bytes);
        boolean utf8 = charset.equals(StandardCharsets.UTF_8);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(input, output, true);
        if (!result.isError() && !(utf8 && looksLikeUnmarkedUtf16(bytes))) {
            return new SourceFile(name, output.flip().toString(), origin);
        }
        if (utf8 && hasZeroByte(bytes)) {
            diagnostics.report(Diagnostic.error(null, "`" + name + "` is a binary file, not source text", nowhere(name))
                    .note("source must be UTF-8, or UTF-16 that starts with a byte-order mark"));
            return null;
        }
        SourceFile lossy = new SourceFile(name, new String(bytes, charset));
        Span span = new Span(lossy, output.position(), output.position() + 1);
        diagnostics.report(Diagnostic.error(null, "`" + name + "` is not " + (utf8 ? "UTF-8" : "valid UTF-16"), span)
                .label(String.format("byte 0x%02X does not belong to a character here", bytes[input.position()]))
                .help("save the file as UTF-8"));
        return null;
    }

    static Diagnostic tooLarge(String name) {
        return Diagnostic.error(
                null, "`" + name + "` is too large: the limit for a source file is 16 MiB", nowhere(name));
    }

    private static Span nowhere(String name) {
        return new Span(new SourceFile(name, ""), 0, 0);
    }

    /** What a file's first bytes say that it is in. */
    public static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        return switch (mark) {
            case 0xFFFE -> StandardCharsets.UTF_16LE;
            case 0xFEFF -> StandardCharsets.UTF_16BE;
            default -> StandardCharsets.UTF_8;
        };
    }

    private static boolean looksLikeUnmarkedUtf16(byte[] bytes) {
        return bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0);
    }

    private static boolean hasZeroByte(byte[] bytes) {
        for (byte value : bytes) {
            if (value == 0) {
                return true;
            }
        }
        return false;
    }
}
