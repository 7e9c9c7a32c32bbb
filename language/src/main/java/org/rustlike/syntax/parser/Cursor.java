package org.rustlike.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Privilege;
import org.rustlike.source.Span;
import org.rustlike.syntax.lexer.Lexer;
import org.rustlike.syntax.token.Fragment;
import org.rustlike.syntax.token.Keywords;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenGroup.Delimiter;
import org.rustlike.syntax.token.TokenPrinter;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Ident;

/** The parser's position in one list of token trees. Each group is read by a cursor of its own. */
public final class Cursor {

    /** What the cursors of one parse have in common. */
    private static final class Shared {
        final ParseSession session;

        /** Valid Rust that RustLike lacks, and errors in code that parses. They are held back, since a {@code cfg} may yet take that code out. */
        final List<Diagnostic> refusals = new ArrayList<>();

        @Nullable
        Span lastError;

        Shared(ParseSession session) {
            this.session = session;
        }
    }

    private final List<TokenTree> trees;
    private final Token end;
    private final Shared shared;
    private int position;
    private int depth;
    private boolean amongMembers;

    /** The tree at {@code position}, or what is left of it after {@link #eatPrefix}. */
    private TokenTree current;

    private Span previous;

    /** {@code endName} describes the end of the trees in messages; an empty one is the end of the input. */
    Cursor(List<TokenTree> trees, int position, Span endSpan, String endName, ParseSession session) {
        this(trees, position, endSpan, endName, new Shared(session));
    }

    private Cursor(List<TokenTree> trees, int position, Span endSpan, String endName, Shared shared) {
        this.trees = trees;
        this.position = position;
        this.end = new Token(Token.Kind.END, endName, endSpan, false, null);
        this.shared = shared;
        this.current = position < trees.size() ? trees.get(position) : end;
        this.previous = current.span();
    }

    int position() {
        return position;
    }

    TokenTree peek() {
        return current;
    }

    TokenTree peek(int ahead) {
        return position + ahead < trees.size() ? trees.get(position + ahead) : end;
    }

    TokenTree next() {
        Cancellation.check();
        TokenTree tree = current;
        previous = tree.span();
        current = peek(1);
        position = Math.min(position + 1, trees.size());
        return tree;
    }

    /** Goes back to an earlier {@link #position}. */
    void reset(int earlier) {
        position = earlier;
        current = peek(0);
    }

    Span span() {
        return current.span();
    }

    Span previousSpan() {
        return previous;
    }

    /** From {@code start} to the last tree read. */
    Span since(Span start) {
        return start.to(previous);
    }

    boolean atEnd() {
        return position >= trees.size();
    }

    boolean at(String spelling) {
        return current.is(spelling);
    }

    boolean at(Token.Kind kind) {
        return current instanceof Token token && token.kind() == kind;
    }

    boolean at(Delimiter delimiter) {
        return TokenGroup.isGroup(current, delimiter);
    }

    boolean at(Fragment.Kind kind) {
        return current instanceof Fragment fragment && fragment.kind() == kind;
    }

    boolean eat(String spelling) {
        boolean found = at(spelling);
        if (found) {
            next();
        }
        return found;
    }

    boolean atPrefix(char first) {
        return current instanceof Token token
                && token.kind() == Token.Kind.PUNCT
                && token.text().charAt(0) == first;
    }

    /** Reads an operator's first character, as the first {@code >} of {@code >>}. */
    boolean eatPrefix(char first) {
        if (!atPrefix(first)) {
            return false;
        }
        Token token = (Token) current;
        if (token.text().length() == 1) {
            next();
        } else {
            Span span = token.span();
            int split = Math.min(span.start() + 1, span.end());
            previous = new Span(span.file(), span.start(), split, span.mark());
            current = new Token(
                    Token.Kind.PUNCT,
                    token.text().substring(1),
                    new Span(span.file(), split, span.end(), span.mark()),
                    token.spaced(),
                    null);
        }
        return true;
    }

    void expect(String spelling) {
        if (!eat(spelling)) {
            throw expected("`" + spelling + "`");
        }
    }

    /** A {@code ;} that is missing at the end of a line is reported there, and parsing goes on. */
    void expectSemicolon() {
        if (eat(";") || span().equals(shared.lastError)) {
            return;
        }
        boolean endsLine = previous.file() == span().file() && previous.file().line(previous.end()) < span().line();
        if (endsLine && (atEnd() || ExprParser.canStart(current) || Keywords.isKeyword(current))) {
            report(Diagnostic.error(null, "expected `;`, found " + describe(), previous.atEnd())
                    .label("add `;` here"));
        } else {
            throw expected("`;`");
        }
    }

    void expectEnd(String what) {
        if (!atEnd()) {
            throw expected(what);
        }
    }

    Ident name() {
        if (Keywords.isName(current)) {
            return ident();
        }
        throw expectedName();
    }

    private SyntaxError expectedName() {
        SyntaxError error = expected("a name");
        if (Keywords.isKeyword(current)
                && current instanceof Token token
                && !Keywords.isPathSegment(token)
                && !at("_")) {
            error.diagnostic().help("to use a keyword as a name, write `r#" + token.text() + "`");
        }
        return error;
    }

    /** The name after a {@code .} or {@code ::}. One that is yet to be typed is reported, and is {@link Ident#isMissing}. */
    Ident nameBeingTyped() {
        if (Keywords.isName(current) || !atGap()) {
            return name();
        }
        report(expectedName().diagnostic());
        return new Ident("", previous.atEnd());
    }

    /** Whether what comes next ends the construct being parsed, so that a part of it is missing rather than wrong. */
    boolean atGap() {
        return atEnd()
                || at(";")
                || at(",")
                || (Keywords.isKeyword(current) && previous.file() == span().file() && previous.line() < span().line());
    }

    /** Reads the current token, which the caller has looked at, as a name. */
    Ident ident() {
        Token token = (Token) next();
        return new Ident(token.text(), token.span());
    }

    @Nullable
    Ident optionalLifetime() {
        return at(Token.Kind.LIFETIME) ? ident() : null;
    }

    TokenGroup group(Delimiter delimiter) {
        if (!at(delimiter)) {
            throw expected("`" + delimiter.open() + "`");
        }
        return (TokenGroup) next();
    }

    /** Reads a group, and returns a cursor over its contents. */
    Cursor enter(Delimiter delimiter) {
        return inside(group(delimiter));
    }

    Cursor inside(TokenGroup group) {
        return child(group.trees(), group.closeSpan(), "`" + group.delimiter().close() + "`");
    }

    /** Reads the current fragment, all of which {@code rule} must parse. */
    <T> T fragment(Function<Cursor, T> rule) {
        Fragment fragment = (Fragment) next();
        Cursor inner = child(fragment.tokens(), fragment.span(), "the end of the macro's argument");
        T result = rule.apply(inner);
        inner.expectEnd("the end of the macro's argument");
        return result;
    }

    private Cursor child(List<TokenTree> contents, Span endSpan, String endName) {
        Cursor child = new Cursor(contents, 0, endSpan, endName, shared);
        child.depth = depth;
        return child;
    }

    /** Reads all that is left as a list with commas between and perhaps after. */
    <T> List<T> commaSeparated(Function<Cursor, T> rule) {
        List<T> elements = new ArrayList<>();
        while (!atEnd()) {
            addIfEnabled(elements, rule);
            expectCommaOrEnd();
        }
        return elements;
    }

    /** Parses one element of a list, with its attributes, and adds it unless a {@code cfg} among them is false. */
    <T> void addIfEnabled(List<T> elements, Function<Cursor, T> rule) {
        int start = position;
        List<Attribute> attributes = AttributeParser.outer(this);
        if (position != start) {
            reset(start);
        }
        int refusals = refusalCount();
        T element = rule.apply(this);
        if (isEnabled(attributes, refusals)) {
            elements.add(element);
        }
    }

    /** Whether the code with these attributes is part of the program. If not, the refusals after the first {@code refusals} are forgotten. */
    boolean isEnabled(List<Attribute> attributes, int refusals) {
        Cfg cfg = shared.session.cfg();
        List<Attribute> kept = cfg.configure(attributes, shared.session.diagnostics());
        boolean enabled = kept != null && (cfg.test() || !Attribute.has(kept, "test"));
        if (!enabled) {
            shared.refusals.subList(refusals, shared.refusals.size()).clear();
        }
        return enabled;
    }

    /** Notes valid Rust that RustLike does not cover. The caller parses on, and leaves an error node. */
    void refuse(String feature, Span span) {
        shared.refusals.add(Diagnostic.unsupported(feature, span));
    }

    /** Reports an error in code that does parse, unless a {@code cfg} takes it out. */
    void reject(Diagnostic error) {
        shared.refusals.add(error);
    }

    void reject(String message, Span span) {
        reject(Diagnostic.error(null, message, span));
    }

    /** Reads the keyword {@code unsafe} if it is there, and refuses it in a crate without that privilege. */
    boolean eatUnsafe() {
        boolean found = eat("unsafe");
        if (found && !previous.file().origin().privileges().contains(Privilege.UNSAFE)) {
            reject(Diagnostic.error(Diagnostic.UNSUPPORTED, "`unsafe` is not allowed here", previous)
                    .help("a host allows it with the option `rustlike.AllowUnsafe`"));
        }
        return found;
    }

    int refusalCount() {
        return shared.refusals.size();
    }

    /** Ends a parse whose result is kept, by reporting what it refused. */
    <T> T finish(T result) {
        shared.refusals.forEach(shared.session.diagnostics()::report);
        return result;
    }

    void expectCommaOrEnd() {
        if (!atEnd() && !eat(",")) {
            throw expected("`,` or " + end.text());
        }
    }

    /** Says that the trees are the items of a trait or an impl. */
    void holdsMembers() {
        amongMembers = true;
    }

    boolean endsWithComma() {
        return !trees.isEmpty() && trees.getLast().is(",");
    }

    /** Runs a rule that may recurse, one level deeper. */
    <T> T nested(Function<Cursor, T> rule) {
        if (depth > Lexer.MAX_NESTING) {
            throw SyntaxError.tooDeep(span());
        }
        depth++;
        try {
            return rule.apply(this);
        } finally {
            depth--;
        }
    }

    SyntaxError expected(String what) {
        Diagnostic diagnostic = Diagnostic.error(
                        null,
                        "expected " + what + ", found " + describe(),
                        current instanceof TokenGroup group ? group.openSpan() : span())
                .label("expected " + what);
        return new SyntaxError(atEnd() && end.text().isEmpty() ? diagnostic.incompleteInput() : diagnostic);
    }

    /** A rule that goes on after an error leaves its caller at the same token, which need not be blamed twice. */
    void report(Diagnostic diagnostic) {
        if (!diagnostic.span().equals(shared.lastError)) {
            shared.session.diagnostics().report(diagnostic);
        }
        shared.lastError = diagnostic.span();
    }

    /** The error for a doc comment, just read, that nothing follows. */
    SyntaxError danglingDocComment() {
        return new SyntaxError(
                end.text().isEmpty()
                        ? Diagnostic.error(null, "expected an item after this doc comment", previous)
                                .incompleteInput()
                        : Diagnostic.error(
                                        amongMembers ? "E0584" : "E0585",
                                        "this doc comment documents nothing",
                                        previous)
                                .help("put it before what it describes, or write a plain comment with `//`"));
    }

    void report(String message, Span span) {
        report(Diagnostic.error(null, message, span));
    }

    private String describe() {
        return switch (current) {
            case Token token
            when token.kind() == Token.Kind.END -> token.text().isEmpty() ? "the end of the input" : token.text();
            case Token token when token.isDocComment() -> "a doc comment";
            case Token token -> (Keywords.isKeyword(token) ? "keyword `" : "`") + token.text() + "`";
            case TokenGroup group -> "`" + group.delimiter().open() + "`";
            case Fragment fragment -> "the macro's argument `" + TokenPrinter.print(fragment.tokens()) + "`";
        };
    }
}
