package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.graalvm.polyglot.Context;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Compiles and runs each class of {@code docs/tutorial.md}, and compares what it prints with the block after it. */
public class TutorialTest {
    private static final Pattern STEP = Pattern.compile(
            "^```java\\n(.*?^public class (\\w+).*?)^```\\n\\n```text\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern DEPENDENCY = Pattern.compile(
            "<dependency>\\s*<groupId>.*</groupId>\\s*<artifactId>.*</artifactId>\\s*<version>.*</version>");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String read(String file) throws IOException {
        return Files.readString(Repository.ROOT.resolve(file));
    }

    @Test
    public void eachStepPrintsWhatThePageShows() throws Exception {
        String page = read("docs/tutorial.md");
        List<MatchResult> steps = STEP.matcher(page).results().toList();
        assertEquals(page.lines().filter("```java"::equals).count(), steps.size());
        for (MatchResult step : steps) {
            compile(step.group(2), step.group(1));
            assertEquals(step.group(2), step.group(3), outputOf(step.group(2)));
        }
    }

    /** The example is built by Maven with every change, so its dependencies are known to be enough. */
    @Test
    public void theDependenciesAreThoseOfTheExample() throws IOException {
        List<String> shown = dependencies(read("docs/tutorial.md"));
        assertTrue(shown.toString(), shown.toString().contains("rustlike-language"));
        assertEquals(dependencies(read("examples/embedding/pom.xml")), shown);
    }

    private static List<String> dependencies(String text) {
        return DEPENDENCY.matcher(text).results().map(MatchResult::group).toList();
    }

    /** The polyglot API is all that a step may need. */
    private void compile(String name, String code) throws IOException, URISyntaxException {
        Path api = Path.of(Context.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path source = Files.writeString(folder.getRoot().toPath().resolve(name + ".java"), code);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "--release", "21", "-proc:none", "-cp", api.toString(), source.toString());
        assertEquals(errors.toString(StandardCharsets.UTF_8), 0, status);
    }

    private String outputOf(String name) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream original = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.getRoot().toURI().toURL()})) {
            System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(original);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
