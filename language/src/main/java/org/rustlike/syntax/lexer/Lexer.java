package org.rustlike.syntax.lexer;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Lazy;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenTree;

/** Turns source text into token trees. In the library it only skips over function bodies, until they are needed. */
public final class Lexer {
    public static final int MAX_NESTING = 1000;

    /** Normalizing a run of combining marks takes the square of its length, so a longer name is compared as written. */
    private static final int MAX_NORMALIZED_NAME = 1000;

    /** Longest first, so that the first match is the right one. */
    private static final List<String> OPERATORS = List.of(
            "<<=", ">>=", "...", "..=", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=", "*=", "/=",
            "%=", "^=", "&=", "|=", "<<", ">>", "..");

    private static final String SINGLE_PUNCTUATION = ",;.:=<>&+-*/!|$#?%^@~";

    /** A group whose closing delimiter is yet to come, with the trees before it. */
    private record Open(Delimiter delimiter, int start, List<TokenTree> outer) {}

    private final Scanner in;
    private final Diagnostics diagnostics;
    private final boolean deferBodies;
    private final Deque<Open> open = new ArrayDeque<>();
    private List<TokenTree> trees = new ArrayList<>();

    /** The depth at which the next brace starts a function's body, or -1. */
    private int bodyDepth = -1;

    private @Nullable Span pendingDocComment;

    private Lexer(Scanner in, Diagnostics diagnostics, boolean deferBodies) {
        this.in = in;
        this.diagnostics = diagnostics;
        this.deferBodies = deferBodies;
    }

    /** The file's token trees, or null after reporting an error that leaves its structure unknown. */
    public static @Nullable List<TokenTree> tokenize(SourceFile file, Diagnostics diagnostics) {
        String text = file.text();
        if (text.length() > SourceFile.MAX_BYTES) {
            diagnostics.report(SourceDecoder.tooLarge(file.name()));
            return null;
        }
        Scanner in = new Scanner(file, text.startsWith("\uFEFF") ? 1 : 0, text.length());
        if (in.at("#!") && !text.substring(in.position() + 2).stripLeading().startsWith("[")) {
            in.skipLine();
        }
        try {
            return new Lexer(in, diagnostics, file.isTrusted()).run();
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
            return null;
        }
    }

    private List<TokenTree> run() {
        while (skipTrivia()) {
            Cancellation.check();
            int c = in.peek();
            switch (c) {
                case '(' -> open(Delimiter.PAREN);
                case '[' -> open(Delimiter.BRACKET);
                case '{' -> openBrace();
                case ')' -> close(Delimiter.PAREN);
                case ']' -> close(Delimiter.BRACKET);
                case '}' -> close(Delimiter.BRACE);
                default -> token(c);
            }
            pendingDocComment = null;
        }
        if (!open.isEmpty()) {
            Open innermost = open.peek();
            int end = in.file().text().stripTrailing().length();
            throw new SyntaxError(
                    Diagnostic.error(null, "the file ends with an unclosed delimiter", new Span(in.file(), end, end))
                            .label(openSpan(innermost), "this `" + innermost.delimiter.open() + "` is still open")
                            .incompleteInput());
        }
        if (pendingDocComment != null) {
            diagnostics.report(Diagnostic.error(null, "expected an item after this doc comment", pendingDocComment)
                    .incompleteInput());
        }
        return trees;
    }

    private void openBrace() {
        if (bodyDepth != open.size()) {
            open(Delimiter.BRACE);
            return;
        }
        bodyDepth = -1;
        int start = in.position();
        in.skipBraces();
        Span span = in.spanFrom(start);
        trees.add(new TokenGroup(Delimiter.BRACE, Lazy.deferred(() -> lexBody(span)), span));
    }

    private static List<TokenTree> lexBody(Span body) {
        Scanner inside = new Scanner(body.file(), body.start() + 1, body.end() - 1);
        return SyntaxError.trusted(diagnostics -> new Lexer(inside, diagnostics, false).run());
    }

    private void open(Delimiter delimiter) {
        open.push(new Open(delimiter, in.position(), trees));
        in.skip(1);
        if (open.size() > MAX_NESTING) {
            throw SyntaxError.tooDeep(in.spanFrom(in.position() - 1));
        }
        trees = new ArrayList<>();
    }

    private void close(Delimiter delimiter) {
        in.skip(1);
        Open group = open.poll();
        if (group == null) {
            throw new SyntaxError(Diagnostic.error(
                            null,
                            "unexpected closing delimiter `" + delimiter.close() + "`",
                            in.spanFrom(in.position() - 1))
                    .label("nothing is open here"));
        }
        if (group.delimiter != delimiter) {
            throw new SyntaxError(Diagnostic.error(
                            null, "mismatched closing delimiter `" + delimiter.close() + "`", openSpan(group))
                    .label("this `" + group.delimiter.open() + "` is still open")
                    .label(in.spanFrom(in.position() - 1), "expected `" + group.delimiter.close() + "` before this"));
        }
        if (pendingDocComment != null && delimiter == Delimiter.BRACE) {
            diagnostics.report(Diagnostic.error("E0585", "this doc comment documents nothing", pendingDocComment)
                    .help("put it before what it describes, or write a plain comment with `//`"));
        }
        if (bodyDepth > open.size()) {
            bodyDepth = -1;
        }
        group.outer.add(new TokenGroup(delimiter, trees, in.spanFrom(group.start)));
        trees = group.outer;
    }

    private Span openSpan(Open group) {
        return new Span(in.file(), group.start, group.start + 1);
    }

    private void token(int c) {
        int start = in.position();
        if (LiteralLexer.startsLiteral(in)) {
            boolean afterDot = !trees.isEmpty() && trees.getLast().is(".");
            Literal literal = new LiteralLexer(in, diagnostics).literal(afterDot);
            add(Token.Kind.LITERAL, in.textFrom(start), start, literal);
        } else if (c == '\'') {
            in.skip(1);
            in.skipWord();
            add(Token.Kind.LIFETIME, in.textFrom(start), start, null);
        } else if (in.at("r#") && Scanner.isWordStart(in.peek(2))) {
            in.skip(2);
            add(Token.Kind.RAW_IDENT, word(), start, null);
        } else if (Scanner.isWordStart(c)) {
            String word = word();
            if (deferBodies && word.equals("fn") && in.peek() == ' ') {
                bodyDepth = open.size();
            }
            add(Token.Kind.IDENT, word, start, null);
        } else if (SINGLE_PUNCTUATION.indexOf(c) >= 0) {
            if (c == ';' && bodyDepth == open.size()) {
                bodyDepth = -1;
            }
            add(Token.Kind.PUNCT, punctuation(), start, null);
        } else {
            in.next();
            throw new SyntaxError(StrayCharacters.describe(c, in.spanFrom(start)));
        }
    }

    private String word() {
        int start = in.position();
        boolean ascii = in.skipWord();
        return ascii || in.position() - start > MAX_NORMALIZED_NAME
                ? in.textFrom(start)
                : Normalizer.normalize(in.textFrom(start), Normalizer.Form.NFC);
    }

    private String punctuation() {
        if (SINGLE_PUNCTUATION.indexOf(in.peek(1)) >= 0) {
            for (String operator : OPERATORS) {
                if (in.eat(operator)) {
                    return operator;
                }
            }
        }
        in.skip(1);
        return in.textFrom(in.position() - 1);
    }

    private void add(Token.Kind kind, String text, int start, @Nullable Literal literal) {
        trees.add(new Token(kind, text, in.spanFrom(start), Scanner.isSpace(in.peek()), literal));
    }

    /** Skips white space and comments, and says whether a token follows. */
    private boolean skipTrivia() {
        while (true) {
            int c = in.peek();
            if (Scanner.isSpace(c)) {
                in.skip(1);
            } else if (c == '/' && in.peek(1) == '/') {
                int start = in.position();
                boolean doc = in.peek(2) == '/' && in.peek(3) != '/';
                in.skipLine();
                if (doc) {
                    pendingDocComment = in.spanFrom(start);
                }
            } else if (c == '/' && in.peek(1) == '*') {
                skipBlockComment();
            } else {
                return c != Scanner.END;
            }
        }
    }

    private void skipBlockComment() {
        int start = in.position();
        int depth = 0;
        do {
            if (in.eat("/*")) {
                depth++;
            } else if (in.eat("*/")) {
                depth--;
            } else if (in.next() == Scanner.END) {
                throw new SyntaxError(Diagnostic.error(
                                "E0758", "this block comment never ends", new Span(in.file(), start, start + 2))
                        .help("close it with `*/`; block comments nest")
                        .incompleteInput());
            }
        } while (depth > 0);
    }
}
