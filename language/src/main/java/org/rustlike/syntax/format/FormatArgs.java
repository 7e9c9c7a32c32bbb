package org.rustlike.syntax.format;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;

/** A call of {@code format_args!}: its arguments in the order of evaluation, and the pieces of its template. */
public record FormatArgs(List<Expr> arguments, List<Piece> pieces) {
    /** A part of the template. */
    public sealed interface Piece {}

    /** Text that is printed as it is. */
    public record Text(String text) implements Piece {}

    /** One argument, printed by a formatting trait. */
    public record Placeholder(int argument, FormatTrait trait, Spec spec, Span span) implements Piece {}

    /** The trait that a placeholder's last letter chooses. */
    public enum FormatTrait {
        DISPLAY,
        DEBUG,
        LOWER_HEX,
        UPPER_HEX,
        OCTAL,
        BINARY,
        LOWER_EXP,
        UPPER_EXP,
        POINTER
    }

    /** What stands between a placeholder's colon and its trait. */
    public record Spec(
            int fill,
            Align align,
            boolean plus,
            boolean minus,
            boolean alternate,
            boolean zero,
            DebugHex debugHex,
            @Nullable Count width,
            @Nullable Count precision) {
        public boolean isDefault() {
            return align == Align.NONE
                    && !plus
                    && !minus
                    && !alternate
                    && !zero
                    && debugHex == DebugHex.NONE
                    && width == null
                    && precision == null;
        }
    }

    /** Where a value stands within its width. */
    public enum Align {
        NONE,
        LEFT,
        CENTER,
        RIGHT
    }

    /** The {@code x} or {@code X} of {@code {:x?}}. */
    public enum DebugHex {
        NONE,
        LOWER,
        UPPER
    }

    /** A width or a precision. */
    public sealed interface Count {}

    /** A count written in the template. */
    public record Fixed(int value) implements Count {}

    /** A count that a {@code usize} argument gives. */
    public record Argument(int index) implements Count {}

    /** The parsed call, or null after an error. {@code expandEagerly} expands a template that is a macro call. */
    public static @Nullable FormatArgs parse(MacroCall call, Function<Expr, Expr> expandEagerly, ParseSession session) {
        Diagnostics diagnostics = session.diagnostics();
        int errors = diagnostics.errorCount();
        List<Expr> written = Parser.parseExprList(call.tokens(), call.span(), session);
        if (written.isEmpty()) {
            diagnostics.report(Diagnostic.error(null, "this macro needs a format string", call.span()));
            return null;
        }
        boolean direct = !(written.getFirst() instanceof Expr.Macro);
        Expr template = direct ? written.getFirst() : expandEagerly.apply(written.getFirst());
        if (template instanceof Expr.Error || diagnostics.errorCount() > errors) {
            return null;
        }
        try {
            if (!(template instanceof Expr.Lit(Literal.Str text, Span span))) {
                throw new SyntaxError(
                        Diagnostic.error(null, "the format string must be a string literal", template.span())
                                .help("to print this value, put `\"{}\", ` before it"));
            }
            FormatArguments arguments = new FormatArguments(written.subList(1, written.size()), direct);
            List<Piece> pieces = new FormatTemplate(text.value(), span, arguments).pieces();
            return new FormatArgs(arguments.finish(), pieces);
        } catch (SyntaxError error) {
            diagnostics.report(error.diagnostic());
            return null;
        }
    }
}
