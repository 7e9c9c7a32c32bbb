package org.rustlike.launcher.registry;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.rustlike.launcher.manifest.Folders;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ManifestReader;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.SourceId;
import org.rustlike.launcher.manifest.Summary;

/** A folder with a folder for each package, as {@code cargo vendor} or Debian makes. It stands in for {@code id}. */
record DirectorySource(Path folder, SourceId id, ManifestReader reader) implements PackageSource {
    private static final String CHECKSUMS = ".cargo-checksum.json";

    /** A package's folder may have any name. Reading every manifest is slow, so that is left for when the usual names fail. */
    private List<Manifest> named(String name) {
        if (!Files.isDirectory(folder)) {
            throw new ProjectError("the directory source `" + folder + "` is no folder");
        }
        List<Manifest> likely = packages(name, Pattern.quote(name) + "(-\\d+\\..*)?");
        return likely.isEmpty() ? packages(name, "[^.].*") : likely;
    }

    private List<Manifest> packages(String name, String folderName) {
        return Folders.list(folder).stream()
                .filter(entry -> entry.getFileName().toString().matches(folderName)
                        && Files.isRegularFile(entry.resolve(Manifest.FILE))
                        && name.equals(reader.table(entry).table("package").string("name")))
                .map(reader::packageIn)
                .toList();
    }

    @Override
    public List<Summary> versionsOf(String name) {
        return named(name).stream()
                .map(manifest -> manifest.summary().from(id, Json.string(checksums(manifest.folder()), "package")))
                .toList();
    }

    private static JsonObject checksums(Path folder) {
        try {
            return Json.object(
                    Files.readString(folder.resolve(CHECKSUMS)),
                    folder.resolve(CHECKSUMS).toString());
        } catch (IOException failure) {
            throw ProjectError.of("read `" + folder.resolve(CHECKSUMS) + "`", failure);
        }
    }

    @Override
    public Path folderOf(Summary summary) {
        Path found = named(summary.id().name()).stream()
                .filter(manifest -> manifest.id().version().equals(summary.id().version()))
                .findFirst()
                .orElseThrow()
                .folder();
        JsonObject files = Json.table(checksums(found), "files");
        for (String file : files.keySet()) {
            try {
                if (!Folders.sha256(Files.readAllBytes(found.resolve(file))).equals(Json.string(files, file))) {
                    throw new ProjectError(
                            "`" + found.resolve(file) + "` has changed: it does not have the checksum in `" + CHECKSUMS
                                    + "`\nhelp: to change a vendored package, copy it and use `[patch]`");
                }
            } catch (IOException failure) {
                throw ProjectError.of("read `" + found.resolve(file) + "`", failure);
            }
        }
        return found;
    }
}
