package org.rustlike.launcher.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.rustlike.check.Checker;
import org.rustlike.language.RustLikeLanguage;
import org.rustlike.launcher.manifest.Folders;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.Profile;
import org.rustlike.launcher.manifest.ProjectError;

/** Runs build scripts. That of a published package runs once for each set of features; any other runs for each command. */
record BuildScripts(Project project, Profile profile, Checker checker, BuildHost host) {
    /** {@code script} checks the script if it must run. {@code inherited} are the {@code DEP_…} variables. */
    BuildOutput run(
            Manifest manifest, Set<String> features, Map<String, String> inherited, Supplier<Executable> script) {
        PackageId id = manifest.id();
        Path home = project.workspace()
                .buildFolder()
                .resolve("build")
                .resolve(id.name() + "-"
                        + Folders.shortHash(
                                List.of(manifest.folder(), features, profile, inherited, RustLikeLanguage.VERSION)
                                        .toString()));
        Path out = home.resolve("out");
        Path log = home.resolve("output");
        try {
            if (!id.isLocal() && Files.isRegularFile(log)) {
                return BuildOutput.parse(out, Files.readString(log));
            }
            Files.createDirectories(out);
        } catch (IOException failure) {
            throw ProjectError.of("use `" + home + "`", failure);
        }
        Executable checked = script.get();
        Map<String, String> variables = new TreeMap<>(checked.variables());
        variables.putAll(CargoVariables.ofBuildScript(manifest, profile, features, out));
        variables.putAll(inherited);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        int status = host.run(
                new Executable(checked.crate(), checked.result(), variables, manifest.folder()),
                printed,
                complaints,
                Map.of(ChildProcesses.BINDING, new ChildProcesses(new StandInCompiler(checker, profile))));
        String text = printed.toString(StandardCharsets.UTF_8);
        BuildOutput output = BuildOutput.parse(out, text);
        if (id.isLocal()) {
            output.warnings().forEach(warning -> host.warning(id + ": " + warning));
        }
        if (status != 0 || !output.errors().isEmpty()) {
            throw new ProjectError("the build script of `" + id + "` failed"
                    + (status == 0 ? ": " + String.join("; ", output.errors()) : " with status " + status)
                    + "\n--- stdout\n" + text + "--- stderr\n"
                    + complaints.toString(StandardCharsets.UTF_8).stripTrailing());
        }
        Folders.replace(log, text.getBytes(StandardCharsets.UTF_8));
        return output;
    }
}
