package org.rustlike.language;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.syntax.lexer.SourceDecoder;

/**
 * Reads the files of {@code mod name;} through a context's file system, and so within its permissions. It notes what it
 * has read, since the checked program is good only for a context that would read the same.
 */
final class ModuleReader implements ModuleFiles {
    /** A file that was asked for, and its bytes if it was there. */
    static final class Reading {
        private final String name;
        private final byte @Nullable [] bytes;

        private Reading(String name, byte @Nullable [] bytes) {
            this.name = name;
            this.bytes = bytes;
        }
    }

    private final Source source;
    private final List<Reading> readings = new ArrayList<>();
    private volatile @Nullable Env env;

    ModuleReader(Env env, Source source) {
        this.env = env;
        this.source = source;
    }

    @Override
    public byte @Nullable [] read(String name) throws IOException {
        byte[] bytes = null;
        try {
            bytes = load(name);
            return bytes;
        } finally {
            readings.add(new Reading(name, bytes));
        }
    }

    /** Gives what was read, and lets go of the context: the checked program keeps this reader, and outlives it. */
    List<Reading> finish() {
        env = null;
        return List.copyOf(readings);
    }

    /** Whether this context gets the same for each of these files. It stops at the first that differs, as the names of the later ones may come from that. */
    boolean readsTheSame(List<Reading> earlier) {
        try {
            for (Reading reading : earlier) {
                if (!Arrays.equals(load(reading.name), reading.bytes)) {
                    return false;
                }
            }
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    private byte @Nullable [] load(String name) throws IOException {
        Env context = env;
        if (context == null) {
            throw new IOException("files are read only while a source is checked");
        }
        try {
            // A source that was built from a file is named without its folder.
            boolean besideSource = source.getPath() != null && !source.getName().contains("/");
            TruffleFile file = besideSource
                    ? context.getPublicTruffleFile(source.getPath()).resolveSibling(name)
                    : context.getPublicTruffleFile(name);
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
