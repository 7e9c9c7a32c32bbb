package org.rustlike;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.syntax.lexer.SourceDecoder;

/** Reads the files of {@code mod name;} through a context's file system, and so within its permissions. */
record ModuleReader(Env env, Source source) implements ModuleFiles {
    @Override
    public byte @Nullable [] read(String name) throws IOException {
        try {
            // A source that was built from a file is named without its folder.
            boolean besideSource = source.getPath() != null && !source.getName().contains("/");
            TruffleFile file = besideSource
                    ? env.getPublicTruffleFile(source.getPath()).resolveSibling(name)
                    : env.getPublicTruffleFile(name);
            if (!file.isRegularFile()) {
                return null;
            }
            try (InputStream stream = file.newInputStream()) {
                return stream.readNBytes(SourceDecoder.MAX_BYTES + 1);
            }
        } catch (SecurityException e) {
            throw new IOException("this context may not read files", e);
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new IOException("it is no valid path", e);
        }
    }
}
