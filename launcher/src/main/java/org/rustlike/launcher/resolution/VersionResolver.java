package org.rustlike.launcher.resolution;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rustlike.launcher.manifest.Dependency;
import org.rustlike.launcher.manifest.FeatureValue;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.SourceId;
import org.rustlike.launcher.manifest.Summary;
import org.rustlike.launcher.manifest.Version;
import org.rustlike.launcher.manifest.Workspace;
import org.rustlike.launcher.registry.PackageSources;

/** Chooses a version for every dependency that any build of a workspace may need. It takes the dependency with the fewest candidates first, and the locked or else the highest version. After a conflict it goes back to the latest choice that had a part in it. */
public final class VersionResolver {
    private static final int MAX_STEPS = 200_000;

    /** A dependency that is still to be met, with the features that its package needs. */
    private record Wish(
            PackageId parent, Dependency dependency, Set<String> features, List<Summary> candidates, int order) {}

    /** The choices so far. Each choice works on a copy. */
    private record State(
            SortedMap<PackageId, Summary> chosen,
            Map<PackageId, Set<String>> features,
            Map<PackageId, Map<Dependency, PackageId>> edges,
            List<Wish> wishes) {
        State copy() {
            return new State(
                    new TreeMap<>(chosen), new HashMap<>(features), new HashMap<>(edges), new ArrayList<>(wishes));
        }
    }

    private sealed interface Outcome {}

    private record Solved(State state) implements Outcome {}

    /** No choice works as long as all the {@code culprits} are chosen. */
    private record Stuck(Set<PackageId> culprits, String reason) implements Outcome {}

    private final Workspace workspace;
    private final PackageSources sources;
    private final LockFile lock;
    private int steps;

    private VersionResolver(Workspace workspace, PackageSources sources, LockFile lock) {
        this.workspace = workspace;
        this.sources = sources;
        this.lock = lock;
    }

    public static PackageGraph resolve(Workspace workspace, PackageSources sources, LockFile lock) {
        Outcome outcome = new VersionResolver(workspace, sources, lock).start();
        // The cached index is good enough only for what the lock file has.
        if ((!(outcome instanceof Solved(State state))
                        || !state.chosen.keySet().stream().allMatch(id -> id.isLocal() || lock.has(id)))
                && sources.refresh()) {
            outcome = new VersionResolver(workspace, sources, lock).start();
        }
        return switch (outcome) {
            case Stuck stuck -> throw new ProjectError(stuck.reason);
            case Solved solved -> {
                PackageGraph graph = new PackageGraph(solved.state.chosen, solved.state.edges);
                graph.requireNoCycle();
                yield graph;
            }
        };
    }

    private Outcome start() {
        State state = new State(new TreeMap<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>());
        for (Manifest member : workspace.members()) {
            activate(state, member.summary(), member.summary().features().keySet());
        }
        return solve(state);
    }

    private Outcome solve(State state) {
        Wish wish = state.wishes.stream()
                .min(Comparator.comparingInt((Wish each) -> each.candidates.size())
                        .thenComparingInt(Wish::order))
                .orElse(null);
        if (wish == null) {
            return new Solved(state);
        }
        if (++steps > MAX_STEPS) {
            throw new ProjectError("no versions that fit together were found in " + MAX_STEPS + " steps");
        }
        state.wishes.remove(wish);
        Set<PackageId> culprits = new HashSet<>(Set.of(wish.parent));
        String reason = null;
        PackageId earlier = state.edges.getOrDefault(wish.parent, Map.of()).get(wish.dependency);
        for (Summary candidate : wish.candidates) {
            if (earlier != null && !earlier.equals(candidate.id())) {
                culprits.add(earlier);
                continue;
            }
            Stuck stuck = obstacle(state, wish, candidate);
            if (stuck == null) {
                State next = state.copy();
                Map<Dependency, PackageId> edges = new LinkedHashMap<>(next.edges.getOrDefault(wish.parent, Map.of()));
                edges.put(wish.dependency, candidate.id());
                next.edges.put(wish.parent, edges);
                activate(next, candidate, wish.features);
                Outcome outcome = solve(next);
                if (!(outcome instanceof Stuck deeper) || !deeper.culprits.contains(candidate.id())) {
                    return outcome;
                }
                stuck = deeper;
            }
            stuck.culprits.stream().filter(state.features::containsKey).forEach(culprits::add);
            reason = reason == null ? stuck.reason : reason;
        }
        return new Stuck(culprits, reason != null ? reason : noCandidates(wish));
    }

    private @Nullable Stuck obstacle(State state, Wish wish, Summary candidate) {
        PackageId id = candidate.id();
        for (Summary other : state.chosen.values()) {
            boolean rival = other.id().name().equals(id.name())
                    && other.id().source().equals(id.source())
                    && other.id().version().series().equals(id.version().series());
            if (!other.id().equals(id)
                    && (rival || (candidate.links() != null && candidate.links().equals(other.links())))) {
                String users = state.edges.entrySet().stream()
                        .flatMap(edges -> edges.getValue().entrySet().stream()
                                .filter(edge -> edge.getValue().equals(other.id()))
                                .map(edge -> "`" + edges.getKey() + "` needs `"
                                        + edge.getKey().requirement() + "`"))
                        .sorted()
                        .collect(Collectors.joining(", and "));
                return new Stuck(
                        Set.of(other.id()),
                        describe(wish) + ", which conflicts with `" + other.id() + "`"
                                + (rival ? "" : ", as both link to `" + other.links() + "`")
                                + (users.isEmpty() ? "" : "\nnote: " + users));
            }
        }
        return wish.features.stream()
                .filter(feature ->
                        !feature.equals("default") && !candidate.features().containsKey(feature))
                .findFirst()
                .map(feature -> new Stuck(
                        Set.of(),
                        describe(wish) + " with the feature `" + feature + "`, which `" + id + "` does not have"))
                .orElse(null);
    }

    private static String describe(Wish wish) {
        return "`" + wish.parent + "` needs `" + wish.dependency.packageName() + " = \"" + wish.dependency.requirement()
                + "\"`";
    }

    private String noCandidates(Wish wish) {
        Dependency dependency = wish.dependency;
        List<Summary> all = sources.versionsOf(dependency.packageName(), dependency.source());
        String where = dependency.source() instanceof SourceId.Local(Path folder)
                ? "`" + folder + "`"
                : dependency.source().equals(SourceId.Registry.DEFAULT)
                        ? "the registry"
                        : dependency.source().text();
        return describe(wish) + ", but " + where
                + (all.isEmpty()
                        ? " has no such package, or it has not been downloaded for `--offline`"
                        : " has only "
                                + all.stream()
                                        .sorted(Comparator.comparing(Summary::id)
                                                .reversed())
                                        .limit(8)
                                        .map(summary -> summary.id().version() + (summary.yanked() ? " (yanked)" : ""))
                                        .collect(Collectors.joining(", ")));
    }

    /** Chooses a package with these features, and wishes for the dependencies that it then needs. */
    private void activate(State state, Summary summary, Set<String> features) {
        Set<String> before = state.features.get(summary.id());
        if (before != null && before.containsAll(features)) {
            return;
        }
        Set<String> all = new TreeSet<>(features);
        all.addAll(Objects.requireNonNullElse(before, Set.of()));
        Map<String, Set<String>> enabled = new HashMap<>();
        Set<String> seen = new HashSet<>();
        all.forEach(feature -> follow(summary, feature, enabled, seen));
        state.chosen.put(summary.id(), summary);
        state.features.put(summary.id(), all);
        for (Dependency dependency : summary.dependencies()) {
            if ((dependency.optional() && !enabled.containsKey(dependency.name()))
                    || (dependency.kind() == Dependency.Kind.DEVELOPMENT && !workspace.isMember(summary.id()))) {
                continue;
            }
            Set<String> wanted = new TreeSet<>(dependency.features());
            wanted.addAll(enabled.getOrDefault(dependency.name(), Set.of()));
            if (dependency.defaultFeatures()) {
                wanted.add("default");
            }
            state.wishes.add(new Wish(summary.id(), dependency, wanted, candidates(summary.id(), dependency), steps));
        }
    }

    /** A weak {@code name?/feature} counts as enabling the dependency here, so that the lock file has it for any build. */
    private static void follow(Summary summary, String feature, Map<String, Set<String>> enabled, Set<String> seen) {
        for (String value :
                seen.add(feature) ? summary.features().getOrDefault(feature, List.of()) : List.<String>of()) {
            switch (FeatureValue.parse(value)) {
                case FeatureValue.Own own -> follow(summary, own.feature(), enabled, seen);
                case FeatureValue.Enables enables -> enabled.putIfAbsent(enables.dependency(), new TreeSet<>());
                case FeatureValue.Forwarded forwarded -> {
                    enabled.computeIfAbsent(forwarded.dependency(), key -> new TreeSet<>())
                            .add(forwarded.feature());
                    if (!forwarded.weak() && summary.hasOptional(forwarded.dependency())) {
                        follow(summary, forwarded.dependency(), enabled, seen);
                    }
                }
            }
        }
    }

    /** The versions that could meet a dependency, best first. A patch that fits leaves the source itself unasked. */
    private List<Summary> candidates(PackageId parent, Dependency dependency) {
        SourceId patched =
                dependency.source() instanceof SourceId.Git git ? new SourceId.Git(git.url(), "") : dependency.source();
        Predicate<Summary> fits =
                summary -> dependency.requirement().admits(summary.id().version())
                        && (!summary.yanked() || lock.has(summary.id()));
        List<Summary> patches = workspace.patches().getOrDefault(patched, List.of()).stream()
                .filter(patch -> patch.packageName().equals(dependency.packageName()))
                .flatMap(patch -> sources.versionsOf(patch.packageName(), patch.source()).stream())
                .filter(fits)
                .toList();
        return (patches.isEmpty() ? sources.versionsOf(dependency.packageName(), dependency.source()) : patches)
                .stream()
                        .filter(fits)
                        .sorted(Comparator.comparing((Summary summary) -> lock.joins(parent, summary.id()))
                                .thenComparing(summary -> lock.has(summary.id()))
                                .thenComparing(this::suitsRustVersion)
                                .thenComparing(Summary::id)
                                .reversed())
                        .toList();
    }

    /** From resolver 3 on, a version that needs a later Rust than the workspace states comes last. */
    private boolean suitsRustVersion(Summary summary) {
        Version oldest = workspace.members().stream()
                .map(member -> member.summary().rustVersion())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(Version.RUST);
        return workspace.resolver() < 3
                || summary.rustVersion() == null
                || summary.rustVersion().compareTo(oldest) <= 0;
    }
}
