package org.rustlike.launcher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rustlike.launcher.build.Builder;
import org.rustlike.launcher.manifest.FeatureValue;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.Summary;
import org.rustlike.launcher.manifest.Target;
import org.rustlike.launcher.manifest.Workspace;
import org.rustlike.launcher.resolution.Features;
import org.rustlike.launcher.resolution.PackageGraph;

/** Chooses the packages, the features and the targets that a command's options name. */
record TargetChoice(ProjectOptions options, Workspace workspace) {
    /** One target of one member. */
    record Chosen(Manifest member, Target target) {}

    private static final Map<Target.Kind, String> PLURALS = Map.of(
            Target.Kind.LIB,
            "--lib",
            Target.Kind.BIN,
            "--bins",
            Target.Kind.EXAMPLE,
            "--examples",
            Target.Kind.TEST,
            "--tests",
            Target.Kind.BENCH,
            "--benches");

    List<Manifest> members() {
        if (options.has("--workspace")) {
            return workspace.members().stream()
                    .filter(member ->
                            !options.values("--exclude").contains(member.id().name()))
                    .sorted(Comparator.comparing(Manifest::id))
                    .toList();
        }
        return (options.has("--package")
                        ? options.values("--package").stream().map(this::member)
                        : workspace.defaults().stream())
                .distinct()
                .sorted(Comparator.comparing(Manifest::id))
                .toList();
    }

    private Manifest member(String name) {
        return workspace.members().stream()
                .filter(member -> name.equals(member.id().name())
                        || name.equals(member.id().name() + "@" + member.id().version()))
                .findFirst()
                .orElseThrow(() -> Refusal.wrongCall("the workspace has no package `" + name + "`; it has "
                        + workspace.members().stream()
                                .map(member -> member.id().name())
                                .collect(Collectors.joining(", "))));
    }

    /** {@code developing} says whether the dependencies for development are in the build. Under resolver 1 their features count anyway. */
    Features features(PackageGraph graph, boolean developing) {
        List<Manifest> members = members();
        Features features = new Features(
                graph,
                workspace.resolver(),
                developing || workspace.resolver() == 1
                        ? members.stream().map(Manifest::id).collect(Collectors.toSet())
                        : Set.of());
        Set<String> unused = new TreeSet<>(options.features());
        for (Manifest member : members) {
            Summary summary = member.summary();
            List<String> values = new ArrayList<>(
                    options.has("--all-features")
                            ? summary.features().keySet()
                            : options.has("--no-default-features") ? Set.of() : Set.of("default"));
            for (String written : options.features()) {
                String value = written.startsWith(member.id().name() + "/")
                        ? written.substring(written.indexOf('/') + 1)
                        : written;
                if (FeatureValue.parse(value) instanceof FeatureValue.Forwarded forwarded
                        ? summary.dependencies().stream()
                                .anyMatch(dependency -> dependency.name().equals(forwarded.dependency()))
                        : summary.features().containsKey(value) || value.equals("default")) {
                    values.add(value);
                    unused.remove(written);
                }
            }
            features.add(member.id(), values);
        }
        if (!unused.isEmpty()) {
            throw Refusal.wrongCall(
                    "none of the chosen packages has the feature `" + String.join("`, `", unused) + "`");
        }
        return features;
    }

    /** Whether the options name any target. */
    boolean isExplicit() {
        return options.has("--all-targets")
                || PLURALS.entrySet().stream()
                        .anyMatch(kind -> options.has(kind.getValue()) || options.has("--" + kind.getKey().key));
    }

    /** Whether the chosen targets may use the dependencies for development. */
    boolean develops() {
        return Stream.of("--all-targets", "--tests", "--test", "--examples", "--example", "--benches", "--bench")
                .anyMatch(options::has);
    }

    /** The targets that the options name, or else those that {@code byDefault} admits. One whose required features are off is left out, or refused if it was named. */
    List<Chosen> targets(Builder builder, Predicate<Target> byDefault) {
        List<Chosen> chosen = new ArrayList<>();
        for (Manifest member : members()) {
            for (Target target : member.targets()) {
                Target.Kind kind = target.kind();
                if (kind == Target.Kind.BUILD_SCRIPT) {
                    continue;
                }
                boolean named = options.values("--" + kind.key).contains(target.name());
                List<String> missing = target.requiredFeatures().stream()
                        .filter(feature -> !builder.hasFeature(member, feature))
                        .toList();
                if (named && !missing.isEmpty()) {
                    throw Refusal.wrongCall("the " + kind.key + " `" + target.name() + "` needs `--features "
                            + String.join(",", missing) + "`");
                }
                if (missing.isEmpty()
                        && (isExplicit()
                                ? named
                                        || options.has("--all-targets")
                                        || options.has(Objects.requireNonNull(PLURALS.get(kind)))
                                        || (options.has("--tests") && target.tested())
                                : byDefault.test(target))) {
                    chosen.add(new Chosen(member, target));
                }
            }
        }
        for (Target.Kind kind : PLURALS.keySet()) {
            for (String name : options.values("--" + kind.key)) {
                if (chosen.stream()
                        .noneMatch(each ->
                                each.target.kind() == kind && each.target.name().equals(name))) {
                    throw Refusal.wrongCall("there is no " + kind.key + " target `" + name + "`"
                            + members().stream()
                                    .flatMap(member -> member.targets(kind).stream())
                                    .map(target -> "\n    " + target.name())
                                    .collect(Collectors.collectingAndThen(
                                            Collectors.joining(),
                                            list -> list.isEmpty() ? "" : "; there are:" + list)));
                }
            }
        }
        if (options.has("--lib") && members().stream().allMatch(member -> member.only(Target.Kind.LIB) == null)) {
            throw Refusal.wrongCall("there is no library target");
        }
        return chosen;
    }
}
