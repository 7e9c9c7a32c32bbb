package org.rustlike.language;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.SourceFile;

/**
 * Reads the files of {@code mod} and {@code include!}, and the variables of {@code env!}, through a context, and so within its permissions. It notes what it
 * has read, since the checked program is good only for a context that would read the same.
 */
final class ModuleReader implements ModuleFiles {

    /** Something that the check asked of the context, and the answer that it got. */
    sealed interface Reading {}

    /** A file's bytes are in a buffer so that two readings compare by content; null if the file was not there. */
    private record FileReading(String name, @Nullable ByteBuffer bytes) implements Reading {
        static FileReading of(String name, byte @Nullable [] bytes) {
            return new FileReading(name, bytes == null ? null : ByteBuffer.wrap(bytes));
        }
    }

    private record VariableReading(String name, @Nullable String value) implements Reading {}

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
            readings.add(FileReading.of(name, bytes));
        }
    }

    @Override
    public @Nullable String variable(String name) {
        String value = lookUp(name);
        readings.add(new VariableReading(name, value));
        return value;
    }

    private @Nullable String lookUp(String variable) {
        Env context = env;
        return context == null ? null : context.getEnvironment().get(variable);
    }

    /** Gives what was read, and lets go of the context: the checked program keeps this reader, and outlives it. */
    List<Reading> finish() {
        env = null;
        return List.copyOf(readings);
    }

    /** Whether this context gets the same for each of these. It stops at the first that differs, as the names of the later ones may come from that. */
    boolean readsTheSame(List<Reading> earlier) {
        try {
            for (Reading reading : earlier) {
                Reading again =
                        switch (reading) {
                            case FileReading file -> FileReading.of(file.name, load(file.name));
                            case VariableReading variable -> new VariableReading(variable.name, lookUp(variable.name));
                        };
                if (!again.equals(reading)) {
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
                return stream.readNBytes(SourceFile.MAX_BYTES + 1);
            }
        } catch (SecurityException e) {
            throw new IOException("this context may not read files", e);
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new IOException("it is no valid path", e);
        }
    }
}
