package org.rustlike.launcher.manifest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rustlike.source.Edition;

/** Finds a package's targets: those that its manifest declares, and those that lie where Cargo looks. */
record TargetFinder(Table manifest, Table details, String packageName, Edition edition) {
    List<Target> all() {
        List<Target> targets = new ArrayList<>();
        Path folder = manifest.folder();
        Table lib = manifest.table("lib");
        Path root = folder.resolve(lib.string("path", "src/lib.rs"));
        if (manifest.has("lib") || (details.flag("autolib", true) && Files.isRegularFile(root))) {
            targets.add(target(Target.Kind.LIB, lib.string("name", packageName.replace('-', '_')), root, lib));
        }
        for (Target.Kind kind : List.of(Target.Kind.BIN, Target.Kind.TEST, Target.Kind.BENCH, Target.Kind.EXAMPLE)) {
            targets.addAll(ofKind(kind));
        }
        Object build = details.value("build");
        Path script = folder.resolve(build instanceof String path ? path : "build.rs");
        if (build == null ? Files.isRegularFile(script) : !build.equals(false)) {
            targets.add(Target.plain(Target.Kind.BUILD_SCRIPT, "build-script-build", script, edition));
        }
        return targets;
    }

    private List<Target> ofKind(Target.Kind kind) {
        SortedMap<String, Path> found = byConvention(kind);
        List<Table> declared = manifest.tables(kind.key);
        SortedMap<String, Target> targets = new TreeMap<>();
        for (Table table : declared) {
            String name = table.requiredString("name");
            String path = table.string("path");
            Path file = path != null
                    ? manifest.folder().resolve(path)
                    : found.getOrDefault(
                            name, manifest.folder().resolve(kind.folder).resolve(name + ".rs"));
            if (targets.put(name, target(kind, name, file, table)) != null) {
                throw table.error("name", "two " + kind.key + " targets are called `" + name + "`");
            }
        }
        // In the 2015 edition, declaring one target of a kind stops the search for others.
        if (details.flag(
                kind == Target.Kind.BENCH ? "autobenches" : "auto" + kind.key + "s",
                edition != Edition.E2015 || declared.isEmpty())) {
            found.forEach((name, file) -> {
                if (targets.values().stream().noneMatch(target -> target.file().equals(file))) {
                    targets.putIfAbsent(name, target(kind, name, file, manifest.table("no table")));
                }
            });
        }
        return List.copyOf(targets.values());
    }

    private SortedMap<String, Path> byConvention(Target.Kind kind) {
        SortedMap<String, Path> found = new TreeMap<>();
        Path main = manifest.folder().resolve("src/main.rs");
        if (kind == Target.Kind.BIN && Files.isRegularFile(main)) {
            found.put(packageName, main);
        }
        for (Path entry : Folders.list(manifest.folder().resolve(kind.folder))) {
            String name = entry.getFileName().toString();
            if (name.startsWith(".")) {
                continue;
            }
            if (name.endsWith(".rs") && Files.isRegularFile(entry)) {
                found.put(name.substring(0, name.length() - ".rs".length()), entry);
            } else if (Files.isRegularFile(entry.resolve("main.rs"))) {
                found.put(name, entry.resolve("main.rs"));
            }
        }
        return found;
    }

    private Target target(Target.Kind kind, String name, Path file, Table table) {
        return new Target(
                kind,
                name,
                file.normalize(),
                table.parsed("edition", edition.year(), ManifestReader::edition),
                table.strings("required-features"),
                table.flag("test", kind != Target.Kind.EXAMPLE && kind != Target.Kind.BENCH),
                table.flag("doctest", true),
                table.flag("harness", true),
                table.flag("proc-macro", false));
    }
}
