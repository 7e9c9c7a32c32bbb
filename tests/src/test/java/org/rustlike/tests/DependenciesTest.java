package org.rustlike.tests;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rustlike.check.Bundle;

/** Where a project's dependencies come from, and what it is told when they or its manifest are wrong. */
public class DependenciesTest {
    private static final String NO_FIELDS = "\"deps\": [], \"features\": {}";

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Rule
    public final LoopbackRegistry registry = new LoopbackRegistry();

    private Sandbox sandbox;

    @Before
    public void configure() throws IOException {
        sandbox = new Sandbox(temporary.getRoot().toPath());
        registry.configure(sandbox);
        sandbox.write("src/main.rs", "fn main() { print!(\"{}\", leaf::VERSION); }");
        dependOn("leaf = \"1\"");
    }

    private void dependOn(String lines) throws IOException {
        sandbox.write("Cargo.toml", "[package]\nname = \"app\"\nedition = \"2021\"\n[dependencies]\n" + lines + "\n");
    }

    private void assertPrints(String expected, String command) throws InterruptedException {
        Outcome outcome = sandbox.rlk(command);
        assertEquals(outcome.err(), expected, outcome.out());
        assertEquals(0, outcome.status());
    }

    private void assertRefused(String command, String... parts) throws InterruptedException {
        Outcome outcome = sandbox.rlk(command, Map.of("CARGO_NET_RETRY", "0"));
        assertEquals(outcome.err(), 1, outcome.status());
        for (String part : parts) {
            assertTrue(outcome.err(), outcome.err().contains(part));
        }
    }

    @Test
    public void theLockFileHoldsAndNeedsNoNetwork() throws Exception {
        registry.publish("leaf", "1.0.0");
        assertPrints("1.0.0", "run");
        registry.publish("leaf", "1.1.0");
        registry.requests.clear();
        assertPrints("1.0.0", "run --locked");
        assertEquals(List.of(), registry.requests);
        Files.delete(sandbox.folder().resolve("Cargo.lock"));
        assertRefused("run --locked", "`--locked` forbids");
        assertPrints("1.0.0", "run --offline");
        dependOn("leaf = \"1.1\"");
        assertPrints("1.1.0", "run");
    }

    @Test
    public void anUnchangedIndexIsNotFetchedTwice() throws Exception {
        registry.publish("leaf", "1.0.0");
        assertPrints("1.0.0", "run");
        Files.delete(sandbox.folder().resolve("Cargo.lock"));
        registry.requests.clear();
        assertPrints("1.0.0", "run");
        assertEquals(List.of("304 /index/le/af/leaf"), registry.requests);
    }

    @Test
    public void aServersErrorIsTriedAgain() throws Exception {
        registry.publish("leaf", "1.0.0");
        registry.failures.set(1);
        assertRefused("run", "the server answers 503");
        registry.failures.set(2);
        assertPrints("1.0.0", "run");
    }

    @Test
    public void aProxyIsAsked() throws Exception {
        registry.publish("leaf", "1.0.0");
        sandbox.write(
                ".cargo/config.toml", sandbox.read(".cargo/config.toml").replace(registry.url(), "http://127.0.0.1:1"));
        assertRefused("run", "cannot fetch http://127.0.0.1:1/index/", "--offline");
        assertEquals(
                "1.0.0",
                sandbox.rlk("run", Map.of("no_proxy", "", "http_proxy", registry.url()))
                        .out());
    }

    @Test
    public void aDamagedDownloadLeavesNothing() throws Exception {
        registry.publish("leaf", "1.0.0");
        registry.cutsDownloads = true;
        assertRefused("run", "cannot fetch");
        registry.cutsDownloads = false;
        byte[] archive = registry.files.put("/files/leaf/1.0.0", new byte[9]);
        assertRefused("run", "does not have the checksum");
        registry.files.put("/files/leaf/1.0.0", archive);
        assertPrints("1.0.0", "run");
    }

    @Test
    public void anArchiveStaysInItsFolder() throws Exception {
        TarArchiveEntry link = new TarArchiveEntry("leaf-1.1.0/src", TarArchiveEntry.LF_SYMLINK);
        link.setLinkName("..");
        registry.publish(
                "leaf",
                "1.0.0",
                NO_FIELDS,
                LoopbackRegistry.archive(Map.of(new TarArchiveEntry("leaf-1.0.0/../escaped"), "x")));
        assertRefused("run", "lies outside its folder");
        registry.publish("leaf", "1.1.0", NO_FIELDS, LoopbackRegistry.archive(Map.of(link, "")));
        dependOn("leaf = \"1.1\"");
        assertRefused("run", "is a link");
        assertEquals(List.of(), Repository.filesIn(sandbox.folder(), "escaped"));
    }

    @Test
    public void aFailedResolutionKeepsTheLockFile() throws Exception {
        registry.publish("leaf", "1.0.0");
        assertPrints("1.0.0", "run");
        String lock = sandbox.read("Cargo.lock");
        dependOn("leaf = \"2\"");
        assertRefused("run", "`leaf = \"2\"`", "has only 1.0.0");
        dependOn("lief = \"1\"");
        assertRefused("run", "has no such package");
        assertEquals(lock, sandbox.read("Cargo.lock"));
    }

    @Test
    public void aWrongManifestIsLocated() throws Exception {
        dependOn("leaf = \"one\"");
        assertRefused("check", "no version requirement", "Cargo.toml:5:1");
        dependOn("leaf = {");
        assertRefused("check", "invalid TOML", "Cargo.toml:5:");
        dependOn("app = { path = \".\" }");
        assertRefused("check", "cycle: app v0.0.0 -> app v0.0.0");
    }

    @Test
    public void aGitDependencyKeepsItsCommit() throws Exception {
        Sandbox upstream = new Sandbox(temporary.newFolder().toPath());
        upstream.write("leaf/Cargo.toml", "[package]\nname = \"leaf\"\nversion = \"1.0.0\"\n");
        upstream.run("git init -q");
        dependOn("leaf = { git = \"file://" + upstream.folder() + "\" }");
        for (String content : List.of("first", "second")) {
            upstream.write("leaf/src/lib.rs", "pub const VERSION: &str = \"" + content + "\";");
            upstream.run("git add .");
            upstream.run("git -c user.name=test -c user.email=test@example.invalid commit -qm " + content);
            assertPrints("first", "run");
        }
        Rustc.assumePresent();
        assertEquals(0, sandbox.cargo("metadata --locked").status());
        Files.delete(sandbox.folder().resolve("Cargo.lock"));
        assertPrints("second", "run");
    }

    @Test
    public void whatADependencyLacksMattersOnlyWhereItIsReached() throws Exception {
        registry.publish(
                "leaf",
                "1.0.0",
                NO_FIELDS,
                "",
                "pub const VERSION: &str = \"1\"; extern \"C\" { fn getpid() -> i32; } pub fn id() -> i32 { unsafe { getpid() } }");
        assertPrints("1", "run");
        sandbox.write("src/main.rs", "fn main() { println!(\"started\"); leaf::id(); }");
        assertRefused("run", "error[unsupported]", "getpid");
        assertEquals("", sandbox.rlk("run").out());
    }

    @Test
    public void aProceduralMacroIsRefusedWithTheFeatureThatBringsIt() throws Exception {
        sandbox.write("macros/Cargo.toml", "[package]\nname = \"macros\"\n[lib]\nproc-macro = true\n");
        sandbox.write("macros/src/lib.rs", "");
        dependOn("macros = { path = \"macros\", optional = true }\n[features]\nderive = [\"dep:macros\"]");
        sandbox.write("src/main.rs", "#[derive(macros::Show)] struct S; fn main() {}");
        assertRefused("run --features derive", "error[unsupported]", "`macros v0.0.0`", "the feature `derive`");
    }

    @Test
    public void aLoneFileNamesItsDependencies() throws Exception {
        registry.publish("leaf", "1.2.0");
        Path script = sandbox.write(
                "script.rl",
                "#!/usr/bin/env rlk\n---\n[dependencies]\nleaf = \"1\"\n---\nprintln!(\"{} {}\", leaf::VERSION, line!());\n");
        assertEquals(new Outcome(0, "1.2.0 6\n", ""), sandbox.rlk(script.toString()));
        assertFalse(Files.exists(sandbox.folder().resolve("Cargo.lock")));
    }

    @Test
    public void aBundleIsTheSameEverywhereAndAHostRunsIt() throws Exception {
        registry.publish("leaf", "1.2.0");
        List<byte[]> bundles = new ArrayList<>();
        for (Sandbox copy : List.of(sandbox, new Sandbox(temporary.newFolder().toPath()))) {
            copy.write("Cargo.toml", sandbox.read("Cargo.toml"));
            copy.write(
                    "src/lib.rs",
                    "pub fn text() -> String { [leaf::VERSION, include_str!(concat!(env!(\"OUT_DIR\"), \"/made\"))].join(\" \") }");
            copy.write(
                    "build.rs",
                    "fn main() { std::fs::write(std::env::var(\"OUT_DIR\").unwrap() + \"/made\", \"made\").unwrap(); }");
            Outcome outcome = copy.rlk("bundle -o app.rlkb");
            assertEquals(outcome.err(), 0, outcome.status());
            bundles.add(Files.readAllBytes(copy.folder().resolve("app.rlkb")));
        }
        assertArrayEquals(bundles.getFirst(), bundles.getLast());
        assertTrue(Bundle.fromBytes(bundles.getFirst())
                .members()
                .getFirst()
                .files()
                .containsKey("leaf-1.2.0/LICENSE"));
        assertEquals("1.2.0 made", evaluate(sandbox.folder().resolve("app.rlkb")));
    }

    /** The file is never made again: it stands for the bundles that users have stored. */
    @Test
    public void aBundleOfVersionOneOpens() throws IOException {
        Path stored = Repository.ROOT.resolve("tests/bundles/version-1.rlkb");
        assertEquals("1.2.0 made", evaluate(stored));
        byte[] bytes = Files.readAllBytes(stored);
        Path cut = Files.write(sandbox.folder().resolve("cut.rlkb"), Arrays.copyOf(bytes, bytes.length - 9));
        assertFails(PolyglotException.class, "damaged or cut off", () -> evaluate(cut));
        bytes[7] = 2;
        Path later = Files.write(sandbox.folder().resolve("later.rlkb"), bytes);
        assertFails(PolyglotException.class, "version 2 of the format", () -> evaluate(later));
    }

    @Test
    public void aHostsLibraryMayBeOneFile() throws IOException {
        assertEquals("lone", evaluate(sandbox.write("app.rs", "pub fn text() -> &'static str { \"lone\" }")));
    }

    private static String evaluate(Path library) {
        try (Context context = Context.newBuilder("rustlike")
                .option("rustlike.Libraries", library.toString())
                .build()) {
            return context.eval("rustlike", "app::text()").asString();
        }
    }

    @Test
    public void aProfileCanAbortAtAPanic() throws Exception {
        dependOn("[profile.release]\npanic = \"abort\"");
        sandbox.write(
                "src/main.rs",
                "struct D; impl Drop for D { fn drop(&mut self) { print!(\"dropped\") } } fn main() { let _d = D; print!(\"{} {}\", 7u8.pow(std::hint::black_box(3)), std::hint::black_box(i8::MIN).abs()); panic!() }");
        Outcome outcome = sandbox.rlk("run --release");
        assertEquals(outcome.err(), 134, outcome.status());
        assertEquals("87 -128", outcome.out());
        assertEquals("dropped", sandbox.rlk("run").out());
    }

    @Test
    public void cargoAcceptsALockFileWithAPatchThatIsNotUsed() throws Exception {
        registry.publish("leaf", "1.0.0");
        sandbox.write("fork/Cargo.toml", "[package]\nname = \"leaf\"\nversion = \"2.0.0\"\n");
        sandbox.write("fork/src/lib.rs", "");
        dependOn("leaf = \"1\"\n[patch.crates-io]\nleaf = { path = \"fork\" }");
        assertPrints("1.0.0", "run");
        Rustc.assumePresent();
        Outcome cargo = sandbox.cargo("metadata --locked");
        assertEquals(cargo.err(), 0, cargo.status());
    }

    @Test
    public void rustflagsSetOptionsOfCfg() throws Exception {
        dependOn("");
        sandbox.write("src/main.rs", "fn main() { print!(\"{} {}\", cfg!(fast), cfg!(mode = \"x\")); }");
        assertEquals(
                "true true",
                sandbox.rlk("run", Map.of("RUSTFLAGS", "-O --cfg fast --cfg=mode=\"x\""))
                        .out());
        assertPrints("false false", "run");
    }
}
