package org.rustlike.launcher;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.launcher.build.Builder;
import org.rustlike.launcher.build.Executable;
import org.rustlike.launcher.build.Project;
import org.rustlike.launcher.manifest.CargoConfig;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ManifestReader;
import org.rustlike.launcher.manifest.Profile;
import org.rustlike.launcher.manifest.Table;
import org.rustlike.launcher.manifest.Workspace;
import org.rustlike.launcher.resolution.Features;
import org.rustlike.source.Edition;
import org.rustlike.source.SourceFile;

/** Builds the dependencies of a file that starts with a manifest, or of a REPL, as a package of its own. */
final class LoneFile {
    private final BuildConsole console;
    private final Builder.Cache cache;
    private final Edition edition;

    LoneFile(BuildConsole console, Library library, Edition edition) {
        this.console = console;
        this.cache = new Builder.Cache(new Checker(library));
        this.edition = edition;
    }

    /** Checks the file, and reports what it finds. */
    Executable program(SourceFile text, String manifest, boolean test) {
        return build(
                Path.of(text.name()),
                manifest,
                test,
                (script, builder) -> builder.withText(text)
                        .program(
                                script,
                                script.targets().getFirst(),
                                test ? Builder.Purpose.TESTS : Builder.Purpose.USE));
    }

    /** The crates that the lines of a {@code [dependencies]} table name. */
    Map<String, CheckedCrate> dependencies(Collection<String> lines) {
        return build(
                Path.of("repl"),
                "[dependencies]\n" + String.join("\n", lines),
                false,
                (script, builder) -> builder.dependenciesOf(script));
    }

    private <T> T build(Path name, String manifest, boolean test, BiFunction<Manifest, Builder, T> work) {
        return console.guarded(() -> {
            Path file = console.terminal().folder().resolve(name).normalize();
            Table table = Table.parse(file, manifest);
            CargoConfig config =
                    CargoConfig.at(table.folder(), console.terminal().environment());
            ManifestReader reader = new ManifestReader(config);
            Manifest script = reader.ofScript(table, file, edition);
            Workspace workspace = Workspace.ofScript(table, script, reader, config);
            Project project = Project.resolve(workspace, reader, config, console, false, false);
            Features features =
                    new Features(project.graph(), workspace.resolver(), test ? Set.of(script.id()) : Set.of());
            features.add(script.id(), List.of("default"));
            return work.apply(
                    script, new Builder(project, Profile.of(table, false, test), features, console, cache, false));
        });
    }
}
