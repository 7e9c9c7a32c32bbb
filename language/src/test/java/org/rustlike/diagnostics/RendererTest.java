package org.rustlike.diagnostics;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;

/** The layout of rendered diagnostics. */
public class RendererTest {
    private static final TextRenderer PLAIN = new TextRenderer(false);

    @Test
    public void labelsLineUpPastTabsAndWideCharacters() {
        SourceFile file = new SourceFile("a.rs", "\tlet \u4E16: u8 = true;\n");
        Diagnostic error = Diagnostic.error("E0308", "mismatched types", new Span(file, 13, 17))
                .label("found `bool`")
                .label(new Span(file, 8, 10), "expected because of this")
                .help("convert it");
        assertEquals("""
                error[E0308]: mismatched types
                 --> a.rs:1:14
                  |
                1 |     let \u4E16: u8 = true;
                  |             --   ^^^^ found `bool`
                  |             |
                  |             expected because of this
                  |
                  = help: convert it
                """, PLAIN.render(error));
    }

    @Test
    public void aLongLineIsCutAroundTheCaret() {
        SourceFile file = new SourceFile("a.rs", "a".repeat(5000) + "X" + "b".repeat(5000));
        List<String> lines = PLAIN.render(Diagnostic.error(null, "here", new Span(file, 5000, 5001)))
                .lines()
                .toList();
        assertTrue(lines.get(3).length() < 160);
        assertEquals(lines.get(3).indexOf('X'), lines.get(4).indexOf('^'));
    }

    @Test
    public void controlCharactersAreEscaped() {
        Diagnostic error = Diagnostic.error(null, "here", new Span(new SourceFile("a.rs", "x\u001b[2J"), 0, 1));
        assertTrue(PLAIN.render(error).contains("x\\u{1b}[2J"));
        assertTrue(JsonRenderer.render(error).contains("\"text\":\"x\\u001b[2J\""));
    }

    @Test
    public void nearNamesAllowASwapButNotAnotherWord() {
        assertEquals("length", NearNames.closest("lenght", List.of("width", "length")));
        assertEquals(null, NearNames.closest("height", List.of("width", "length")));
    }
}
