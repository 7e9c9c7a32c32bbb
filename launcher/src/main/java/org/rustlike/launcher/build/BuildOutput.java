package org.rustlike.launcher.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a build script has told Cargo. {@code metadata} is for the build scripts of its package's dependents. */
record BuildOutput(
        @Nullable Path folder,
        Set<String> cfg,
        Map<String, String> variables,
        Map<String, String> metadata,
        List<String> warnings,
        List<String> errors) {
    static final BuildOutput NONE = parse(null, "");

    /** Directives about linking are passed over: a call of a foreign function is refused where it stands. */
    static BuildOutput parse(@Nullable Path folder, String printed) {
        BuildOutput output = new BuildOutput(
                folder, new TreeSet<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        for (String line : printed.lines()
                .map(String::strip)
                .filter(line -> line.matches("cargo:.*=.*"))
                .toList()) {
            String[] directive = line.replaceFirst("cargo::?", "").split("=", 2);
            String[] pair = directive[1].split("=", 2);
            String value = pair.length > 1 ? pair[1] : "";
            switch (directive[0]) {
                case "rustc-cfg" ->
                    output.cfg.add(
                            pair.length == 1
                                    ? pair[0].strip()
                                    : pair[0].strip() + "=" + value.strip().replaceAll("^\"|\"$", ""));
                case "rustc-env" -> output.variables.put(pair[0], value);
                case "warning" -> output.warnings.add(directive[1]);
                default -> {
                    if (!line.startsWith("cargo::")) {
                        if (!directive[0].matches("(rustc|rerun)-.*")) {
                            output.metadata.put(directive[0], directive[1]);
                        }
                    } else if (directive[0].equals("metadata")) {
                        output.metadata.put(pair[0], value);
                    } else if (directive[0].equals("error")) {
                        output.errors.add(directive[1]);
                    }
                }
            }
        }
        return output;
    }
}
