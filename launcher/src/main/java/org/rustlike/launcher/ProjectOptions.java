package org.rustlike.launcher;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rustlike.launcher.manifest.Workspace;

/** The arguments of a command on a Cargo project. */
final class ProjectOptions {
    private static final Set<String> FLAGS = Set.of(
            "--lib",
            "--bins",
            "--examples",
            "--tests",
            "--benches",
            "--doc",
            "--all-targets",
            "--workspace",
            "--all-features",
            "--no-default-features",
            "--offline",
            "--locked",
            "--frozen",
            "--quiet",
            "--release",
            "--no-fail-fast",
            "--no-run",
            "--verbose");
    private static final Set<String> TAKE_A_VALUE = Set.of(
            "--bin",
            "--example",
            "--test",
            "--bench",
            "--package",
            "--exclude",
            "--manifest-path",
            "--features",
            "--output",
            "--message-format");
    private static final Map<String, String> SHORT = Map.of(
            "-p",
            "--package",
            "-F",
            "--features",
            "-q",
            "--quiet",
            "-r",
            "--release",
            "-o",
            "--output",
            "-v",
            "--verbose",
            "--all",
            "--workspace");

    private final Map<String, List<String>> given = new HashMap<>();

    /** What is for the program, or for the harness of the tests. */
    final List<String> passedOn = new ArrayList<>();

    /** Whether a filter stands before {@code --}, for which Cargo leaves out the documentation's tests. */
    boolean filtered;

    ProjectOptions(String command, List<String> arguments) {
        for (Deque<String> rest = new ArrayDeque<>(arguments); !rest.isEmpty(); ) {
            String argument = rest.remove();
            String[] parts = argument.split("=", 2);
            String name = SHORT.getOrDefault(parts[0], parts[0]);
            if (argument.equals("--") || !argument.startsWith("-")) {
                if (!command.matches("run|test")) {
                    throw Refusal.wrongCall("`rlk " + command + "` does not take `" + argument + "`");
                }
                if (!argument.equals("--")) {
                    passedOn.add(argument);
                    filtered = true;
                }
                if (argument.equals("--") || command.equals("run")) {
                    passedOn.addAll(rest);
                    rest.clear();
                }
            } else if (TAKE_A_VALUE.contains(name) && (parts.length > 1 || !rest.isEmpty())) {
                given.computeIfAbsent(name, key -> new ArrayList<>()).add(parts.length > 1 ? parts[1] : rest.remove());
            } else if (FLAGS.contains(name) && parts.length == 1) {
                given.put(name, List.of());
            } else {
                throw Refusal.wrongCall(
                        TAKE_A_VALUE.contains(name)
                                ? "`" + argument + "` needs an argument"
                                : "`rlk " + command + "` has no option `" + argument + "`");
            }
        }
    }

    /** Whether the arguments of {@code check} or {@code test} are about a project, and not about files. */
    static boolean nameNoFile(List<String> arguments, Path folder) {
        boolean inProject = Workspace.findManifest(folder) != null
                || arguments.stream().anyMatch(argument -> argument.startsWith("--manifest-path"));
        for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
            String argument = arguments.get(i);
            if (TAKE_A_VALUE.contains(SHORT.getOrDefault(argument, argument))) {
                i++;
            } else if (argument.equals(Sources.STANDARD_INPUT)
                    || (!argument.startsWith("-")
                            && (Sources.isFile(argument) || argument.matches("(?i).*\\.(rs|rl|rustlike)")))) {
                return false;
            }
        }
        return inProject;
    }

    boolean has(String option) {
        return given.containsKey(option);
    }

    List<String> values(String option) {
        return given.getOrDefault(option, List.of());
    }

    List<String> features() {
        return values("--features").stream()
                .flatMap(list -> Stream.of(list.split("[\\s,]+", -1)))
                .filter(feature -> !feature.isEmpty())
                .toList();
    }
}
