package org.rustlike.syntax.lexer;

import java.text.Normalizer;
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

/** Turns source text into token trees. It never fails: after an error it closes the open brackets and goes on. In the
 * library it only skips over function bodies, until they are needed.
 */
public final class Lexer {
    public static final int MAX_NESTING = 1000;

    /** Normalizing a run of combining marks takes the square of its length, so a longer name is compared as written. */
    private static final int MAX_NORMALIZED_NAME = 1000;

    /** Longest first, so that the first match is the right one. */
    private static final List<String> OPERATORS = List.of(
            "<<=", ">>=", "...", "..=", "::", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=", "*=", "/=",
            "%=", "^=", "&=", "|=", "<<", ">>", "..");

    private static final String SINGLE_PUNCTUATION = ",;.:=<>&+-*/!|$#?%^@~";

    private final Scanner in;
    private final Diagnostics diagnostics;
    private final boolean deferBodies;
    private final Brackets brackets;

    /** The depth at which the next brace starts a function's body, or -1. */
    private int bodyDepth = -1;

    private Lexer(Scanner in, Diagnostics diagnostics, boolean deferBodies, boolean byIndentation) {
        this.in = in;
        this.diagnostics = diagnostics;
        this.deferBodies = deferBodies;
        this.brackets = new Brackets(in, diagnostics, byIndentation);
    }

    public static List<TokenTree> tokenize(SourceFile file, Diagnostics diagnostics) {
        if (file.text().length() > SourceFile.MAX_BYTES) {
            diagnostics.report(SourceDecoder.tooLarge(file.name()));
            return List.of();
        }
        Lexer lexer = new Lexer(start(file), diagnostics, file.isTrusted(), false);
        List<TokenTree> trees = lexer.run();
        if (!diagnostics.isTolerant() || lexer.brackets.areBalanced()) {
            return trees;
        }
        // Where a bracket is missing shows better in the indentation than in which brackets are left over.
        return new Lexer(start(file), Diagnostics.tolerant(), false, true).run();
    }

    private static Scanner start(SourceFile file) {
        String text = file.text();
        Scanner in = new Scanner(file, text.startsWith("\uFEFF") ? 1 : 0, text.length());
        if (in.at("#!") && !text.substring(in.position() + 2).stripLeading().startsWith("[")) {
            in.skipLine();
        }
        return in;
    }

    private List<TokenTree> run() {
        while (in.peek() != Scanner.END) {
            Cancellation.check();
            int start = in.position();
            try {
                step(in.peek());
            } catch (SyntaxError error) {
                diagnostics.report(error.diagnostic().fatal());
                if (!diagnostics.isTolerant() || brackets.depth() > MAX_NESTING) {
                    return List.of();
                }
                // The quote or comment that never ends is most likely being typed, so the next line is code again.
                if (in.position() > start + 1) {
                    in.skipLineAt(start);
                }
            }
        }
        return brackets.finish();
    }

    private void step(int c) {
        if (Scanner.isSpace(c)) {
            in.skip(1);
            return;
        }
        if (c == '/' && (in.peek(1) == '/' || in.peek(1) == '*')) {
            comment();
            return;
        }
        switch (c) {
            case '(' -> brackets.open(Delimiter.PAREN);
            case '[' -> brackets.open(Delimiter.BRACKET);
            case '{' -> openBrace();
            case ')' -> close(Delimiter.PAREN);
            case ']' -> close(Delimiter.BRACKET);
            case '}' -> close(Delimiter.BRACE);
            default -> token(c);
        }
    }

    private void openBrace() {
        if (bodyDepth != brackets.depth()) {
            brackets.open(Delimiter.BRACE);
            return;
        }
        bodyDepth = -1;
        int start = in.position();
        in.skipBraces();
        Span span = in.spanFrom(start);
        brackets.add(new TokenGroup(Delimiter.BRACE, Lazy.deferred(() -> lexBody(span)), span));
    }

    private static List<TokenTree> lexBody(Span body) {
        Scanner inside = new Scanner(body.file(), body.start() + 1, body.end() - 1);
        return SyntaxError.trusted(diagnostics -> new Lexer(inside, diagnostics, false, false).run());
    }

    private void close(Delimiter delimiter) {
        brackets.close(delimiter);
        if (bodyDepth > brackets.depth()) {
            bodyDepth = -1;
        }
    }

    private void token(int c) {
        int start = in.position();
        if (LiteralLexer.startsLiteral(in)) {
            Literal literal = new LiteralLexer(in, diagnostics).literal(brackets.endsWith("."));
            add(Token.Kind.LITERAL, in.textFrom(start), start, literal);
        } else if (c == '\'') {
            in.skip(1);
            in.eat("r#");
            add(Token.Kind.LIFETIME, "'" + word(), start, null);
        } else if (in.at("r#") && Scanner.isWordStart(in.peek(2))) {
            in.skip(2);
            add(Token.Kind.RAW_IDENT, word(), start, null);
        } else if (Scanner.isWordStart(c)) {
            String word = word();
            if (deferBodies && word.equals("fn") && in.peek() == ' ') {
                bodyDepth = brackets.depth();
            }
            add(Token.Kind.IDENT, word, start, null);
        } else if (SINGLE_PUNCTUATION.indexOf(c) >= 0) {
            if (c == ';' && bodyDepth == brackets.depth()) {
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
        brackets.add(new Token(kind, text, in.spanFrom(start), Scanner.isSpace(in.peek()), literal));
    }

    private void comment() {
        int start = in.position();
        int style = in.peek(1);
        boolean inner = in.peek(2) == '!';
        boolean doc = inner || (in.peek(2) == style && in.peek(3) != style && in.peek(3) != '/');
        if (style == '/') {
            in.skipLine();
        } else {
            skipBlockComment();
        }
        if (doc) {
            String whole = in.textFrom(start);
            int closer = style == '*' ? 2 : whole.endsWith("\r") ? 1 : 0;
            add(
                    inner ? Token.Kind.INNER_DOC_COMMENT : Token.Kind.DOC_COMMENT,
                    whole.substring(3, Math.max(3, whole.length() - closer)),
                    start,
                    null);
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
