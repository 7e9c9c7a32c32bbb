package org.rustlike.launcher.registry;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.rustlike.launcher.manifest.Dependency;
import org.rustlike.launcher.manifest.Folders;
import org.rustlike.launcher.manifest.PackageId;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.SourceId;
import org.rustlike.launcher.manifest.Summary;
import org.rustlike.launcher.manifest.Version;
import org.rustlike.launcher.manifest.VersionRequirement;

/** A registry whose index is a file for each package on a web server. It stands in for {@code id}. */
final class SparseRegistry implements PackageSource {
    private final String url;
    private final SourceId id;
    private final Http http;
    private final Path cache;
    private final boolean offline;
    private final Set<String> fresh = new HashSet<>();

    /** Whether a lock file has a version of each name, so that the cached index will do if it has that version too. */
    private final Predicate<List<Summary>> suffices;

    SparseRegistry(String url, SourceId id, Http http, boolean offline, Predicate<List<Summary>> suffices) {
        this.url = url.endsWith("/") ? url : url + "/";
        this.id = id;
        this.http = http;
        this.offline = offline;
        this.suffices = suffices;
        this.cache = http.config().cache().resolve("registry").resolve(Folders.shortHash(this.url));
    }

    /** The folders above a name's file. */
    private static String prefix(String name) {
        return switch (name.length()) {
            case 1 -> "1";
            case 2 -> "2";
            case 3 -> "3/" + name.charAt(0);
            default -> name.substring(0, 2) + "/" + name.substring(2, 4);
        };
    }

    @Override
    public List<Summary> versionsOf(String name) {
        if (!name.matches("[\\w-]+")) {
            return List.of();
        }
        String lower = name.toLowerCase(Locale.ROOT);
        String path = prefix(lower) + "/" + lower;
        List<Summary> known = summaries(cached(path).text, name);
        if (offline) {
            return known.stream()
                    .filter(summary -> suffices.test(List.of(summary)) || Files.isDirectory(unpacked(summary)))
                    .toList();
        }
        return suffices.test(known) ? known : summaries(fetch(path), name);
    }

    /** A cached file starts with a line that holds its validator. */
    private record Cached(String validator, String text) {}

    private Cached cached(String path) {
        try {
            String[] parts =
                    Files.readString(cache.resolve("index").resolve(path)).split("\n", 2);
            return new Cached(parts[0], parts.length > 1 ? parts[1] : "");
        } catch (IOException absent) {
            return new Cached("", "");
        }
    }

    /** A file of the index as it is now; empty if there is none. */
    private String fetch(String path) {
        Cached old = cached(path);
        if (fresh.contains(path)) {
            return old.text;
        }
        if (fresh.isEmpty()) {
            http.progress().status("Updating", "the index at " + url);
        }
        http.progress().bar(path, 0, 0);
        Http.Response response = http.get(url + path, old.validator, null);
        fresh.add(path);
        if (response.status() == HttpURLConnection.HTTP_NOT_MODIFIED) {
            return old.text;
        }
        if (!Set.of(200, 404, 410, 451).contains(response.status())) {
            throw new ProjectError("cannot fetch " + url + path + ": the server answers " + response.status());
        }
        String text = response.body().toString(StandardCharsets.UTF_8);
        Folders.replace(
                cache.resolve("index").resolve(path),
                ((text.isEmpty() ? "" : response.validator()) + "\n" + text).getBytes(StandardCharsets.UTF_8));
        return text;
    }

    private List<Summary> summaries(String index, String name) {
        List<Summary> summaries = new ArrayList<>();
        for (String line : index.lines().toList()) {
            try {
                JsonObject entry = Json.object(line, url);
                if (name.equals(Json.string(entry, "name"))
                        && Json.string(entry, "v", "1").matches("[12]")) {
                    summaries.add(summary(entry, name));
                }
            } catch (ProjectError | IllegalArgumentException ignored) {
                // As for Cargo, a line of a later format is a version that is not there.
            }
        }
        return summaries;
    }

    private Summary summary(JsonObject entry, String name) {
        Map<String, List<String>> features = new TreeMap<>();
        for (String key : List.of("features", "features2")) {
            JsonObject table = Json.table(entry, key);
            table.keySet().forEach(feature -> features.put(feature, Json.strings(table, feature)));
        }
        String rust = Json.string(entry, "rust_version");
        return new Summary(
                new PackageId(name, Version.parse(Json.string(entry, "vers", "")), id),
                Json.array(entry, "deps").stream()
                        .filter(JsonElement::isJsonObject)
                        .map(each -> dependency(each.getAsJsonObject()))
                        .toList(),
                features,
                Json.string(entry, "links"),
                Json.string(entry, "cksum", ""),
                Json.flag(entry, "yanked", false),
                rust == null ? null : Version.parsePartial(rust));
    }

    private Dependency dependency(JsonObject entry) {
        String name = Json.string(entry, "name", "");
        String registry = Json.string(entry, "registry");
        Dependency.Kind kind =
                switch (Json.string(entry, "kind", "normal")) {
                    case "dev" -> Dependency.Kind.DEVELOPMENT;
                    case "build" -> Dependency.Kind.BUILD;
                    default -> Dependency.Kind.NORMAL;
                };
        return new Dependency(
                name,
                Json.string(entry, "package", name),
                VersionRequirement.parse(Json.string(entry, "req", "")),
                registry == null ? id : SourceId.Registry.at(registry),
                kind,
                Json.flag(entry, "optional", false),
                Json.flag(entry, "default_features", true),
                Json.strings(entry, "features").stream()
                        .filter(feature -> !feature.isEmpty())
                        .toList(),
                Json.string(entry, "target"));
    }

    /** The checksum is in the name, so a folder never stands for other bytes than those that the index or the lock file asks for. */
    private Path unpacked(Summary summary) {
        return cache.resolve("src")
                .resolve(Folders.shortHash(String.valueOf(summary.checksum())))
                .resolve(summary.id().name() + "-" + summary.id().version());
    }

    @Override
    public Path folderOf(Summary summary) {
        Path folder = unpacked(summary);
        return Files.isDirectory(folder) ? folder : unpack(download(summary), folder);
    }

    private static Path unpack(byte[] archive, Path folder) {
        return Folders.once(
                folder,
                draft -> CrateArchive.unpack(archive, folder.getFileName().toString(), draft));
    }

    private byte[] download(Summary summary) {
        PackageId wanted = summary.id();
        if (offline) {
            throw new ProjectError("`" + wanted + "` has not been downloaded, and `--offline` forbids that");
        }
        String template = Json.string(Json.object(fetch("config.json"), url + "config.json"), "dl", "");
        String checksum = String.valueOf(summary.checksum());
        String address = (template.matches(".*\\{(crate|version|prefix|lowerprefix|sha256-checksum)}.*")
                        ? template
                        : template + "/{crate}/{version}/download")
                .replace("{crate}", wanted.name())
                .replace("{version}", wanted.version().toString())
                .replace("{prefix}", prefix(wanted.name()))
                .replace("{lowerprefix}", prefix(wanted.name().toLowerCase(Locale.ROOT)))
                .replace("{sha256-checksum}", checksum);
        Http.Response response = http.get(address, "", wanted.toString());
        if (response.status() != HttpURLConnection.HTTP_OK) {
            throw new ProjectError(
                    "cannot download `" + wanted + "` from " + address + ": the server answers " + response.status());
        }
        byte[] archive = response.body().toByteArray();
        if (!Folders.sha256(archive).equals(checksum)) {
            throw new ProjectError(
                    "the download of `" + wanted + "` from " + address + " does not have the checksum " + checksum);
        }
        http.progress().status("Downloaded", wanted.toString());
        return archive;
    }
}
