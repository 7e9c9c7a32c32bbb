package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.Test;
import org.rustlike.analysis.Analysis;
import org.rustlike.analysis.Symbol;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Cfg;

/** What an editor learns from text that is broken. A position is given as the text that starts there. */
public class AnalysisTest {
    private static final Checker CHECKER = new Checker(new Library());

    private static final String THREE_SYNTAX_ERRORS = """
        /// A place in the plane.
        ///
        /// It is never far away.
        #[derive(Clone, Copy)]
        struct Point { x: f64, y: f64 }

        struct Broken { first: u8 second: u8 }

        impl Point {
            /// The distance from the origin.
            fn length(&self) -> f64 { (self.x * self.x + self.y * self.y).sqrt() }
        }

        fn half_typed(points: &[Point]) -> usize {
            let nearest = points.first();
            let count = 3;
            nearest.
            let lengths: Vec<_> = points.iter().map(|point| point.length()).collect();
            lengths.len()
        }

        fn unclosed(origin: Point) {
            let pair = (origin.x, "label");
            let sum = f64::max(pair.0, ;
            let copy = origin;
        }

        fn mistyped(_: Broken) -> u8 { "text" }

        fn main() {
            let known = vec![1u8];
            let unknown = missing(known.len());
        }
        """;

    private SourceFile file;
    private Analysis analysis;

    private void analyse(String name, String text) {
        file = new SourceFile(name, text);
        analysis = Analysis.ofProgram(
                CHECKER,
                CrateData.ofFile(file, Dialect.ofFileName(name), Cfg.debug(false), ModuleFiles.NONE),
                Map.of());
    }

    private int at(String text) {
        assertTrue(text, file.text().contains(text));
        return file.text().indexOf(text);
    }

    private String typeAt(String text) {
        return analysis.typeAt(file, at(text));
    }

    private Symbol symbolAt(String text) {
        return analysis.nameAt(file, at(text)).symbol();
    }

    private List<String> errors() {
        return analysis.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(error -> error.span().line() + ":" + Objects.requireNonNullElse(error.code(), "syntax"))
                .distinct()
                .toList();
    }

    @Test
    public void aFileWithThreeSyntaxErrorsHasTypes() {
        analyse("main.rs", THREE_SYNTAX_ERRORS);
        assertEquals("Option<&Point>", typeAt("nearest.\n"));
        assertEquals("i32", typeAt("count"));
        assertEquals("Vec<f64>", typeAt("lengths:"));
        assertEquals("&Point", typeAt("point|"));
        assertEquals("(f64, &str)", typeAt("pair ="));
        assertEquals("Point", typeAt("copy"));
        assertEquals("Vec<u8>", typeAt("known.len"));
        assertEquals("fn(&Point) -> f64", typeAt("length())"));
        assertEquals("f64", typeAt("x, \"label"));
        assertNull(typeAt("unknown"));
    }

    @Test
    public void syntaxErrorsComeWithTheTypeErrorsOfOtherItems() {
        analyse("main.rs", THREE_SYNTAX_ERRORS);
        assertEquals(List.of("7:syntax", "18:syntax", "24:syntax", "28:E0308", "32:E0425"), errors());
    }

    @Test
    public void theCommandLineStopsWhereRustcDoes() {
        assertEquals(
                List.of("mismatched closing delimiter `}`"),
                FrontEnd.errors("main.rs", THREE_SYNTAX_ERRORS).stream()
                        .map(Diagnostic::message)
                        .toList());
    }

    @Test
    public void aNameLeadsToItsDefinitionItsUsesAndItsDocComment() {
        analyse("main.rs", THREE_SYNTAX_ERRORS);
        assertEquals(at("Point {"), analysis.definitionAt(file, at("Point]")).start());
        assertEquals(at("pair ="), analysis.definitionAt(file, at("pair.0")).start());
        assertEquals(
                List.of(9, 14, 22),
                analysis.uses(symbolAt("Point {")).stream().map(Span::line).toList());
        assertEquals(
                List.of(11, 11, 23),
                analysis.uses(symbolAt("x: f64")).stream().map(Span::line).toList());
        assertEquals(
                List.of(15, 18),
                analysis.uses(symbolAt("points:")).stream().map(Span::line).toList());
        assertEquals("A place in the plane.\n\nIt is never far away.", analysis.documentation(symbolAt("Point]")));
        assertEquals("The distance from the origin.", analysis.documentation(symbolAt("length())")));
        assertEquals("method", symbolAt("length())").kind());
    }

    @Test
    public void aNameOfTheLibraryLeadsIntoItsSource() {
        analyse(
                "main.rl",
                "use std::collections::HashMap;\nlet seen = HashMap::from([(1, 'a')]);\nprintln!(\"{}\", seen.len());");
        Span definition = analysis.definitionAt(file, at("HashMap;"));
        assertEquals("HashMap", definition.text());
        assertTrue(definition.file().name(), definition.file().name().startsWith("std/collections/"));
        assertFalse(analysis.documentation(symbolAt("HashMap::")).isEmpty());
        assertEquals("macro", symbolAt("println").kind());
        assertEquals(
                List.of(3),
                analysis.uses(symbolAt("seen =")).stream().map(Span::line).toList());
        assertTrue(typeAt("seen.len"), typeAt("seen.len").startsWith("HashMap<u32, char"));
    }

    @Test
    public void aMissingBraceEndsWhereTheIndentationSays() {
        analyse(
                "main.rs",
                "fn first(n: u8) {\n    if n > 0 {\n        let inner = n;\n}\n\nfn main() {\n    let later = first;\n    let wrong: bool = 1u8;\n}\n");
        assertEquals("u8", typeAt("inner"));
        assertEquals(at("first("), analysis.definitionAt(file, at("first;")).start());
        assertEquals(List.of("8:E0308", "9:syntax"), errors());
    }

    @Test
    public void aScriptGoesOnAfterABrokenStatement() {
        analyse(
                "main.rl",
                "let name = \"Ada\";\nlet broken = name.len() +;\nlet text = \"never closed;\nlet size = name.len();\nlet wrong: bool = size;\n");
        assertEquals("usize", typeAt("size ="));
        assertTrue(errors().toString(), errors().contains("5:E0308"));
    }

    @Test
    public void everyPrefixOfAProgramCanBeAnalysed() throws IOException {
        String text = THREE_SYNTAX_ERRORS
                + Files.readString(Repository.ROOT.resolve("tests/programs/applications/json_parser_and_printer.rs"));
        int typed = 0;
        for (int length = 0; length < text.length(); length += 1 + length / 40) {
            analyse("main.rs", text.substring(0, length));
            typed += analysis.typeAt(file, length) == null ? 0 : 1;
        }
        assertTrue("types at the end of " + typed + " prefixes", typed > 25);
    }
}
