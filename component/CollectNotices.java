import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes a library's licence files, and the notices that head its source files: each wording once, under all its
 * copyright lines.
 *
 * <p>Usage: {@code java CollectNotices.java FOLDER SOURCE_JAR...}
 */
final class CollectNotices {
    private CollectNotices() {}

    public static void main(String[] arguments) throws IOException {
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Path jar = Path.of(name);
            List<String> notices = new ArrayList<>(licenceFiles(jar));
            copyrightsByWording(jar)
                    .forEach((wording, copyrights) -> notices.add(String.join("\n", copyrights) + "\n" + wording));
            if (notices.isEmpty()) {
                throw new IOException(jar + " has no licence notice");
            }
            Files.writeString(
                    Path.of(arguments[0], jar.getFileName().toString().replace(".jar", ".txt")),
                    String.join("\n" + "-".repeat(80) + "\n", notices));
        }
    }

    private static List<String> licenceFiles(Path jar) throws IOException {
        List<String> texts = new ArrayList<>();
        try (FileSystem sources = FileSystems.newFileSystem(jar)) {
            for (String name : List.of("META-INF/LICENSE.txt", "META-INF/NOTICE.txt")) {
                if (Files.exists(sources.getPath(name))) {
                    texts.add(Files.readString(sources.getPath(name)));
                }
            }
        }
        return texts;
    }

    private static Map<String, Set<String>> copyrightsByWording(Path jar) throws IOException {
        Map<String, Set<String>> found = new TreeMap<>();
        try (FileSystem sources = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.walk(sources.getPath("/"))) {
            for (Path file :
                    entries.filter(path -> path.toString().endsWith(".java")).toList()) {
                Set<String> copyrights = new TreeSet<>();
                StringBuilder wording = new StringBuilder();
                for (String line : header(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))) {
                    if (line.startsWith("Copyright")) {
                        copyrights.add(line);
                    } else {
                        wording.append(line).append('\n');
                    }
                }
                if (!wording.toString().isBlank()) {
                    found.computeIfAbsent(wording.toString().strip() + "\n", first -> new TreeSet<>())
                            .addAll(copyrights);
                }
            }
        }
        return found;
    }

    /** The lines of the block comments before any import or declaration, without their stars. */
    private static List<String> header(String source) {
        return source.lines()
                .map(String::strip)
                .takeWhile(line -> !line.matches(
                        "(import |/\\*\\*|@|(public|final|abstract|class|interface|enum|record|sealed|module) ).*"))
                .filter(line -> !line.startsWith("//") && !line.startsWith("package "))
                .map(line -> line.replaceFirst("^/?\\*+/? ?", ""))
                .toList();
    }
}
