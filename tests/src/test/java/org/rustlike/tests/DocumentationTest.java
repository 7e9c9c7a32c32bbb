package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.Test;

/** Runs each program in the manual that is followed by a {@code text} block, which is its output and then its errors. */
public class DocumentationTest {
    private static final Pattern EXAMPLE = Pattern.compile(
            "^```(rust|rl)(,trace)?\\n([^`]*)```\\n\\n```text\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    @Test
    public void examplesPrintWhatThePagesShow() throws IOException {
        try (Engine engine = Engine.create("rustlike")) {
            for (String page : List.of(
                    "README.md", "docs/language.md", "docs/ownership.md", "docs/unsafe.md", "docs/threads.md")) {
                List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Repository.ROOT.resolve(page)))
                        .results()
                        .toList();
                assertFalse(page, examples.isEmpty());
                for (MatchResult example : examples) {
                    Source source = Source.newBuilder(
                                    "rustlike",
                                    example.group(3),
                                    example.group(1).equals("rl") ? "main.rl" : "main.rs")
                            .buildLiteral();
                    Outcome outcome = Outcome.ofSource(
                            engine,
                            source,
                            "",
                            example.group(2) == null ? Map.of() : Map.of("rustlike.TraceHeap", "true"));
                    assertEquals(page, example.group(4), outcome.out() + outcome.err());
                }
            }
        }
    }
}
