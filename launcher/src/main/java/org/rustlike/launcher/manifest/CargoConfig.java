package org.rustlike.launcher.manifest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code .cargo/config.toml} files that hold in a folder, nearest first, and the environment. */
public record CargoConfig(List<Table> files, Map<String, String> environment) {
    public static CargoConfig at(Path folder, Map<String, String> environment) {
        Set<Path> homes = new LinkedHashSet<>();
        for (Path at = folder; at != null; at = at.getParent()) {
            homes.add(at.resolve(".cargo"));
        }
        homes.add(Path.of(environment.getOrDefault("CARGO_HOME", home(environment) + "/.cargo")));
        return new CargoConfig(
                homes.stream()
                        .flatMap(home -> Stream.of("config", "config.toml")
                                .map(home::resolve)
                                .filter(Files::isRegularFile)
                                .limit(1))
                        .map(Table::read)
                        .toList(),
                environment);
    }

    private static String home(Map<String, String> environment) {
        return environment.getOrDefault("HOME", System.getProperty("user.home"));
    }

    /** Where downloads are kept. */
    public Path cache() {
        String folder = environment.getOrDefault("XDG_CACHE_HOME", "");
        return Path.of(folder.isEmpty() ? home(environment) + "/.cache" : folder, "rustlike");
    }

    /** The table at {@code path} in the nearest file where it has {@code key}. */
    public @Nullable Table having(String key, String... path) {
        for (Table file : files) {
            Table table = file;
            for (String part : path) {
                table = table.table(part);
            }
            if (table.has(key)) {
                return table;
            }
        }
        return null;
    }

    /** A setting as text. A variable such as {@code CARGO_NET_RETRY} overrides the files. */
    public @Nullable String setting(String key, String... path) {
        String variable = environment.get(("CARGO_" + String.join("_", path) + "_" + key)
                .replace('-', '_')
                .toUpperCase(Locale.ROOT));
        Table table = having(key, path);
        return variable != null || table == null ? variable : String.valueOf(table.value(key));
    }

    /** The registry with this name; null if none is configured. */
    public SourceId.@Nullable Registry registry(String name) {
        String index = setting("index", "registries", name);
        return name.equals("crates-io")
                ? SourceId.Registry.DEFAULT
                : index == null ? null : SourceId.Registry.at(index);
    }

    /** What {@code --cfg} sets in {@code RUSTFLAGS}, or else in {@code build.rustflags}. No other flag changes what a program does. */
    public List<String> cfgOptions() {
        Table build = having("rustflags", "build");
        String flags = environment.getOrDefault(
                "RUSTFLAGS",
                build == null
                        ? ""
                        : build.value("rustflags") instanceof String text
                                ? text
                                : String.join(" ", build.strings("rustflags")));
        return Pattern.compile("--cfg[= ]\\s*(\\S+)")
                .matcher(flags)
                .results()
                .map(flag -> flag.group(1).replace("\"", ""))
                .toList();
    }
}
