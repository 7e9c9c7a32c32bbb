package org.rustlike.resolve.expand;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.derive.Quote;
import org.rustlike.syntax.lexer.Lexer;
import org.rustlike.syntax.lexer.SourceDecoder;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;

/** The built-in macros that read a file or an environment variable. Both come through the crate's {@link ModuleFiles}. */
record Inclusions(MacroCall call, Scope scope) {
    /** The literal that a macro of this name gives, or null if it is not one of these. */
    @Nullable
    Expr literal(String macro) {
        Span span = call.span();
        return switch (macro) {
            case "include_str" -> new Expr.Lit(new Literal.Str(text(false).text()), span);
            case "include_bytes" ->
                new Expr.Lit(new Literal.ByteStr(new String(read(fileName()), StandardCharsets.ISO_8859_1)), span);
            case "env" -> new Expr.Lit(new Literal.Str(variable()), span);
            default -> null;
        };
    }

    /** What {@code include!} stands for. */
    List<TokenTree> tokens() {
        SourceFile file = text(true);
        scope.crate().budget().countInclusion(file.text(), call.span());
        return Lexer.tokenize(file, scope.crate().diagnostics());
    }

    /** What {@code option_env!} stands for. */
    List<TokenTree> optionalVariable() {
        String value = scope.crate().files().variable(arguments(1).getFirst());
        return value == null
                ? Quote.at(call.span(), "std::option::Option::None::<&'static std::primitive::str>")
                : Quote.at(
                        call.span(),
                        "std::option::Option::Some(#)",
                        List.of(new Token(
                                Token.Kind.LITERAL, "\"" + value + "\"", call.span(), true, new Literal.Str(value))));
    }

    private String variable() {
        List<String> arguments = arguments(2);
        String value = scope.crate().files().variable(arguments.getFirst());
        if (value == null) {
            throw new SyntaxError(
                    arguments.size() > 1
                            ? arguments.getLast()
                            : "the environment variable `" + arguments.getFirst()
                                    + "` is not set while the program is checked",
                    call.span());
        }
        return value;
    }

    private List<String> arguments(int most) {
        List<String> texts = new ArrayList<>();
        for (Expr argument :
                Parser.parseExprList(call.tokens(), call.span(), scope.crate().parsing())) {
            if (!(Macros.expandFully(argument, scope) instanceof Expr.Lit(Literal.Str text, Span span))) {
                throw new SyntaxError("expected a string literal", argument.span());
            }
            texts.add(text.value());
        }
        if (texts.isEmpty() || texts.size() > most) {
            throw new SyntaxError("this macro takes " + (most == 1 ? "one string" : "one or two strings"), call.span());
        }
        return texts;
    }

    /** A path starts from the folder of the file in which the outermost call is written. */
    private String fileName() {
        String given = arguments(1).getFirst();
        return given.startsWith("/")
                ? given
                : ModuleLoader.folderOf(call.span().outermostCall().file().name()) + given;
    }

    private SourceFile text(boolean isCode) {
        String name = fileName();
        byte[] bytes = read(name);
        if (!isCode) {
            try {
                return new SourceFile(
                        name,
                        StandardCharsets.UTF_8
                                .newDecoder()
                                .decode(ByteBuffer.wrap(bytes))
                                .toString());
            } catch (CharacterCodingException notText) {
                throw new SyntaxError(Diagnostic.error(null, "`" + name + "` is not UTF-8", call.span())
                        .help("read it with `include_bytes!`"));
            }
        }
        SourceFile file = SourceDecoder.decode(
                name, bytes, scope.crate().origin(), scope.crate().diagnostics());
        return file != null ? file : new SourceFile(name, "");
    }

    private byte[] read(String name) {
        try {
            byte[] bytes = scope.crate().files().read(name);
            if (bytes == null) {
                throw new IOException("there is no such file");
            }
            if (bytes.length > SourceFile.MAX_BYTES) {
                throw new IOException("the limit for a file is 16 MiB");
            }
            return bytes;
        } catch (IOException refusal) {
            throw new SyntaxError("cannot read `" + name + "`: " + refusal.getMessage(), call.span());
        }
    }
}
