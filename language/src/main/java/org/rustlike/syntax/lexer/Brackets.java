package org.rustlike.syntax.lexer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;

/** Gathers tokens into groups as their brackets open and close, and mends brackets that do not match. */
final class Brackets {
    /** A group whose closing delimiter is yet to come, with the trees before it. */
    private record Open(Delimiter delimiter, int start, List<TokenTree> outer) {}

    private final Scanner in;
    private final Diagnostics diagnostics;
    private final boolean byIndentation;
    private final Deque<Open> open = new ArrayDeque<>();
    private List<TokenTree> trees = new ArrayList<>();
    private boolean balanced = true;

    /** With {@code byIndentation}, a group ends before a line that is indented no further than the one that opened it. */
    Brackets(Scanner in, Diagnostics diagnostics, boolean byIndentation) {
        this.in = in;
        this.diagnostics = diagnostics;
        this.byIndentation = byIndentation;
    }

    int depth() {
        return open.size();
    }

    boolean areBalanced() {
        return balanced;
    }

    boolean endsWith(String spelling) {
        return !trees.isEmpty() && trees.getLast().is(spelling);
    }

    void add(TokenTree tree) {
        if (byIndentation) {
            closeIndentedFrom(in.indentationAt(tree.span().start(), true));
            // Only an array's type or length puts a semicolon in other brackets than braces.
            while (tree.is(";") && !open.isEmpty() && open.element().delimiter == Delimiter.PAREN) {
                closeUnwritten();
            }
        }
        trees.add(tree);
    }

    void open(Delimiter delimiter) {
        open.push(new Open(delimiter, in.position(), trees));
        in.skip(1);
        trees = new ArrayList<>();
        if (open.size() > Lexer.MAX_NESTING) {
            throw SyntaxError.tooDeep(in.spanFrom(in.position() - 1));
        }
    }

    void close(Delimiter delimiter) {
        in.skip(1);
        Span closer = in.spanFrom(in.position() - 1);
        int indentation = byIndentation ? in.indentationAt(closer.start(), true) : -1;
        if (indentation >= 0) {
            closeIndentedFrom(indentation + 1);
        }
        Open group = open.peek();
        if (group == null) {
            unbalanced(Diagnostic.error(null, "unexpected closing delimiter `" + delimiter.close() + "`", closer)
                    .label("nothing is open here"));
            return;
        }
        if (group.delimiter != delimiter) {
            unbalanced(
                    Diagnostic.error(null, "mismatched closing delimiter `" + delimiter.close() + "`", openSpan(group))
                            .label("this `" + group.delimiter.open() + "` is still open")
                            .label(closer, "expected `" + group.delimiter.close() + "` before this"));
            if (open.stream().noneMatch(outer -> outer.delimiter == delimiter)) {
                return;
            }
            while (open.element().delimiter != delimiter) {
                closeUnwritten();
            }
        }
        closeAt(in.position());
    }

    /** The trees of the whole text. */
    List<TokenTree> finish() {
        if (!open.isEmpty()) {
            Open innermost = open.element();
            int end = in.file().text().stripTrailing().length();
            unbalanced(Diagnostic.error(null, "the file ends with an unclosed delimiter", new Span(in.file(), end, end))
                    .label(openSpan(innermost), "this `" + innermost.delimiter.open() + "` is still open")
                    .incompleteInput());
        }
        while (!open.isEmpty()) {
            closeAt(in.position());
        }
        return trees;
    }

    private void closeIndentedFrom(int indentation) {
        while (indentation >= 0 && !open.isEmpty() && in.indentationAt(open.element().start, false) >= indentation) {
            closeUnwritten();
        }
    }

    private void closeUnwritten() {
        closeAt(
                trees.isEmpty()
                        ? open.element().start + 1
                        : trees.getLast().span().end());
    }

    private void closeAt(int end) {
        Open group = open.pop();
        group.outer.add(new TokenGroup(group.delimiter, trees, new Span(in.file(), group.start, end)));
        trees = group.outer;
    }

    private void unbalanced(Diagnostic error) {
        balanced = false;
        diagnostics.report(error.fatal());
    }

    private Span openSpan(Open group) {
        return new Span(in.file(), group.start, group.start + 1);
    }
}
