package org.rustlike.launcher.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.rustlike.launcher.manifest.ProjectError;

/** Unpacks a {@code .crate} file, which is a tar archive under gzip with everything in one folder. */
final class CrateArchive {
    private static final long MAX_UNPACKED_BYTES = 512L << 20;
    private static final int MAX_FILES = 100_000;

    private CrateArchive() {}

    /** Refuses links, and any path that leaves the archive's folder {@code top}. */
    static void unpack(byte[] archive, String top, Path folder) throws IOException {
        long bytes = 0;
        int files = 0;
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new GZIPInputStream(new ByteArrayInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                List<String> parts = List.of(entry.getName().split("[/\\\\]+", -1));
                boolean special = entry.isSymbolicLink()
                        || entry.isLink()
                        || entry.isCharacterDevice()
                        || entry.isBlockDevice()
                        || entry.isFIFO();
                if (special
                        || !parts.getFirst().equals(top)
                        || parts.contains("..")
                        || entry.getName().contains("\0")) {
                    throw new ProjectError("the archive of `" + top + "` is refused: `" + entry.getName()
                            + (special ? "` is a link or a device" : "` lies outside its folder"));
                }
                bytes += entry.getRealSize();
                if (bytes > MAX_UNPACKED_BYTES || ++files > MAX_FILES) {
                    throw new ProjectError(
                            "the archive of `" + top + "` is refused: it has more than 512 MiB or 100,000 files");
                }
                if (!entry.isDirectory() && parts.size() > 1) {
                    Path file = folder.resolve(String.join("/", parts.subList(1, parts.size())));
                    Files.createDirectories(file.getParent());
                    Files.copy(tar, file, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
