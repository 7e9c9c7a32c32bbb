package org.rustlike.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.launcher.build.Builder;
import org.rustlike.launcher.build.Bundler;
import org.rustlike.launcher.build.Executable;
import org.rustlike.launcher.build.Project;
import org.rustlike.launcher.manifest.CargoConfig;
import org.rustlike.launcher.manifest.Folders;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ManifestReader;
import org.rustlike.launcher.manifest.Profile;
import org.rustlike.launcher.manifest.Target;
import org.rustlike.launcher.manifest.Workspace;

/** {@code run}, {@code check}, {@code test} and {@code bundle} on a Cargo project. */
final class ProjectCommand {
    private final String command;
    private final ProjectOptions options;
    private final Execution execution;
    private final BuildConsole console;
    private final IntConsumer halt;

    ProjectCommand(String command, List<String> arguments, Execution execution, IntConsumer halt) {
        this.command = command;
        this.options = new ProjectOptions(command, arguments);
        this.execution = execution;
        this.halt = halt;
        this.console = new BuildConsole(
                execution.terminal(),
                options.has("--quiet"),
                options.values("--message-format").contains("json"));
    }

    int run() {
        return console.guarded(this::execute);
    }

    private int execute() {
        Path here = execution.terminal().folder();
        Path manifest = options.has("--manifest-path")
                ? here.resolve(options.values("--manifest-path").getLast()).normalize()
                : Workspace.findManifest(here);
        if (manifest == null || !manifest.endsWith(Manifest.FILE) || !Files.isRegularFile(manifest)) {
            throw Refusal.wrongCall(
                    manifest == null
                            ? "there is no `Cargo.toml` in `" + here + "` or above it"
                            : "`" + manifest + "` is no `Cargo.toml`");
        }
        CargoConfig config = CargoConfig.at(here, execution.terminal().environment());
        ManifestReader reader = new ManifestReader(config);
        Workspace workspace = Workspace.around(Objects.requireNonNull(manifest.getParent()), reader, config);
        TargetChoice choice = new TargetChoice(options, workspace);
        Project project = Project.resolve(
                workspace,
                reader,
                config,
                console,
                options.has("--offline") || options.has("--frozen"),
                options.has("--locked") || options.has("--frozen"));
        boolean testing = command.equals("test");
        Builder builder = new Builder(
                project,
                Profile.of(workspace.root(), options.has("--release"), testing),
                choice.features(project.graph(), testing || choice.develops()),
                console,
                new Builder.Cache(new Checker(new Library())),
                command.equals("bundle"));
        return switch (command) {
            case "run" -> runProgram(choice, builder);
            case "check" -> check(choice, builder);
            case "bundle" -> bundle(choice, builder);
            default -> new ProjectTests(options, execution, console, builder).run(choice);
        };
    }

    private int runProgram(TargetChoice choice, Builder builder) {
        List<TargetChoice.Chosen> all = choice.targets(builder, target -> target.kind() == Target.Kind.BIN);
        List<TargetChoice.Chosen> preferred = all.stream()
                .filter(each -> !choice.isExplicit()
                        && each.target().name().equals(each.member().defaultRun()))
                .toList();
        List<TargetChoice.Chosen> found = preferred.size() == 1 ? preferred : all;
        if (found.size() != 1 || found.getFirst().target().kind() == Target.Kind.LIB) {
            throw Refusal.wrongCall(
                    found.size() <= 1
                            ? "there is no binary to run"
                            : "choose a binary with `--bin`, or with `default-run` in the manifest: "
                                    + found.stream()
                                            .map(each -> each.target().name())
                                            .collect(Collectors.joining(", ")));
        }
        Executable program =
                builder.program(found.getFirst().member(), found.getFirst().target(), Builder.Purpose.USE);
        console.status("Running", program.crate().root().name());
        return execution.run(program, options.passedOn, true, Execution.halting(halt));
    }

    private int check(TargetChoice choice, Builder builder) {
        boolean withTests = options.has("--all-targets") || options.has("--tests");
        for (TargetChoice.Chosen each : choice.targets(
                builder, target -> target.kind() == Target.Kind.LIB || target.kind() == Target.Kind.BIN)) {
            Target target = each.target();
            boolean onlyTests =
                    target.harness() && (target.kind() == Target.Kind.TEST || target.kind() == Target.Kind.BENCH);
            if (target.kind() == Target.Kind.LIB) {
                builder.checkLibrary(each.member());
            } else if (!onlyTests) {
                builder.program(each.member(), target, Builder.Purpose.USE);
            }
            if (onlyTests || (withTests && target.tested())) {
                builder.program(each.member(), target, Builder.Purpose.TESTS);
            }
        }
        console.status("Finished", "with no errors");
        return ExitStatus.SUCCESS;
    }

    private int bundle(TargetChoice choice, Builder builder) {
        List<Manifest> members = choice.members();
        if (members.size() != 1 || members.getFirst().only(Target.Kind.LIB) == null) {
            throw Refusal.wrongCall("`rlk bundle` needs one package that has a library; `-p` chooses it");
        }
        Path file = execution
                .terminal()
                .folder()
                .resolve(
                        options.has("--output")
                                ? options.values("--output").getLast()
                                : members.getFirst().id().name() + ".rlkb");
        Folders.replace(file, Bundler.of(members.getFirst(), builder).toBytes());
        console.status("Bundled", file.toString());
        return ExitStatus.SUCCESS;
    }
}
