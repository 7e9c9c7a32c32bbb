package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.expand.Macros;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Edition;
import org.rustlike.source.Mark;
import org.rustlike.source.Span;
import org.rustlike.syntax.format.FormatArgs;
import org.rustlike.syntax.parser.ParseSession;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.token.Token;
import org.rustlike.syntax.token.TokenGroup;
import org.rustlike.syntax.token.TokenTree;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Turns {@code format_args!} into calls of the library's {@code fmt::rt}. */
record Formatting(Inference inference) {
    TExpr arguments(MacroCall call, boolean endsLine) {
        Span span = call.span();
        FormatArgs format = FormatArgs.parse(
                asOldPanic(call),
                expr -> Macros.expandFully(expr, inference.scope),
                inference.context.crate().parsing());
        if (format == null) {
            return inference.invalid(span);
        }
        List<TExpr> arguments = new ArrayList<>();
        for (Expr argument : format.arguments()) {
            TExpr value = inference.check(argument, null);
            // A script may print `values[1..]`.
            if (!inference.context.crate().isScript()
                    && !argument.span().file().isInternal()
                    && Types.isPlainlyUnsized(inference.current(value.ty()))) {
                inference.require(LangItem.SIZED, value.ty(), value.span());
            }
            arguments.add(Inference.borrow(value, false, value.span()));
        }
        // Each argument is evaluated once, in order. Unless the pieces use them just so, a tuple holds them.
        Local held = usesEachOnceInOrder(format)
                ? null
                : Local.temporary(
                        span, new Ty.Tuple(arguments.stream().map(TExpr::ty).toList()));
        IntFunction<TExpr> argument = index -> held == null
                ? arguments.get(index)
                : new Place.Field(
                        arguments.get(index).ty(), arguments.get(index).span(), Inference.variable(held, span), index);
        List<TExpr> pieces = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (FormatArgs.Piece piece : format.pieces()) {
            if (piece instanceof FormatArgs.Text literal) {
                text.append(literal.text());
            }
            if (piece instanceof FormatArgs.Placeholder placeholder) {
                flush(text, pieces, span);
                pieces.add(placeholder(placeholder, argument));
            }
        }
        flush(text.append(endsLine ? "\n" : ""), pieces, span);
        if (pieces.isEmpty()) {
            pieces.add(inference.calls.library(LangItem.FORMAT_TEXT, span, Expressions.text("", span)));
        }
        TExpr all = paired(pieces, span);
        if (held != null) {
            all = new TExpr.Match(
                    all.ty(),
                    span,
                    Inference.asPlace(new TExpr.Aggregate(held.ty(), span, arguments)),
                    List.of(ControlFlow.arm(Inference.bind(held), all)));
        }
        return inference.calls.library(LangItem.FORMAT_ARGUMENTS, span, Inference.borrow(all, false, span));
    }

    /** The pieces as a balanced tree, so that a long format string makes no deep type. */
    private TExpr paired(List<TExpr> pieces, Span span) {
        if (pieces.size() == 1) {
            return pieces.getFirst();
        }
        TExpr first = paired(pieces.subList(0, pieces.size() / 2), span);
        TExpr second = paired(pieces.subList(pieces.size() / 2, pieces.size()), span);
        Ty.Adt pair = inference.context.adt(LangItem.FORMAT_PAIR, first.ty(), second.ty());
        return Expressions.construct(pair, 0, List.of(first, second), span);
    }

    private static boolean usesEachOnceInOrder(FormatArgs format) {
        int next = 0;
        for (FormatArgs.Piece piece : format.pieces()) {
            if (piece instanceof FormatArgs.Placeholder placeholder
                    && (placeholder.argument() != next++
                            || placeholder.spec().width() instanceof FormatArgs.Argument
                            || placeholder.spec().precision() instanceof FormatArgs.Argument)) {
                return false;
            }
        }
        return true;
    }

    private void flush(StringBuilder text, List<TExpr> pieces, Span span) {
        if (!text.isEmpty()) {
            pieces.add(inference.calls.library(LangItem.FORMAT_TEXT, span, Expressions.text(text.toString(), span)));
        }
        text.setLength(0);
    }

    private TExpr placeholder(FormatArgs.Placeholder placeholder, IntFunction<TExpr> argument) {

        TExpr value = argument.apply(placeholder.argument());
        Span span = value.span();
        LangItem constructor =
                switch (placeholder.trait()) {
                    case DISPLAY -> LangItem.FORMAT_DISPLAY;
                    case DEBUG -> LangItem.FORMAT_DEBUG;
                    case LOWER_HEX -> LangItem.FORMAT_LOWER_HEX;
                    case UPPER_HEX -> LangItem.FORMAT_UPPER_HEX;
                    case OCTAL -> LangItem.FORMAT_OCTAL;
                    case BINARY -> LangItem.FORMAT_BINARY;
                    case LOWER_EXP -> LangItem.FORMAT_LOWER_EXP;
                    case UPPER_EXP -> LangItem.FORMAT_UPPER_EXP;
                    case POINTER -> LangItem.FORMAT_POINTER;
                };
        TExpr piece = inference.calls.library(constructor, span, value);
        FormatArgs.Spec spec = placeholder.spec();
        if (spec.isDefault()) {
            return piece;
        }
        int flags = (spec.plus() ? 1 : 0)
                | (spec.minus() ? 2 : 0)
                | (spec.alternate() ? 4 : 0)
                | (spec.zero() ? 8 : 0)
                | switch (spec.debugHex()) {
                    case NONE -> 0;
                    case LOWER -> 16;
                    case UPPER -> 32;
                };
        int align =
                switch (spec.align()) {
                    case NONE -> 0;
                    case LEFT -> 1;
                    case CENTER -> 2;
                    case RIGHT -> 3;
                };
        return inference.calls.library(
                LangItem.FORMAT_WITH_SPEC,
                span,
                piece,
                Expressions.integer(Prim.CHAR, span, spec.fill()),
                Expressions.integer(Prim.U8, span, align),
                Expressions.integer(Prim.U8, span, flags),
                count(spec.width(), argument, span),
                count(spec.precision(), argument, span));
    }

    private TExpr count(FormatArgs.@Nullable Count count, IntFunction<TExpr> argument, Span span) {
        Ty.Adt option = inference.context.adt(LangItem.OPTION, Prim.USIZE);
        if (count == null) {
            return Expressions.construct(option, 0, List.of(), span);
        }
        TExpr value =
                switch (count) {
                    case FormatArgs.Fixed fixed -> Expressions.integer(Prim.USIZE, span, fixed.value());
                    case FormatArgs.Argument given ->
                        new Place.Deref(
                                Prim.USIZE,
                                span,
                                Inference.asPlace(inference.coercions.demand(
                                        argument.apply(given.index()), Types.ref(Prim.USIZE, false))));
                };
        return Expressions.construct(option, 1, List.of(value), span);
    }

    /** Before the 2021 edition, the lone argument of a panic is its message, and no format string. */
    private MacroCall asOldPanic(MacroCall call) {
        Span origin = call.span();
        String macro = "";
        for (Mark mark = origin.mark(); mark != null && origin.file().isInternal(); mark = origin.mark()) {
            macro = mark.expansion().macroName();
            origin = mark.expansion().callSite();
        }
        if (origin.edition().isAtLeast(Edition.E2021)
                || !macro.matches("panic|unreachable|(debug_)?assert")
                || Parser.parseExprList(call.tokens(), call.span(), ParseSession.plain(new Diagnostics()))
                                .size()
                        != 1) {
            return call;
        }
        List<TokenTree> tokens = new ArrayList<>(List.of(
                new Token(Token.Kind.LITERAL, "\"{}\"", call.span(), true, new Literal.Str("{}")),
                new Token(Token.Kind.PUNCT, ",", call.span(), false, null)));
        tokens.addAll(call.tokens());
        return new MacroCall(
                call.path(),
                new TokenGroup(
                        call.arguments().delimiter(), tokens, call.arguments().span()),
                call.span());
    }
}
