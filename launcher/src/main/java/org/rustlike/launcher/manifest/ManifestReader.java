package org.rustlike.launcher.manifest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.limits.Settings;
import org.rustlike.source.Edition;

/** Reads packages' manifests, each once, with what they inherit from their workspace. */
public final class ManifestReader {
    private static final List<String> DETAILS =
            List.of("description", "homepage", "repository", "license", "license-file", "readme", "rust-version");
    private static final Map<String, Dependency.Kind> DEPENDENCY_TABLES = new TreeMap<>(Map.of(
            "dependencies",
            Dependency.Kind.NORMAL,
            "dev-dependencies",
            Dependency.Kind.DEVELOPMENT,
            "build-dependencies",
            Dependency.Kind.BUILD));

    private final CargoConfig config;
    private final Map<Path, Table> tables = new HashMap<>();
    private final Map<Path, Manifest> packages = new HashMap<>();

    public ManifestReader(CargoConfig config) {
        this.config = config;
    }

    public Table table(Path folder) {
        return tables.computeIfAbsent(folder, key -> Table.read(folder.resolve(Manifest.FILE)));
    }

    public Manifest packageIn(Path folder) {
        return packages.computeIfAbsent(folder, key -> read(table(folder)));
    }

    /** The manifest with the {@code [workspace]} that a package belongs to; null if it has none. */
    @Nullable
    Table workspaceOf(Table manifest) {
        if (manifest.has("workspace")) {
            return manifest;
        }
        String given = manifest.table("package").string("workspace");
        if (given != null) {
            return table(manifest.folder().resolve(given).normalize());
        }
        for (Path at = manifest.folder().getParent(); at != null; at = at.getParent()) {
            Path folder = at;
            if (Files.isRegularFile(at.resolve(Manifest.FILE))
                    && table(at).has("workspace")
                    && table(at).table("workspace").strings("exclude").stream()
                            .noneMatch(path -> manifest.folder()
                                    .startsWith(folder.resolve(path).normalize()))) {
                return table(at);
            }
        }
        return null;
    }

    static Edition edition(String year) {
        return Edition.ofYear(Settings.edition(year));
    }

    private Manifest read(Table manifest) {
        Table details = manifest.table(manifest.has("project") ? "project" : "package");
        if (!manifest.has("package") && !manifest.has("project")) {
            throw manifest.error("package", "this manifest has no `[package]`");
        }
        String name = details.requiredString("name");
        if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_-]*")) {
            throw details.error("name", "`" + name + "` is no name for a package");
        }
        Edition edition = holder(manifest, details, "edition").parsed("edition", "2015", ManifestReader::edition);
        List<Target> targets = new TargetFinder(manifest, details, name, edition).all();
        return describe(manifest, name, edition, targets, new SourceId.Local(manifest.folder()));
    }

    /** The package of a lone file, whose manifest may leave out all but its dependencies. */
    public Manifest ofScript(Table manifest, Path file, Edition otherwise) {
        Table details = manifest.table("package");
        String name = details.string(
                "name",
                file.getFileName().toString().replaceFirst("\\.[^.]*$", "").replaceAll("[^\\w-]", "-"));
        Edition edition = details.parsed("edition", otherwise.year(), ManifestReader::edition);
        return describe(
                manifest,
                name,
                edition,
                List.of(Target.plain(Target.Kind.BIN, name, file, edition)),
                new SourceId.Local(file));
    }

    private Manifest describe(Table manifest, String name, Edition edition, List<Target> targets, SourceId source) {
        Table details = manifest.table(manifest.has("project") ? "project" : "package");
        Map<String, String> texts = new TreeMap<>();
        for (String key : DETAILS) {
            texts.put(key, holder(manifest, details, key).value(key) instanceof String text ? text : "");
        }
        texts.put(
                "authors", String.join(":", holder(manifest, details, "authors").strings("authors")));
        Map<String, List<String>> features = new TreeMap<>();
        manifest.table("features")
                .keys()
                .forEach(feature ->
                        features.put(feature, manifest.table("features").strings(feature)));
        Summary summary = new Summary(
                new PackageId(
                        name, holder(manifest, details, "version").parsed("version", "0.0.0", Version::parse), source),
                dependencies(manifest),
                features,
                details.string("links"),
                null,
                false,
                details.has("rust-version")
                        ? holder(manifest, details, "rust-version").parsed("rust-version", "", Version::parsePartial)
                        : null);
        checkFeatures(summary, manifest.table("features"));
        return new Manifest(manifest.folder(), summary, edition, targets, details.string("default-run"), texts);
    }

    private static void checkFeatures(Summary summary, Table written) {
        summary.features().forEach((feature, values) -> {
            for (String value : values) {
                boolean known =
                        switch (FeatureValue.parse(value)) {
                            case FeatureValue.Own own -> summary.features().containsKey(own.feature());
                            case FeatureValue.Enables enables -> summary.hasOptional(enables.dependency());
                            case FeatureValue.Forwarded forwarded ->
                                summary.dependencies().stream()
                                        .anyMatch(
                                                dependency -> dependency.name().equals(forwarded.dependency()));
                        };
                if (!known) {
                    throw written.error(
                            feature,
                            "the feature `" + feature + "` includes `" + value
                                    + "`, which names no feature or dependency that it could");
                }
            }
        });
    }

    /** The table that has a field's value: the package's, or for {@code key.workspace = true} the workspace's. */
    private Table holder(Table manifest, Table details, String key) {
        return details.isTable(key) && details.table(key).flag("workspace", false)
                ? inherited(manifest, "package", details, key)
                : details;
    }

    private Table inherited(Table manifest, String section, Table asking, String key) {
        Table root = workspaceOf(manifest);
        Table shared = root == null ? null : root.table("workspace").table(section);
        if (shared == null || !shared.has(key)) {
            throw asking.error(key, "`" + key + "` cannot be inherited: no `[workspace." + section + "]` has it");
        }
        return shared;
    }

    private List<Dependency> dependencies(Table manifest) {
        List<Dependency> all = new ArrayList<>();
        addDependencies(manifest, manifest, null, all);
        manifest.table("target")
                .keys()
                .forEach(platform ->
                        addDependencies(manifest, manifest.table("target").table(platform), platform, all));
        return all;
    }

    private void addDependencies(Table manifest, Table holder, @Nullable String platform, List<Dependency> all) {
        DEPENDENCY_TABLES.forEach((key, kind) -> {
            Table table = holder.table(key);
            for (String name : table.keys()) {
                Table own = table.table(table.isTable(name) ? name : "no table");
                Dependency base = dependency(
                        own.flag("workspace", false) ? inherited(manifest, "dependencies", table, name) : table, name);
                all.add(new Dependency(
                        name,
                        base.packageName(),
                        base.requirement(),
                        base.source(),
                        kind,
                        own.flag("optional", false),
                        base.defaultFeatures() || own.flag("default-features", false),
                        Stream.concat(base.features().stream(), own.strings("features").stream())
                                .distinct()
                                .toList(),
                        platform));
            }
        });
    }

    /** The entry {@code name} of a table of dependencies or patches. */
    Dependency dependency(Table table, String name) {
        if (!table.isTable(name)) {
            return new Dependency(
                    name,
                    name,
                    table.parsed(name, "", VersionRequirement::parse),
                    SourceId.Registry.DEFAULT,
                    Dependency.Kind.NORMAL,
                    false,
                    true,
                    List.of(),
                    null);
        }
        Table entry = table.table(name);
        if (Stream.of("version", "path", "git").noneMatch(entry::has)) {
            throw table.error(name, "the dependency `" + name + "` needs a `version`, a `path` or `git`");
        }
        return new Dependency(
                name,
                entry.string("package", name),
                entry.has("version") ? entry.parsed("version", "", VersionRequirement::parse) : VersionRequirement.ANY,
                source(entry),
                Dependency.Kind.NORMAL,
                false,
                entry.flag("default-features", true),
                entry.strings("features"),
                null);
    }

    private SourceId source(Table entry) {
        if (entry.has("git")) {
            return new SourceId.Git(
                    entry.requiredString("git"),
                    Stream.of("branch", "tag", "rev")
                            .filter(entry::has)
                            .map(key -> key + "=" + entry.string(key))
                            .findFirst()
                            .orElse(""));
        }
        if (entry.has("path")) {
            return new SourceId.Local(
                    entry.folder().resolve(entry.requiredString("path")).normalize());
        }
        if (entry.has("registry-index")) {
            return SourceId.Registry.at(entry.requiredString("registry-index"));
        }
        SourceId registry = config.registry(entry.string("registry", "crates-io"));
        if (registry == null) {
            throw entry.error(
                    "registry", "no `.cargo/config.toml` names the registry `" + entry.string("registry") + "`");
        }
        return registry;
    }
}
