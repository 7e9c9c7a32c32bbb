package org.rustlike.launcher.resolution;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.rustlike.launcher.manifest.Dependency;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.Summary;

/** The chosen packages, and for each the package that stands for each of its dependencies which any build may need. */
public record PackageGraph(SortedMap<PackageId, Summary> packages, Map<PackageId, Map<Dependency, PackageId>> edges) {
    public Summary summary(PackageId id) {
        return Objects.requireNonNull(packages.get(id));
    }

    public Map<Dependency, PackageId> dependenciesOf(PackageId id) {
        return edges.getOrDefault(id, Map.of());
    }

    /** Only a dependency for development may lead back to its package. */
    void requireNoCycle() {
        Set<PackageId> done = new HashSet<>();
        packages.keySet().forEach(id -> visit(id, new ArrayList<>(), done));
    }

    private void visit(PackageId id, List<PackageId> path, Set<PackageId> done) {
        if (path.contains(id)) {
            throw new ProjectError("packages depend on each other in a cycle: "
                    + path.subList(path.indexOf(id), path.size()).stream()
                            .map(each -> each + " -> ")
                            .collect(Collectors.joining())
                    + id);
        }
        if (done.add(id)) {
            path.add(id);
            dependenciesOf(id).forEach((dependency, target) -> {
                if (dependency.kind() != Dependency.Kind.DEVELOPMENT) {
                    visit(target, path, done);
                }
            });
            path.removeLast();
        }
    }
}
