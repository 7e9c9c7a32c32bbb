import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.ImportOrderer;
import com.palantir.javaformat.java.JavaFormatterOptions;
import com.palantir.javaformat.java.RemoveUnusedImports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks that every Java file is formatted, or with the argument {@code apply} formats it. The formatter parses with the
 * compiler of the JVM that it runs on, so it cannot be a plugin inside Maven, whose JVM may be older than our sources.
 */
final class Format {
    private static final JavaFormatterOptions.Style STYLE = JavaFormatterOptions.Style.PALANTIR;

    private Format() {}

    public static void main(String[] args) throws IOException {
        List<Path> changed;
        try (Stream<Path> files = Files.walk(Path.of("."))) {
            changed =
                    files
                            .filter(file -> file.toString().matches("(?!.*[/\\\\]target[/\\\\]).*\\.java"))
                            .toList()
                            .parallelStream()
                            .filter(file -> format(file, args[0].equals("apply")))
                            .toList();
        }
        if (!changed.isEmpty() && !args[0].equals("apply")) {
            changed.forEach(file -> System.err.println("not formatted: " + file));
            System.err.println("run `mvn -N validate -Dformat=apply`");
            System.exit(1);
        }
    }

    /** Gives whether formatting changes the file. */
    private static boolean format(Path file, boolean write) {
        try {
            String text = Files.readString(file);
            Formatter formatter = Formatter.createFormatter(
                    JavaFormatterOptions.builder().style(STYLE).build());
            String formatted = formatter.formatSource(
                    RemoveUnusedImports.removeUnusedImports(ImportOrderer.reorderImports(text, STYLE)));
            if (write && !formatted.equals(text)) {
                Files.writeString(file, formatted);
            }
            return !formatted.equals(text);
        } catch (IOException | FormatterException e) {
            throw new IllegalStateException("cannot format " + file, e);
        }
    }
}
