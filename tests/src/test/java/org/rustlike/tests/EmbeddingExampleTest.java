package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs the packaged example in each way that docs/embedding.md describes, with the flags given there. */
public class EmbeddingExampleTest {
    private static final Path EXAMPLE = Repository.ROOT.resolve("examples/embedding");
    private static final Path APPLICATION = EXAMPLE.resolve("target/rules-service.jar");
    private static final List<String> COMPILER = List.of("compiler", "truffle-compiler", "word", "collections");
    private static final List<String> LANGUAGE =
            List.of("rustlike-language", "polyglot", "truffle-api", "truffle-runtime", "nativeimage", "jniutils");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Before
    public void requirePackages() {
        assumeTrue("the example is packaged by `mvn verify`", Files.exists(APPLICATION));
    }

    @Test
    public void runsFromAShadedJar() throws Exception {
        assertQuotes("-jar", EXAMPLE.resolve("target/rules-service-all.jar").toString());
    }

    @Test
    public void runsOnTheClassPath() throws Exception {
        assertQuotes(
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                String.join(File.pathSeparator, APPLICATION.toString(), jars(LANGUAGE), jars(COMPILER.subList(1, 4))),
                "example.rules.Main");
    }

    @Test
    public void runsOnTheModulePathWithTheJit() throws Exception {
        Path log = folder.newFile().toPath();
        assertQuotes(
                "--enable-native-access=org.graalvm.truffle",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+EnableJVMCI",
                "--upgrade-module-path",
                jars(COMPILER),
                "-Dpolyglot.engine.TraceCompilationDetails=true",
                "-Dpolyglot.engine.AllowExperimentalOptions=true",
                "-Dpolyglot.engine.CompileImmediately=true",
                "-Dpolyglot.engine.CompileOnly=price",
                "-Dpolyglot.log.file=" + log,
                "--module-path",
                APPLICATION + File.pathSeparator + jars(LANGUAGE),
                "--add-modules",
                "ALL-MODULE-PATH",
                "--module",
                "rules.service/example.rules.Main");
        assertTrue(Files.readString(log), Files.readString(log).contains("opt "));
    }

    private static String jars(List<String> names) {
        return names.stream()
                .map(name -> Repository.ROOT
                        .resolve("launcher/target/lib/" + name + ".jar")
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private void assertQuotes(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--sun-misc-unsafe-memory-access=allow"));
        command.addAll(List.of(arguments));
        File err = folder.newFile();
        Process process = new ProcessBuilder(command)
                .directory(EXAMPLE.toFile())
                .redirectError(err)
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals("", Files.readString(err.toPath()));
        assertEquals(0, process.waitFor());
        assertTrue(out, out.startsWith("mistaken.rl was rejected:\nerror[E0382]"));
        assertTrue(out, out.endsWith("""
                discounts.rl, 2 tea: 900 cents
                discounts.rl, 12 pot: 19200 cents
                discounts.rl, 1 urn: there is no product urn
                greedy.rl, 2 tea: 200000 cents
                greedy.rl, 12 pot: the script needs too much memory: the limit is rustlike.MaxHeap=1MB
                greedy.rl, 1 urn: 100000 cents
                """));
    }
}
