package org.rustlike.launcher.build;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.rustlike.launcher.manifest.CargoConfig;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.Platform;
import org.rustlike.launcher.manifest.Profile;
import org.rustlike.launcher.manifest.Table;
import org.rustlike.launcher.manifest.Version;

/** The environment variables that Cargo sets for crates and build scripts. */
final class CargoVariables {
    private CargoVariables() {}

    static Map<String, String> ofPackage(Manifest manifest) {
        Version version = manifest.id().version();
        Map<String, String> variables = new TreeMap<>(Map.of(
                "CARGO",
                "rlk",
                "CARGO_MANIFEST_DIR",
                manifest.folder().toString(),
                "CARGO_MANIFEST_PATH",
                manifest.folder().resolve(Manifest.FILE).toString(),
                "CARGO_PKG_NAME",
                manifest.id().name(),
                "CARGO_PKG_VERSION",
                version.toString(),
                "CARGO_PKG_VERSION_MAJOR",
                Long.toString(version.major()),
                "CARGO_PKG_VERSION_MINOR",
                Long.toString(version.minor()),
                "CARGO_PKG_VERSION_PATCH",
                Long.toString(version.patch()),
                "CARGO_PKG_VERSION_PRE",
                version.pre()));
        manifest.details().forEach((key, value) -> variables.put(name("CARGO_PKG", key), value));
        return variables;
    }

    static Map<String, String> ofBuildScript(Manifest manifest, Profile profile, Set<String> features, Path output) {
        Map<String, String> variables = ofPackage(manifest);
        variables.putAll(Map.of(
                "OUT_DIR",
                output.toString(),
                "TARGET",
                Platform.TRIPLE,
                "HOST",
                Platform.TRIPLE,
                "NUM_JOBS",
                "1",
                "OPT_LEVEL",
                profile.release() ? "3" : "0",
                "DEBUG",
                Boolean.toString(!profile.release()),
                "PROFILE",
                profile.release() ? "release" : "debug",
                "RUSTC",
                StandInCompiler.NAME,
                "CARGO_ENCODED_RUSTFLAGS",
                "",
                "CARGO_CFG_FEATURE",
                String.join(",", features)));
        features.forEach(feature -> variables.put(name("CARGO_FEATURE", feature), "1"));
        for (String option : Platform.options(profile)) {
            String[] parts = option.split("=", 2);
            if (!option.matches("true|overflow_checks")) {
                variables.merge(
                        name("CARGO_CFG", parts[0]),
                        parts.length > 1 ? parts[1] : "",
                        (first, next) -> first + "," + next);
            }
        }
        if (manifest.summary().links() != null) {
            variables.put("CARGO_MANIFEST_LINKS", manifest.summary().links());
        }
        return variables;
    }

    /** The {@code [env]} table of the configuration. A variable that is set already stays, unless its entry says {@code force}. */
    static Map<String, String> configured(CargoConfig config) {
        Map<String, String> variables = new TreeMap<>();
        for (Table file : config.files().reversed()) {
            Table table = file.table("env");
            for (String name : table.keys()) {
                Table entry = table.table(table.isTable(name) ? name : "no table");
                String value = table.isTable(name) ? entry.requiredString("value") : table.requiredString(name);
                if (entry.flag("force", false) || !config.environment().containsKey(name)) {
                    variables.put(
                            name,
                            entry.flag("relative", false)
                                    ? file.folder().resolveSibling(value).toString()
                                    : value);
                }
            }
        }
        return variables;
    }

    static String name(String prefix, String key) {
        return (prefix + "_" + key).replace('-', '_').toUpperCase(Locale.ROOT);
    }
}
