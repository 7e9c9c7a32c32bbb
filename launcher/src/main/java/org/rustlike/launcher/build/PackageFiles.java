package org.rustlike.launcher.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.SourceFile;

/** The files and variables that a crate sees while it is checked. It notes which it has given out, for a bundle. */
final class PackageFiles implements ModuleFiles {
    private final Path base;
    private final Map<String, Path> aliases;
    private final Map<String, String> variables;
    final SortedMap<String, ByteBuffer> filesRead = new TreeMap<>();
    final SortedMap<String, String> variablesRead = new TreeMap<>();

    /** A name is a path from {@code base}, unless it starts with one of the {@code aliases} of other folders. */
    PackageFiles(Path base, Map<String, Path> aliases, Map<String, String> variables) {
        this.base = base;
        this.aliases = aliases;
        this.variables = variables;
    }

    @Override
    public byte @Nullable [] read(String name) throws IOException {
        int slash = name.indexOf('/', 1);
        Path folder = aliases.get(name.substring(0, Math.max(slash, 0)));
        try {
            Path file = folder != null ? folder.resolve(name.substring(slash + 1)) : base.resolve(name);
            if (!Files.isRegularFile(file)) {
                return null;
            }
            try (InputStream stream = Files.newInputStream(file)) {
                byte[] bytes = stream.readNBytes(SourceFile.MAX_BYTES + 1);
                filesRead.put(name, ByteBuffer.wrap(bytes));
                return bytes;
            }
        } catch (InvalidPathException wrong) {
            throw new IOException("it is no valid path", wrong);
        }
    }

    @Override
    public @Nullable String variable(String name) {
        String value = variables.get(name);
        if (value != null) {
            variablesRead.put(name, value);
        }
        return value;
    }
}
