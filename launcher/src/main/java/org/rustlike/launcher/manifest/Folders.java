package org.rustlike.launcher.manifest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** File operations whose failures are a {@link ProjectError}, and that leave nothing half done. */
public final class Folders {
    private Folders() {}

    /** What is in a folder, by name; nothing if it is no folder. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException failure) {
            throw ProjectError.of("list `" + folder + "`", failure);
        }
    }

    /** Writes beside the file and then moves, so that a reader finds the old content or the new. */
    public static void replace(Path file, byte[] content) {
        Path draft = draftFor(file);
        try {
            try {
                Files.createDirectories(draft.getParent());
                Files.write(
                        draft,
                        content,
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.SYNC);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw ProjectError.of("write `" + file + "`", failure);
        }
    }

    /** Fills an empty folder. */
    @FunctionalInterface
    public interface Filler {
        void fill(Path folder) throws IOException;
    }

    /** Makes a folder unless it is there. It appears whole or not at all, also if another process makes it at the same time. */
    public static Path once(Path folder, Filler filler) {
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Path draft = draftFor(folder);
        try {
            filler.fill(Files.createDirectories(draft));
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            if (!Files.isDirectory(folder)) {
                throw ProjectError.of("make `" + folder + "`", failure);
            }
        } finally {
            delete(draft);
        }
        return folder;
    }

    private static Path draftFor(Path path) {
        return path.toAbsolutePath()
                .resolveSibling(
                        "." + path.getFileName() + "." + ProcessHandle.current().pid() + "." + System.nanoTime());
    }

    private static void delete(Path path) {
        if (!Files.isSymbolicLink(path)) {
            list(path).forEach(Folders::delete);
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException failure) {
            throw ProjectError.of("remove `" + path + "`", failure);
        }
    }

    public static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /** A short name for a folder that stands for {@code text}. */
    public static String shortHash(String text) {
        return sha256(text.getBytes(StandardCharsets.UTF_8)).substring(0, 16);
    }
}
