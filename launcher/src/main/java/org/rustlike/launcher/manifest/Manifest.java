package org.rustlike.launcher.manifest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Edition;

/** A package as its {@code Cargo.toml} describes it. {@code details} are the texts that Cargo passes on as {@code CARGO_PKG_…}. */
public record Manifest(
        Path folder,
        Summary summary,
        Edition edition,
        List<Target> targets,
        @Nullable String defaultRun,
        Map<String, String> details) {
    public static final String FILE = "Cargo.toml";

    public PackageId id() {
        return summary.id();
    }

    public List<Target> targets(Target.Kind kind) {
        return targets.stream().filter(target -> target.kind() == kind).toList();
    }

    public @Nullable Target only(Target.Kind kind) {
        return targets(kind).stream().findFirst().orElse(null);
    }
}
