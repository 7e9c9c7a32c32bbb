package org.rustlike.launcher.manifest;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What resolution needs to know of a package, which a registry's index tells without a download. */
public record Summary(
        PackageId id,
        List<Dependency> dependencies,
        Map<String, List<String>> features,
        @Nullable String links,
        @Nullable String checksum,
        boolean yanked,
        @Nullable Version rustVersion) {
    /** Adds a feature for each optional dependency that no {@code dep:} names. */
    public Summary {
        Map<String, List<String>> all = new TreeMap<>(features);
        Set<String> values = features.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        for (Dependency dependency : dependencies) {
            if (dependency.optional() && !values.contains("dep:" + dependency.name())) {
                all.putIfAbsent(dependency.name(), List.of("dep:" + dependency.name()));
            }
        }
        features = all;
    }

    /** The same package as another source has it. Its path dependencies come from there too. */
    public Summary from(SourceId source, @Nullable String packageChecksum) {
        return new Summary(
                new PackageId(id.name(), id.version(), source),
                dependencies.stream()
                        .map(dependency ->
                                dependency.source() instanceof SourceId.Local ? dependency.from(source) : dependency)
                        .toList(),
                features,
                links,
                packageChecksum,
                yanked,
                rustVersion);
    }

    public boolean hasOptional(String dependency) {
        return dependencies.stream()
                .anyMatch(each -> each.optional() && each.name().equals(dependency));
    }
}
