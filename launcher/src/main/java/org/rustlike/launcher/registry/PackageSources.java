package org.rustlike.launcher.registry;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.launcher.manifest.CargoConfig;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ManifestReader;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.SourceId;
import org.rustlike.launcher.manifest.Summary;
import org.rustlike.launcher.manifest.Table;

/** All the places that packages come from, with the replacements that the configuration makes. */
public final class PackageSources {
    private static final String DEFAULT_INDEX = "https://index.crates.io/";

    /** What the lock file has already decided. */
    public interface Pins {
        boolean has(PackageId id);

        @Nullable
        String commitOf(SourceId.Git repository);
    }

    private final CargoConfig config;
    private final ManifestReader reader;
    private final Http http;
    private final boolean offline;
    private final Pins pins;
    private final Map<SourceId, PackageSource> sources = new HashMap<>();
    private final Map<List<Object>, List<Summary>> versions = new HashMap<>();
    private final Map<PackageId, Manifest> manifests = new HashMap<>();
    private boolean trustsCache = true;

    public PackageSources(CargoConfig config, ManifestReader reader, Progress progress, boolean offline, Pins pins) {
        this.config = config;
        this.reader = reader;
        this.http = new Http(config, progress);
        this.offline = offline || "true".equals(config.setting("offline", "net"));
        this.pins = pins;
    }

    /** From here on, asks the registries even about packages that the lock file has. Says whether that is a change. */
    public boolean refresh() {
        boolean changed = trustsCache && !offline;
        trustsCache = false;
        versions.clear();
        return changed;
    }

    public List<Summary> versionsOf(String name, SourceId source) {
        if (source instanceof SourceId.Local(Path folder)) {
            Summary summary = reader.packageIn(folder).summary();
            return summary.id().name().equals(name) ? List.of(summary) : List.of();
        }
        return versions.computeIfAbsent(
                List.of(name, source), key -> open(source).versionsOf(name));
    }

    /** The package's own manifest, which is fetched if need be. */
    public Manifest manifestOf(Summary summary) {
        return manifests.computeIfAbsent(
                summary.id(),
                id -> reader.packageIn(
                        id.source() instanceof SourceId.Local(Path folder)
                                ? folder
                                : open(id.source()).folderOf(summary)));
    }

    /** How a lock file names a source. */
    public String lockText(SourceId source) {
        String commit = !(source instanceof SourceId.Git git)
                ? null
                : open(source) instanceof GitSource fetched ? fetched.commit() : pins.commitOf(git);
        return source.text() + (commit == null ? "" : "#" + commit);
    }

    private PackageSource open(SourceId id) {
        return sources.computeIfAbsent(id, key -> replaced(id, nameOf(id), new HashSet<>()));
    }

    /** The name of the {@code [source]} table that is about a source; empty if there is none. */
    private String nameOf(SourceId id) {
        if (id.equals(SourceId.Registry.DEFAULT)) {
            return "crates-io";
        }
        for (Table file : config.files()) {
            for (String name : file.table("source").keys()) {
                Table table = file.table("source").table(name);
                if (table.has("replace-with")
                        && (id instanceof SourceId.Git git
                                ? git.url().equals(table.string("git"))
                                : id.equals(SourceId.Registry.at(table.string("registry", ""))))) {
                    return name;
                }
            }
        }
        return "";
    }

    private PackageSource replaced(SourceId id, String name, Set<String> passed) {
        Table replacing = config.having("replace-with", "source", name);
        if (replacing != null) {
            if (!passed.add(name)) {
                throw replacing.error("replace-with", "the source `" + name + "` is replaced by itself in the end");
            }
            return replaced(id, replacing.requiredString("replace-with"), passed);
        }
        if (passed.isEmpty()) {
            return id instanceof SourceId.Git git
                    ? new GitSource(git, pins.commitOf(git), http, offline, reader)
                    : registry(id, id.text());
        }
        Table directory = config.having("directory", "source", name);
        if (directory != null) {
            return new DirectorySource(
                    directory
                            .folder()
                            .resolve("..")
                            .normalize()
                            .resolve(directory.requiredString("directory"))
                            .normalize(),
                    id,
                    reader);
        }
        Table registry = config.having("registry", "source", name);
        SourceId named = config.registry(name);
        if (registry == null && named == null) {
            throw new ProjectError("the source `" + name
                    + "` replaces another, but no `.cargo/config.toml` gives it a `directory` or a `registry`");
        }
        return registry(
                id,
                registry != null
                        ? registry.requiredString("registry")
                        : Objects.requireNonNull(named).text());
    }

    private PackageSource registry(SourceId id, String index) {
        boolean isDefault = index.equals(SourceId.Registry.DEFAULT.text());
        if (!isDefault && !index.startsWith("sparse+")) {
            throw new ProjectError(
                    "RustLike reads only sparse registries, whose index starts with `sparse+`, and not " + index);
        }
        return new SparseRegistry(
                isDefault ? DEFAULT_INDEX : index.substring("sparse+".length()),
                id,
                http,
                offline,
                known -> (trustsCache || offline) && known.stream().anyMatch(summary -> pins.has(summary.id())));
    }
}
