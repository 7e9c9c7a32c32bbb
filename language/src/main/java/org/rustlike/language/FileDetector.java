package org.rustlike.language;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.lexer.SourceDecoder;

/** Tells the dialect of a host's file by its name, and its encoding as {@code rlk} would. */
public final class FileDetector implements TruffleFile.FileTypeDetector {
    @Override
    public @Nullable String findMimeType(TruffleFile file) {
        String name = String.valueOf(file.getName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".rs")) {
            return RustLikeLanguage.RUST_MIME_TYPE;
        }
        return name.endsWith(".rl") || name.endsWith(".rustlike") ? RustLikeLanguage.SCRIPT_MIME_TYPE : null;
    }

    /** Truffle would read any file as UTF-8, and silently replace what is not. */
    @Override
    public Charset findEncoding(TruffleFile file) throws IOException {
        byte[] bytes;
        try (InputStream stream = file.newInputStream()) {
            bytes = stream.readNBytes(SourceFile.MAX_BYTES + 1);
        }
        Diagnostics problems = new Diagnostics();
        if (SourceDecoder.decode(file.getPath(), bytes, problems) == null) {
            // Truffle takes an IOException here for "no opinion".
            throw new IllegalArgumentException(new TextRenderer(false).render(problems.all()));
        }
        return SourceDecoder.charsetOf(bytes);
    }
}
