package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Seeded graphs of packages on a registry that cargo reads too: the two must lock the same versions, and turn on the same features. {@code -Dgraphs=300} tries more. */
@RunWith(Parameterized.class)
public class ResolutionTest {
    private static final int PACKAGES = 6;
    private static final List<String> VERSIONS =
            List.of("0.1.0", "0.1.4", "0.2.1", "1.0.0", "1.2.0", "1.3.1", "2.0.0-rc.1", "2.1.0");
    private static final List<String> REQUIREMENTS =
            List.of("1", "1", "^1.1", "0.1", "~1.2", "=1.0.0", ">=0.2, <2", "*", "1.*", "<1.3", "2.0.0-rc.0", ">1.2");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Rule
    public final LoopbackRegistry registry = new LoopbackRegistry();

    private final Random random;

    public ResolutionTest(int seed) {
        random = new Random(seed * 7919L);
    }

    @Parameterized.Parameters(name = "seed {0}")
    public static List<Integer> seeds() {
        return IntStream.range(0, Integer.getInteger("graphs", 12)).boxed().toList();
    }

    /** One package as its index line, its manifest and its code have it. The code lists its features and those of its dependencies. */
    private record Generated(String fields, String tables, String code) {}

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Generated generate(int firstDependency, int odds) {
        List<String> entries = new ArrayList<>();
        StringBuilder tables = new StringBuilder("[dependencies]\n");
        StringBuilder calls = new StringBuilder();
        Map<String, List<String>> features = new TreeMap<>(Map.of(
                "a",
                new ArrayList<>(),
                "b",
                new ArrayList<>(),
                "default",
                new ArrayList<>(random.nextBoolean() ? List.of("\"a\"") : List.of())));
        for (int i = firstDependency; i < PACKAGES; i++) {
            if (random.nextInt(odds) != 0) {
                continue;
            }
            String name = "pkg" + i;
            String requirement = any(REQUIREMENTS);
            boolean optional = random.nextInt(3) == 0;
            boolean defaults = random.nextBoolean();
            String wanted = any(List.of("", "", "\"b\""));
            entries.add(
                    "{\"name\": \"%s\", \"req\": \"%s\", \"features\": [%s], \"optional\": %s, \"default_features\": %s, \"kind\": \"normal\"}"
                            .formatted(name, requirement, wanted, optional, defaults));
            tables.append("%s = { version = \"%s\", features = [%s], optional = %s, default-features = %s }\n"
                    .formatted(name, requirement, wanted, optional, defaults));
            features.get(any(List.of("a", "b")))
                    .add("\"" + name + (optional && random.nextBoolean() ? "?/" : "/") + any(List.of("a", "b")) + "\"");
            calls.append(optional ? "#[cfg(feature = \"" + name + "\")] " : "")
                    .append(name)
                    .append("::list(all); ");
        }
        tables.append("[features]\n");
        features.forEach((feature, values) -> tables.append(feature + " = " + values + "\n"));
        return new Generated(
                "\"deps\": " + entries + ", \"yanked\": " + (random.nextInt(10) == 0)
                        + ", \"features\": {}, \"features2\": "
                        + features.entrySet().stream()
                                .map(feature -> "\"" + feature.getKey() + "\": " + feature.getValue())
                                .collect(Collectors.joining(", ", "{", "}")),
                tables.toString(),
                "pub fn list(all: &mut std::collections::BTreeSet<String>) { all.insert(format!(\"{} v{} {} {}\", env!(\"CARGO_PKG_NAME\"), env!(\"CARGO_PKG_VERSION\"), cfg!(feature = \"a\"), cfg!(feature = \"b\"))); "
                        + calls + "}");
    }

    @Test
    public void versionsAndFeaturesAreCargos() throws IOException, InterruptedException {
        Rustc.assumePresent();
        for (int i = 0; i < PACKAGES; i++) {
            for (String version : VERSIONS) {
                Generated generated = generate(i + 1, 4);
                registry.publish("pkg" + i, version, generated.fields, generated.tables, generated.code);
            }
        }
        Sandbox sandbox = new Sandbox(temporary.getRoot().toPath());
        registry.configure(sandbox);
        Generated root = generate(0, 2);
        sandbox.write(
                "Cargo.toml", "[package]\nname = \"root\"\nversion = \"0.1.0\"\nedition = \"2021\"\n" + root.tables);
        sandbox.write(
                "src/main.rs",
                root.code
                        + " fn main() { let mut all = Default::default(); list(&mut all); for line in all { println!(\"{line}\"); } }");
        Outcome tree = sandbox.cargo("tree --prefix none --format {p}|{f}");
        if (tree.status() != 0) {
            assertTrue(tree.err(), tree.err().contains("failed to select a version"));
            Outcome ours = sandbox.rlk("check");
            assertEquals(ours.err(), 1, ours.status());
            assertTrue(ours.err(), ours.err().contains(" needs `pkg"));
            return;
        }
        String locked = sandbox.read("Cargo.lock");
        Files.delete(sandbox.folder().resolve("Cargo.lock"));
        Outcome ours = sandbox.rlk("run -q");
        assertEquals(ours.err(), 0, ours.status());
        assertEquals(locked, sandbox.read("Cargo.lock"));
        assertEquals(
                tree.out()
                        .lines()
                        .map(ResolutionTest::asListed)
                        .distinct()
                        .sorted()
                        .toList(),
                ours.out().lines().toList());
    }

    private static String asListed(String line) {
        String[] parts = line.replaceAll(" \\([^)]*\\)", "").split("\\|", -1);
        List<String> features = List.of(parts[1].split(",", -1));
        return parts[0] + " " + features.contains("a") + " " + features.contains("b");
    }
}
