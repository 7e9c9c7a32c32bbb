package org.rustlike.launcher.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rustlike.check.Checker;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.launcher.manifest.Platform;
import org.rustlike.launcher.manifest.Profile;
import org.rustlike.launcher.manifest.Version;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.source.Edition;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/** Answers what build scripts ask {@code $RUSTC}: its version, and whether a piece of code compiles. */
record StandInCompiler(Checker checker, Profile profile) {
    static final String NAME = "rustlike-rustc";

    private static final Set<String> TAKE_A_VALUE = Set.of(
            "--crate-name",
            "--crate-type",
            "--out-dir",
            "--emit",
            "--edition",
            "--cfg",
            "--check-cfg",
            "--target",
            "--cap-lints",
            "--print",
            "--error-format",
            "-o",
            "-C",
            "-L",
            "-l",
            "-A",
            "-W",
            "-D",
            "-Z");

    ChildProcesses.Ended run(List<String> arguments, byte[] input, Path folder) throws IOException {
        Map<String, List<String>> options = new HashMap<>();
        String file = null;
        for (Deque<String> rest = new ArrayDeque<>(arguments); !rest.isEmpty(); ) {
            String argument = rest.remove();
            String[] parts = argument.split("=", 2);
            if (argument.equals("-") || !argument.startsWith("-")) {
                file = argument;
            } else {
                options.computeIfAbsent(parts[0], key -> new ArrayList<>())
                        .add(
                                parts.length > 1
                                        ? parts[1]
                                        : TAKE_A_VALUE.contains(argument) ? String.valueOf(rest.poll()) : "");
            }
        }
        if (Stream.of("--version", "-V", "-vV", "-Vv").anyMatch(options::containsKey)) {
            return answer(0, version(Stream.of("--verbose", "-v", "-vV", "-Vv").anyMatch(options::containsKey)), "");
        }
        if (file == null) {
            return answer(
                    1,
                    "",
                    "error: RustLike's stand-in for rustc answers only `--version`, and whether a file compiles\n");
        }
        List<Diagnostic> errors =
                errors(file.equals("-") ? input : Files.readAllBytes(folder.resolve(file)), options, folder);
        return answer(errors.isEmpty() ? 0 : 1, "", new TextRenderer(false).render(errors));
    }

    private static String version(boolean verbose) {
        return "rustc " + Version.RUST + " (59807616e 2026-04-14)\n"
                + (verbose
                        ? "binary: rustc\ncommit-hash: unknown\ncommit-date: 2026-04-14\nhost: " + Platform.TRIPLE
                                + "\nrelease: " + Version.RUST + "\n"
                        : "");
    }

    private List<Diagnostic> errors(byte[] source, Map<String, List<String>> options, Path folder) {
        Set<String> cfg = Platform.options(profile);
        options.getOrDefault("--cfg", List.of()).forEach(option -> cfg.add(option.replace("\"", "")));
        String year = options.getOrDefault("--edition", List.of("2015")).getLast();
        Edition edition = Stream.of(Edition.values())
                .filter(each -> each.year().equals(year))
                .findFirst()
                .orElse(Edition.E2015);
        SourceFile root = new SourceFile(
                "probe.rs",
                new String(source, StandardCharsets.UTF_8),
                Origin.of(edition).with(Privilege.UNSAFE));
        return checker
                .checkDependency(
                        new CrateData(
                                "probe",
                                root,
                                Dialect.RUST,
                                new Cfg(cfg),
                                new PackageFiles(folder, Map.of(), Map.of())),
                        Map.of())
                .diagnostics()
                .stream()
                .filter(Diagnostic::isError)
                .toList();
    }

    private static ChildProcesses.Ended answer(int status, String out, String err) {
        return new ChildProcesses.Ended(
                status, out.getBytes(StandardCharsets.UTF_8), err.getBytes(StandardCharsets.UTF_8));
    }
}
