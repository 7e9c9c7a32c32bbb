package org.rustlike.launcher.manifest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Edition;

/** The packages that are resolved together. A package without a workspace is one by itself.
 *
 * @param root the manifest that has the profiles and the patches
 * @param defaults the members that a command is about if it names none
 */
public record Workspace(
        Table root,
        Path lockFile,
        List<Manifest> members,
        List<Manifest> defaults,
        Map<SourceId, List<Dependency>> patches,
        int resolver) {
    /** The manifest in this folder or the nearest above it; null if there is none. */
    public static @Nullable Path findManifest(Path folder) {
        for (Path at = folder; at != null; at = at.getParent()) {
            if (Files.isRegularFile(at.resolve(Manifest.FILE))) {
                return at.resolve(Manifest.FILE);
            }
        }
        return null;
    }

    /** The workspace of the manifest in {@code folder}. */
    public static Workspace around(Path folder, ManifestReader reader, CargoConfig config) {
        Table start = reader.table(folder);
        Table root = Objects.requireNonNullElse(reader.workspaceOf(start), start);
        Table section = root.table("workspace");
        Set<Path> folders = new LinkedHashSet<>();
        if (root.has("package") || !root.has("workspace")) {
            folders.add(root.folder());
        }
        folders.addAll(expand(section, "members"));
        List<Manifest> members =
                new ArrayList<>(folders.stream().map(reader::packageIn).toList());
        for (int i = 0; root.has("workspace") && i < members.size(); i++) {
            for (Dependency dependency : members.get(i).summary().dependencies()) {
                if (dependency.source() instanceof SourceId.Local(Path path)
                        && path.startsWith(root.folder())
                        && Files.isRegularFile(path.resolve(Manifest.FILE))
                        && !isExcluded(section, path)
                        && folders.add(path)) {
                    members.add(reader.packageIn(path));
                }
            }
        }
        if (start != root && !folders.contains(folder)) {
            throw root.error(
                    "workspace",
                    "the package in `" + folder
                            + "` lies in this workspace, but is neither among its `members` nor in its `exclude`");
        }
        List<Path> chosen = start == root && section.has("default-members")
                ? expand(section, "default-members")
                : folders.contains(folder) ? List.of(folder) : List.copyOf(folders);
        return new Workspace(
                root,
                root.folder().resolve("Cargo.lock"),
                members,
                chosen.stream().map(reader::packageIn).toList(),
                patches(root, reader, config),
                resolver(
                        root,
                        folders.contains(root.folder())
                                ? reader.packageIn(root.folder()).edition()
                                : Edition.E2015));
    }

    /** The workspace of a lone file. Its lock file lies in the cache, so that nothing is written beside it. */
    public static Workspace ofScript(Table root, Manifest script, ManifestReader reader, CargoConfig config) {
        Path lock = config.cache()
                .resolve("scripts")
                .resolve(Folders.shortHash(script.id().source().toString()))
                .resolve("Cargo.lock");
        return new Workspace(
                root,
                lock,
                List.of(script),
                List.of(script),
                patches(root, reader, config),
                resolver(root, script.edition()));
    }

    /** Where build scripts leave their output. */
    public Path buildFolder() {
        return lockFile.resolveSibling("target").resolve("rlk");
    }

    public boolean isMember(PackageId id) {
        return members.stream().anyMatch(member -> member.id().equals(id));
    }

    private static int resolver(Table root, Edition edition) {
        Table holder = root.table(root.table("workspace").has("resolver") ? "workspace" : "package");
        String version =
                holder.string("resolver", edition == Edition.E2024 ? "3" : edition == Edition.E2021 ? "2" : "1");
        if (!version.matches("[123]")) {
            throw holder.error("resolver", "`resolver` must be \"1\", \"2\" or \"3\"");
        }
        return Integer.parseInt(version);
    }

    private static boolean isExcluded(Table section, Path folder) {
        return section.strings("exclude").stream()
                .anyMatch(
                        path -> folder.startsWith(section.folder().resolve(path).normalize()));
    }

    /** The folders that a list of paths with wildcards names. */
    private static List<Path> expand(Table section, String key) {
        List<Path> all = new ArrayList<>();
        for (String pattern : section.strings(key)) {
            List<Path> found = List.of(section.folder());
            for (String part : pattern.split("/", -1)) {
                found = found.stream()
                        .flatMap(folder -> part.matches(".*[*?\\[].*")
                                ? Folders.list(folder).stream()
                                        .filter(entry -> Files.isDirectory(entry)
                                                && entry.getFileSystem()
                                                        .getPathMatcher("glob:" + part)
                                                        .matches(entry.getFileName())
                                                && !isExcluded(section, entry))
                                : Stream.of(folder.resolve(part).normalize()))
                        .toList();
            }
            for (Path folder : found) {
                if (!Files.isRegularFile(folder.resolve(Manifest.FILE))) {
                    throw section.error(key, "the member `" + folder + "` has no `Cargo.toml`");
                }
                all.add(folder);
            }
        }
        return all;
    }

    private static Map<SourceId, List<Dependency>> patches(Table root, ManifestReader reader, CargoConfig config) {
        Map<SourceId, List<Dependency>> patches = new HashMap<>();
        Table all = root.table("patch");
        for (String key : all.keys()) {
            List<Dependency> entries = all.table(key).keys().stream()
                    .map(name -> reader.dependency(all.table(key), name))
                    .toList();
            patches.put(
                    key.contains("://")
                            ? new SourceId.Git(key, "")
                            : Objects.requireNonNullElse(config.registry(key), SourceId.Registry.at(key)),
                    entries);
            if (key.contains("://")) {
                patches.put(SourceId.Registry.at(key), entries);
            }
        }
        return patches;
    }
}
