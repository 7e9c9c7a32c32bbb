package org.rustlike.launcher.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.rustlike.check.DocComment;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Edition;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Stmt;

/** A block of Rust in a doc comment. {@code tags} are the words after its opening fence. */
public record DocExample(String name, Set<String> tags, String code) {
    private static final String RUST_TAGS =
            "rust|ignore(-.*)?|should_panic|no_run|compile_fail|test_harness|standalone_crate|edition\\d{4}|E\\d{4}";
    private static final Pattern PREAMBLE = Pattern.compile(
            "\\s*(#!\\[.*|//.*|(#\\[[^]]*]\\s*)*extern\\s+crate\\s[^;]*;\\s*(//.*)?|#\\[macro_use.*]\\s*|)");

    static List<DocExample> allIn(DocComment comment) {
        List<DocExample> examples = new ArrayList<>();
        org.commonmark.parser.Parser.builder()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .build()
                .parse(comment.text().stripTrailing().stripIndent())
                .accept(new AbstractVisitor() {
                    @Override
                    public void visit(FencedCodeBlock block) {
                        add(block, block.getInfo(), block.getLiteral());
                    }

                    @Override
                    public void visit(IndentedCodeBlock block) {
                        add(block, "", block.getLiteral());
                    }

                    private void add(Node block, String info, String code) {
                        List<String> tags = Stream.of(
                                        info.replaceAll("\\{.*}", "").split("[\\s,]+", -1))
                                .filter(tag -> !tag.isEmpty())
                                .toList();
                        // As for rustdoc, a block is another language's if its first word is none of ours, and it does
                        // not say `rust`.
                        if (tags.isEmpty()
                                || tags.contains("rust")
                                || tags.getFirst().matches(RUST_TAGS)) {
                            int line = comment.line()
                                    + block.getSourceSpans().getFirst().getLineIndex();
                            examples.add(new DocExample(
                                    comment.file() + " - " + (comment.item().isEmpty() ? "" : comment.item() + " ")
                                            + "(line " + line + ")",
                                    Set.copyOf(tags),
                                    code));
                        }
                    }
                });
        return examples;
    }

    public boolean has(String tag) {
        return tags.contains(tag);
    }

    Edition edition(Edition otherwise) {
        return Stream.of(Edition.values())
                .filter(edition -> has("edition" + edition.year()))
                .findFirst()
                .orElse(otherwise);
    }

    /** The whole program: hidden lines are shown, the library is named, and statements get a {@code main} around them. */
    String program(String library) {
        List<String> lines = code.lines()
                .map(line -> line.replaceFirst("^(\\s*)#( |$|(#))", "$1$3"))
                .toList();
        int start = 0;
        for (int open = 0;
                start < lines.size()
                        && (open > 0 || PREAMBLE.matcher(lines.get(start)).matches());
                start++) {
            String line = lines.get(start);
            if (open > 0 || line.strip().startsWith("#![")) {
                open += (int) (line.chars().filter(c -> c == '[').count()
                        - line.chars().filter(c -> c == ']').count());
            }
        }
        while (start > 0 && lines.get(start - 1).strip().matches("///.*|#\\[macro_use[^]]*]|")) {
            start--;
        }
        String head = String.join("\n", lines.subList(0, start));
        String rest = String.join("\n", lines.subList(start, lines.size()));
        String all = head + "\n" + rest;
        String link = all.contains(library)
                        && !Pattern.compile("extern\\s+crate\\s+" + library + "\\b")
                                .matcher(all)
                                .find()
                ? "extern crate r#" + library + "; "
                : "";
        String body = hasMain(rest) || has("test_harness")
                ? rest
                : rest.stripTrailing().endsWith("(())")
                        ? "fn main() { fn example() -> example_core::result::Result<(), impl example_core::fmt::Debug> { "
                                + rest + "\n} example().unwrap() }"
                        : "fn main() { " + rest + "\n}";
        return "#![allow(unused)] " + head + "\n" + link + "extern crate core as example_core; " + body;
    }

    private static boolean hasMain(String code) {
        return Parser.parseScript(new SourceFile("example", code), ParseSession.plain(Diagnostics.tolerant()))
                .contents()
                .stmts()
                .stream()
                .anyMatch(statement -> statement instanceof Stmt.Declaration(Item.Fn function)
                        && function.name().is("main"));
    }
}
