package org.rustlike.launcher.build;

import java.util.List;
import org.rustlike.launcher.manifest.CargoConfig;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ManifestReader;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.Summary;
import org.rustlike.launcher.manifest.Workspace;
import org.rustlike.launcher.registry.PackageSources;
import org.rustlike.launcher.registry.Progress;
import org.rustlike.launcher.resolution.LockFile;
import org.rustlike.launcher.resolution.PackageGraph;
import org.rustlike.launcher.resolution.VersionResolver;

/** A workspace whose dependencies have been resolved. */
public record Project(Workspace workspace, PackageGraph graph, PackageSources sources, CargoConfig config) {
    /** Brings the lock file up to date, unless it is {@code locked}. */
    public static Project resolve(
            Workspace workspace,
            ManifestReader reader,
            CargoConfig config,
            Progress progress,
            boolean offline,
            boolean locked) {
        LockFile lock = new LockFile(workspace.lockFile());
        PackageSources sources = new PackageSources(config, reader, progress, offline, lock);
        PackageGraph graph = VersionResolver.resolve(workspace, sources, lock);
        List<PackageId> patches = workspace.patches().values().stream()
                .flatMap(List::stream)
                .flatMap(patch -> sources.versionsOf(patch.packageName(), patch.source()).stream())
                .map(Summary::id)
                .distinct()
                .sorted()
                .toList();
        lock.update(graph, sources, patches, locked);
        return new Project(workspace, graph, sources, config);
    }

    public Manifest manifest(PackageId id) {
        return workspace.members().stream()
                .filter(member -> member.id().equals(id))
                .findFirst()
                .orElseGet(() -> sources.manifestOf(graph.summary(id)));
    }
}
