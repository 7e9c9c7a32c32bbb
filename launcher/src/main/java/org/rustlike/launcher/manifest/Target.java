package org.rustlike.launcher.manifest;

import java.nio.file.Path;
import java.util.List;
import org.rustlike.source.Edition;

/** One crate of a package.
 *
 * @param tested whether {@code rlk test} runs its tests without being asked to
 * @param harness whether its tests are {@code #[test]} functions, and not its {@code main}
 */
public record Target(
        Kind kind,
        String name,
        Path file,
        Edition edition,
        List<String> requiredFeatures,
        boolean tested,
        boolean docTested,
        boolean harness,
        boolean proceduralMacro) {
    /** A kind has its table in the manifest, and the folder where its targets are found without one. */
    public enum Kind {
        LIB("lib", "src"),
        BIN("bin", "src/bin"),
        TEST("test", "tests"),
        BENCH("bench", "benches"),
        EXAMPLE("example", "examples"),
        BUILD_SCRIPT("build", "");
        public final String key;
        final String folder;

        Kind(String key, String folder) {
            this.key = key;
            this.folder = folder;
        }
    }

    public static Target plain(Kind kind, String name, Path file, Edition edition) {
        return new Target(kind, name, file, edition, List.of(), false, false, true, false);
    }

    public String crateName() {
        return name.replace('-', '_');
    }
}
