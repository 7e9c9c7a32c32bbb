package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.rules.TemporaryFolder;

/** The packaged archive, unpacked outside the checkout into a folder with a space in its name. */
final class Distribution extends TemporaryFolder {
    private Path rlk;

    @Override
    protected void before() throws Throwable {
        super.before();
        Path home = newFolder("my tools").toPath();
        try (DirectoryStream<Path> archives =
                Files.newDirectoryStream(Repository.ROOT.resolve("component/target"), "rustlike-*.tar.gz")) {
            Path archive = archives.iterator().next();
            assertEquals(
                    new Outcome(0, "", ""),
                    Outcome.ofProcess(List.of("tar", "-C", home.toString(), "-xf", archive.toString())));
            rlk = home.resolve(archive.getFileName().toString().replace(".tar.gz", ""))
                    .resolve("bin/rlk");
        }
    }

    Path rlk() {
        return rlk;
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(getRoot().toPath().resolve(name), text);
    }
}
