package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.rustlike.tests.Embedded.assertFails;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.AfterClass;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.rustlike.launcher.Main;
import org.rustlike.launcher.Terminal;

/** Files as people save them give the clean file's result: as a program, a module, standard input and a host's source. */
public class SourceFilesTest {
    private static final Engine ENGINE = Engine.create("rustlike");
    private static final String BOM = "\uFEFF";
    private static final String CLEAN = """
            pub fn main() {
                let größe = "é
            😀";
                println!("{größe:?} {:?} {}", r"a
            b", line!());
            }
            """;
    private static final Outcome RESULT = new Outcome(0, "\"é\\n😀\" \"a\\nb\" 5\n", "");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @AfterClass
    public static void closeEngine() {
        ENGINE.close();
    }

    private static List<byte[]> variants() {
        String windows = CLEAN.replace("\n", "\r\n");
        return List.of(
                utf8(CLEAN),
                utf8(BOM + windows),
                utf8(CLEAN.replace("    ", "\t").strip()),
                utf8("#!/usr/bin/env rlk\n" + CLEAN.replace("{\n    let", "{ let")),
                (BOM + windows).getBytes(StandardCharsets.UTF_16LE),
                (BOM + CLEAN).getBytes(StandardCharsets.UTF_16BE));
    }

    @Test
    public void asAHostsSourceAndAsAModule() throws Exception {
        for (byte[] variant : variants()) {
            Path place = folder.newFolder().toPath();
            assertEquals(RESULT, Outcome.ofProgram(ENGINE, Files.write(place.resolve("part.rs"), variant), Map.of()));
            Source main = Source.newBuilder(
                            "rustlike",
                            Files.writeString(place.resolve("main.rs"), "mod part; fn main() { part::main() }")
                                    .toFile())
                    .build();
            assertEquals(RESULT, Outcome.ofSource(ENGINE, main, "", Map.of()));
        }
    }

    @Test
    public void asAFileAndAsStandardInput() throws Exception {
        byte[] utf16 = variants().get(4);
        assertEquals(
                RESULT,
                Outcome.ofCommand(
                        "",
                        Files.write(folder.newFolder("my files").toPath().resolve("MAIN.RS"), utf16)
                                .toString()));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertEquals(0, Main.run(List.of("-"), new Terminal(new ByteArrayInputStream(utf16), out, System.err, "")));
        assertEquals(RESULT.out(), out.toString(StandardCharsets.UTF_8));
    }

    @Test
    public void aLegacyEncodingIsNamedEverywhere() throws Exception {
        Path latin = Files.write(
                folder.getRoot().toPath().resolve("latin.rs"),
                "pub fn main() { println!(\"é\"); }".getBytes(StandardCharsets.ISO_8859_1));
        assertFails(
                IllegalArgumentException.class,
                "is not UTF-8",
                () -> Source.newBuilder("rustlike", latin.toFile()).build());
        Outcome outcome = Outcome.ofProgram(
                ENGINE, Files.writeString(latin.resolveSibling("main.rs"), "mod latin; fn main() {}"), Map.of());
        assertTrue(outcome.err(), outcome.err().contains("latin.rs` is not UTF-8"));
    }

    @Test
    public void aCommentThatLoneCarriageReturnsDoNotEndIsNamed() throws Exception {
        Outcome outcome = Outcome.ofCommand("print!(1);\r// two\rprint!(2);\r", "-");
        assertEquals("1\n", outcome.out());
        assertTrue(outcome.err(), outcome.err().contains("lone carriage returns"));
        assertEquals(new Outcome(0, "1\n2\n", ""), Outcome.ofCommand("print!(1);\rprint!(2);\r// end\r", "-"));
    }

    @Test
    public void aPanicsPlaceCountsCharacters() {
        Source source = Source.newBuilder("rustlike", BOM + "/* 😀 */ panic!();\r\n", "a.rl")
                .buildLiteral();
        String report = Outcome.ofSource(ENGINE, source, "", Map.of()).err();
        assertTrue(report, report.contains("panicked at a.rl:1:9:"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
