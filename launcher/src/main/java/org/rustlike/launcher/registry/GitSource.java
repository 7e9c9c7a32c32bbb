package org.rustlike.launcher.registry;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.launcher.manifest.Folders;
import org.rustlike.launcher.manifest.Manifest;
import org.rustlike.launcher.manifest.ManifestReader;
import org.rustlike.launcher.manifest.ProjectError;
import org.rustlike.launcher.manifest.SourceId;
import org.rustlike.launcher.manifest.Summary;

/** The packages in one commit of a repository, fetched by the {@code git} command. */
final class GitSource implements PackageSource {
    private final SourceId.Git id;
    private final Http http;
    private final boolean offline;
    private final Path clone;
    private final String commit;
    private final List<Manifest> packages = new ArrayList<>();

    /** {@code locked} is the commit in the lock file, if there is one. */
    GitSource(SourceId.Git id, @Nullable String locked, Http http, boolean offline, ManifestReader reader) {
        this.id = id;
        this.http = http;
        this.offline = offline;
        Path home = http.config().cache().resolve("git").resolve(Folders.shortHash(id.url()));
        clone = home.resolve("repository");
        commit = choose(locked);
        search(
                Folders.once(home.resolve(commit), folder -> {
                    require(folder, "clone", "--quiet", "--no-checkout", clone.toString(), ".");
                    require(folder, "checkout", "--quiet", commit);
                }),
                reader);
    }

    String commit() {
        return commit;
    }

    private String choose(@Nullable String locked) {
        String[] reference = id.reference().split("=", 2);
        String name = locked != null
                ? locked
                : switch (reference[0]) {
                    case "branch" -> "refs/heads/" + reference[1];
                    case "tag" -> "refs/tags/" + reference[1];
                    case "rev" -> reference[1];
                    default -> "refs/default";
                };
        String found = locked != null || offline ? find(name) : null;
        if (found == null && !offline) {
            http.progress().status("Updating", "the git repository " + id.url());
            Folders.once(clone, folder -> require(folder, "init", "--quiet", "--bare"));
            require(
                    clone,
                    "fetch",
                    "--quiet",
                    "--force",
                    "--update-head-ok",
                    "--",
                    id.url(),
                    "+refs/heads/*:refs/heads/*",
                    "+refs/tags/*:refs/tags/*",
                    "+HEAD:refs/default");
            found = find(name);
        }
        if (found == null) {
            throw new ProjectError(
                    offline
                            ? "the repository " + id.url() + " has not been fetched, and `--offline` forbids that"
                            : "the repository " + id.url() + " has no `" + name + "`");
        }
        return found;
    }

    private @Nullable String find(String name) {
        Answer answer = Files.isDirectory(clone)
                ? git(clone, "rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}")
                : null;
        return answer != null && answer.succeeded ? answer.text : null;
    }

    private record Answer(boolean succeeded, String text) {}

    private void require(Path folder, String... arguments) {
        Answer answer = git(folder, arguments);
        if (!answer.succeeded) {
            throw new ProjectError("cannot fetch the repository " + id.url() + ": " + answer.text);
        }
    }

    private static Answer git(Path folder, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // Inside a git hook these would point every command at the user's own repository.
        command.environment()
                .keySet()
                .removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY"));
        try {
            Process process = command.start();
            process.getOutputStream().close();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return new Answer(process.onExit().join().exitValue() == 0, text);
        } catch (IOException failure) {
            throw ProjectError.of("run `git`", failure);
        }
    }

    /** A repository may hold manifests that are broken on purpose, such as templates, so those are passed over. */
    private void search(Path folder, ManifestReader reader) {
        try {
            if (Files.isRegularFile(folder.resolve(Manifest.FILE))
                    && reader.table(folder).has("package")) {
                packages.add(reader.packageIn(folder));
            }
        } catch (ProjectError broken) {
            http.progress().warning("passing over a package of " + id.url() + ": " + broken.getMessage());
        }
        for (Path entry : Folders.list(folder)) {
            if (Files.isDirectory(entry)
                    && !Files.isSymbolicLink(entry)
                    && !entry.getFileName().toString().matches("\\..*|target")) {
                search(entry, reader);
            }
        }
    }

    @Override
    public List<Summary> versionsOf(String name) {
        return packages.stream()
                .filter(manifest -> manifest.id().name().equals(name))
                .map(manifest -> manifest.summary().from(id, null))
                .toList();
    }

    @Override
    public Path folderOf(Summary summary) {
        return packages.stream()
                .filter(manifest -> manifest.summary().from(id, null).id().equals(summary.id()))
                .findFirst()
                .orElseThrow()
                .folder();
    }
}
