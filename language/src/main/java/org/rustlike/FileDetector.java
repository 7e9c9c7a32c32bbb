package org.rustlike;

import com.oracle.truffle.api.TruffleFile;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the dialect of a file by its name. */
public final class FileDetector implements TruffleFile.FileTypeDetector {
    @Override
    public @Nullable String findMimeType(TruffleFile file) {
        String name = String.valueOf(file.getName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".rs")) {
            return RustLikeLanguage.RUST_MIME_TYPE;
        }
        return name.endsWith(".rl") || name.endsWith(".rustlike") ? RustLikeLanguage.SCRIPT_MIME_TYPE : null;
    }

    @Override
    public @Nullable Charset findEncoding(TruffleFile file) {
        return null;
    }
}
