package org.rustlike.launcher.resolution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.rustlike.launcher.manifest.Dependency;
import org.rustlike.launcher.manifest.FeatureValue;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.Platform;
import org.rustlike.launcher.manifest.Summary;

/** The features that each package has in one build, which are those that any of its dependents asks for. */
public final class Features {
    /** A package as it is built. From resolver 2 on, the copy that build scripts use has features of its own. */
    public record Built(PackageId id, boolean forBuild) {}

    private final PackageGraph graph;
    private final boolean separates;
    private final Set<PackageId> developed;
    private final Map<Built, SortedSet<String>> features = new HashMap<>();
    private final Map<Built, Set<String>> enabled = new HashMap<>();

    /** What a package's features ask of its dependencies, by their names; also of those that are not enabled yet. */
    private final Map<Built, Map<String, Set<String>>> forwarded = new HashMap<>();

    private final Map<Built, String> reasons = new HashMap<>();

    /** {@code developed} are the packages whose dependencies for development count. */
    public Features(PackageGraph graph, int resolver, Set<PackageId> developed) {
        this.graph = graph;
        this.separates = resolver > 1;
        this.developed = developed;
    }

    /** Adds a package that the user has named, with values such as {@code --features} takes. */
    public void add(PackageId id, Collection<String> values) {
        Built root = new Built(id, false);
        include(root);
        values.forEach(value -> apply(root, value, ""));
    }

    public SortedSet<String> of(Built built) {
        return features.getOrDefault(built, new TreeSet<>());
    }

    /** Which package, and which of its features, brought this one in. */
    public String reasonFor(Built built) {
        return reasons.getOrDefault(built, "the workspace");
    }

    /** The dependencies of this kind that the build has, on this platform. */
    public Map<Dependency, Built> dependencies(Built built, Dependency.Kind kind) {
        Map<Dependency, Built> found = active(built);
        found.keySet().removeIf(dependency -> dependency.kind() != kind || !Platform.needs(dependency));
        return found;
    }

    /** Whether some build script depends on the package, directly or not. */
    public boolean servesBuildScripts(Built built) {
        Deque<Built> waiting = new ArrayDeque<>();
        features.keySet()
                .forEach(each ->
                        waiting.addAll(dependencies(each, Dependency.Kind.BUILD).values()));
        Set<Built> seen = new HashSet<>();
        for (Built next = waiting.poll(); next != null; next = waiting.poll()) {
            if (seen.add(next)) {
                waiting.addAll(dependencies(next, Dependency.Kind.NORMAL).values());
            }
        }
        return seen.contains(built);
    }

    private Map<Dependency, Built> active(Built built) {
        Map<Dependency, Built> found = new LinkedHashMap<>();
        graph.dependenciesOf(built.id).forEach((dependency, id) -> {
            if ((!dependency.optional() || enabled.getOrDefault(built, Set.of()).contains(dependency.name()))
                    && (!separates || Platform.needs(dependency))
                    && (dependency.kind() != Dependency.Kind.DEVELOPMENT
                            || (developed.contains(built.id) && !built.forBuild))) {
                found.put(
                        dependency,
                        new Built(id, separates && (built.forBuild || dependency.kind() == Dependency.Kind.BUILD)));
            }
        });
        return found;
    }

    private void include(Built built) {
        if (features.putIfAbsent(built, new TreeSet<>()) == null) {
            active(built).forEach((dependency, target) -> connect(built, dependency, target, ""));
        }
    }

    private void connect(Built parent, Dependency dependency, Built target, String feature) {
        reasons.putIfAbsent(
                target, (feature.isEmpty() ? "" : "the feature `" + feature + "` of ") + "`" + parent.id + "`");
        include(target);
        List<String> wanted = new ArrayList<>(dependency.features());
        wanted.addAll(forwarded.getOrDefault(parent, Map.of()).getOrDefault(dependency.name(), Set.of()));
        if (dependency.defaultFeatures()) {
            wanted.add("default");
        }
        wanted.forEach(value -> apply(target, value, ""));
    }

    /** {@code cause} is the first of the package's own features on the way to this value. */
    private void apply(Built built, String value, String cause) {
        Summary summary = graph.summary(built.id);
        switch (FeatureValue.parse(value)) {
            case FeatureValue.Own(String feature) -> {
                List<String> values = summary.features().get(feature);
                if (values != null && of(built).add(feature)) {
                    values.forEach(
                            inner -> apply(built, inner, cause.isEmpty() || cause.equals("default") ? feature : cause));
                }
            }
            case FeatureValue.Enables(String name) -> {
                if (enabled.computeIfAbsent(built, key -> new HashSet<>()).add(name)) {
                    reconnect(built, name, cause);
                }
            }
            case FeatureValue.Forwarded(String name, String feature, boolean weak) -> {
                forwarded
                        .computeIfAbsent(built, key -> new HashMap<>())
                        .computeIfAbsent(name, key -> new TreeSet<>())
                        .add(feature);
                if (!weak
                        && summary.dependencies().stream()
                                .anyMatch(dependency -> dependency.optional()
                                        && dependency.name().equals(name)
                                        && (!separates || Platform.needs(dependency)))) {
                    apply(built, "dep:" + name, cause);
                    apply(built, name, cause);
                }
                reconnect(built, name, cause);
            }
        }
    }

    private void reconnect(Built built, String name, String cause) {
        active(built).forEach((dependency, target) -> {
            if (dependency.name().equals(name)) {
                connect(built, dependency, target, cause);
            }
        });
    }
}
