package org.rustlike.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rustlike.launcher.Main;
import org.rustlike.launcher.Terminal;

/** A folder in which {@code rlk} and {@code cargo} run with a home and a cache of their own, and no proxy. */
record Sandbox(Path folder) {
    Path write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    void copy(Path source) throws IOException {
        for (Path file : Repository.filesIn(source, "")) {
            if (Files.isRegularFile(file)) {
                write(source.relativize(file).toString(), Files.readString(file));
            }
        }
    }

    private Map<String, String> environment() {
        return Map.of(
                "CARGO_HOME",
                folder + "/.homes/cargo",
                "XDG_CACHE_HOME",
                folder + "/.homes/cache",
                "no_proxy",
                "*",
                "NO_PROXY",
                "*");
    }

    Outcome rlk(String line) throws InterruptedException {
        return rlk(line, Map.of());
    }

    Outcome rlk(String line, Map<String, String> variables) throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Map<String, String> all = new HashMap<>(environment());
        all.putAll(variables);
        int status = Main.run(
                List.of(line.split(" ", -1)),
                new Terminal(
                        InputStream.nullInputStream(),
                        out,
                        new PrintStream(err, true, StandardCharsets.UTF_8),
                        "",
                        folder,
                        all));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    Outcome cargo(String line) throws IOException, InterruptedException {
        return run("cargo " + line);
    }

    Outcome run(String line) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("env", "-C", folder.toString()));
        environment().forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(List.of(line.split(" ", -1)));
        return Outcome.ofProcess(command);
    }
}
