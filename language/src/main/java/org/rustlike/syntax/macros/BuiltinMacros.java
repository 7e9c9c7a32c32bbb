package org.rustlike.syntax.macros;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.token.TokenPrinter;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.UnaryOp;

/** The built-in macros whose result is a literal. */
public final class BuiltinMacros {
    private BuiltinMacros() {}

    /**
     * The literal that the call gives, an {@link Expr.Error}, or null if {@code name} is not one of these macros.
     * {@code expandEagerly} expands a macro among the arguments until it is no macro.
     */
    public static @Nullable Expr expandToLiteral(
            String name, MacroCall call, Function<Expr, Expr> expandEagerly, ParseSession session) {
        Diagnostics diagnostics = session.diagnostics();
        Span outermost = call.span().outermostCall();
        try {
            Literal value =
                    switch (name) {
                        case "stringify" -> new Literal.Str(TokenPrinter.print(call.tokens()));
                        case "concat" -> new Literal.Str(concat(call, expandEagerly, session));
                        case "line" -> new Literal.Int(BigInteger.valueOf(outermost.line()), "u32");
                        case "column" -> new Literal.Int(BigInteger.valueOf(outermost.column()), "u32");
                        case "file" -> new Literal.Str(outermost.file().name());
                        case "cfg" -> new Literal.Bool(session.cfg().evaluate(call, diagnostics));
                        case "compile_error" ->
                            throw new SyntaxError(concat(call, expandEagerly, session), call.span());
                        default -> null;
                    };
            return value == null ? null : new Expr.Lit(value, call.span());
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
            return new Expr.Error(call.span());
        }
    }

    private static String concat(MacroCall call, Function<Expr, Expr> expandEagerly, ParseSession session) {
        StringBuilder text = new StringBuilder();
        for (Expr argument : Parser.parseExprList(call.tokens(), call.span(), session)) {
            text.append(text(argument instanceof Expr.Macro ? expandEagerly.apply(argument) : argument));
            TokenPrinter.requireShort(text, call.span());
        }
        return text.toString();
    }

    private static String text(Expr argument) {
        return switch (argument) {
            case Expr.Lit(Literal.Str literal, Span span) -> literal.value();
            case Expr.Lit(Literal.Char literal, Span span) -> Character.toString(literal.codePoint());
            case Expr.Lit(Literal.Int literal, Span span) -> literal.value().toString();
            case Expr.Lit(Literal.Float literal, Span span) -> literal.digits();
            case Expr.Lit(Literal.Bool literal, Span span) -> String.valueOf(literal.value());
            case Expr.Unary negated when negated.op() == UnaryOp.NEG -> "-" + text(negated.operand());
            case Expr.Error error -> "";
            default ->
                throw new SyntaxError("expected a string, character, number or boolean literal", argument.span());
        };
    }
}
