import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.ImportOrderer;
import com.palantir.javaformat.java.JavaFormatterOptions;
import com.palantir.javaformat.java.RemoveUnusedImports;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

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
            String formatted = formatted(text);
            if (write && !formatted.equals(text)) {
                Files.writeString(file, formatted);
            }
            return !formatted.equals(text);
        } catch (IOException | FormatterException e) {
            throw new IllegalStateException("cannot format " + file, e);
        }
    }

    static String formatted(String text) throws IOException, FormatterException {
        Formatter formatter = Formatter.createFormatter(
                JavaFormatterOptions.builder().style(STYLE).build());
        return formatter.formatSource(
                RemoveUnusedImports.removeUnusedImports(ImportOrderer.reorderImports(withBraces(text), STYLE)));
    }

    /** The text with braces around the body of every {@code if}, {@code else} and loop. The layout engine adds none. */
    private static String withBraces(String text) throws IOException {
        JavaFileObject source = SimpleJavaFileObject.forSource(URI.create("string:///Source.java"), text);
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, syntaxError -> {}, List.of("-proc:none"), null, List.of(source));
        CompilationUnitTree unit = task.parse().iterator().next();
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        TreeMap<Long, String> insertions = new TreeMap<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                for (StatementTree body : bodiesOf(tree)) {
                    if (!(body instanceof BlockTree)) {
                        insertions.merge(positions.getStartPosition(unit, body), "{", String::concat);
                        insertions.merge(positions.getEndPosition(unit, body), "}", String::concat);
                    }
                }
                return super.scan(tree, unused);
            }
        }.scan(unit, null);
        StringBuilder braced = new StringBuilder(text);
        insertions.descendingMap().forEach((offset, braces) -> braced.insert(offset.intValue(), braces));
        return braced.toString();
    }

    private static List<StatementTree> bodiesOf(Tree tree) {
        return switch (tree) {
            case IfTree branch
            when branch.getElseStatement() == null || branch.getElseStatement() instanceof IfTree ->
                List.of(branch.getThenStatement());
            case IfTree branch -> List.of(branch.getThenStatement(), branch.getElseStatement());
            case ForLoopTree loop -> List.of(loop.getStatement());
            case EnhancedForLoopTree loop -> List.of(loop.getStatement());
            case WhileLoopTree loop -> List.of(loop.getStatement());
            case DoWhileLoopTree loop -> List.of(loop.getStatement());
            case null, default -> List.of();
        };
    }
}
