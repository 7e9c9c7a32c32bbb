package org.rustlike.language;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rustlike.check.Bundle;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.runtime.error.Stop;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/** The crates that a host gives its scripts by the option {@code rustlike.Libraries}. An engine reads and checks each once. */
final class HostLibraries {
    private record Loaded(Library standard, String name, CheckedCrate crate) {}

    private final Map<String, Loaded> byPath = new ConcurrentHashMap<>();

    /** The crates by their names. The files are the host's choice, so no context's permissions apply to them. */
    Map<String, CheckedCrate> checked(String paths, Library standard) {
        Map<String, CheckedCrate> crates = new HashMap<>();
        for (String path : paths.isEmpty() ? new String[0] : paths.split(",", -1)) {
            Loaded loaded = byPath.get(path);
            if (loaded == null || loaded.standard != standard) {
                Loaded fresh = load(path, standard);
                loaded = byPath.merge(path, fresh, (old, ours) -> old.standard == standard ? old : ours);
            }
            if (crates.put(loaded.name, loaded.crate) != null) {
                throw refusal(path, "another library is called `" + loaded.name + "` too");
            }
        }
        return crates;
    }

    private static Loaded load(String path, Library standard) {
        Loaded loaded;
        try {
            byte[] bytes = Files.readAllBytes(Path.of(path));
            Checker checker = new Checker(standard);
            if (path.endsWith(".rs")) {
                CrateData data = CrateData.ofFile(
                        new SourceFile(
                                path, new String(bytes, StandardCharsets.UTF_8), Origin.USER.with(Privilege.UNSAFE)),
                        Dialect.RUST,
                        Cfg.debug(false),
                        ModuleFiles.NONE);
                loaded = new Loaded(standard, data.name(), checker.checkDependency(data, Map.of()));
            } else {
                Bundle bundle = Bundle.fromBytes(bytes);
                loaded = new Loaded(standard, bundle.name(), bundle.check(checker));
            }
        } catch (IOException | InvalidPathException failure) {
            throw refusal(
                    path,
                    failure instanceof NoSuchFileException
                            ? "there is no such file"
                            : String.valueOf(failure.getMessage()));
        }
        List<Diagnostic> errors =
                loaded.crate.diagnostics().stream().filter(Diagnostic::isError).toList();
        if (!errors.isEmpty()) {
            throw refusal(path, "it has errors\n" + new TextRenderer(false).render(errors));
        }
        return loaded;
    }

    private static Stop refusal(String path, String reason) {
        return Stop.unlocated("cannot load the library `" + path + "`: " + reason);
    }
}
