package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;

/** Spells out {@code value?} as a {@code match} that returns early. */
record QuestionMark(Inference inference) {

    /** The enums that {@code ?} takes, each with the variant that lets the code go on. */
    private enum Carrier {
        OPTION(LangItem.OPTION, "Some"),
        RESULT(LangItem.RESULT, "Ok"),
        CONTROL_FLOW(LangItem.CONTROL_FLOW, "Continue");

        private final LangItem item;
        private final String success;

        Carrier(LangItem item, String success) {
            this.item = item;
            this.success = success;
        }
    }

    TExpr check(Expr.Try attempt) {
        Span span = attempt.span();
        Span mark = attempt.questionSpan();
        TExpr operand = inference.check(attempt.operand(), null);
        Ty ty = inference.known(operand.ty(), span);
        Carrier carrier = Arrays.stream(Carrier.values())
                .filter(candidate -> Types.is(ty, candidate.item))
                .findFirst()
                .orElse(null);
        if (carrier == null || !(ty instanceof Ty.Adt adt)) {
            return inference.fail(
                    "E0277", "`?` needs a `Result` or an `Option`, not " + TypePrinter.quote(ty), span, ty);
        }
        VariantDef success = Objects.requireNonNull(adt.def().variant(carrier.success));
        VariantDef failure = adt.def().variants().get(1 - success.index());
        Local value =
                Local.temporary(span, inference.items.fieldType(success.fields().getFirst(), adt.args()));
        List<Local> residual = failure.fields().stream()
                .map(field -> Local.temporary(span, inference.items.fieldType(field, adt.args())))
                .toList();
        TExpr exit = exit(carrier, failure, residual, span, mark);
        if (exit == null) {
            return new TExpr.Invalid(value.ty(), span);
        }
        // The arm that leaves has no value, so if nothing else says what the other gives, it is `()`.
        if (Types.isUnknown(value.ty())) {
            inference.fallback.noteDiverging(value.ty());
        }
        // The operand is consumed whole, even if it is a variable and what it holds is Copy.
        Place subject = new Place.Temporary(ty, operand.span(), Local.temporary(operand.span(), ty), operand);
        return new TExpr.Match(
                value.ty(),
                span,
                subject,
                List.of(
                        ControlFlow.arm(
                                new Pattern.Fields(ty, span, success, List.of(Inference.bind(value))),
                                Inference.variable(value, span)),
                        ControlFlow.arm(
                                new Pattern.Fields(
                                        ty,
                                        span,
                                        failure,
                                        residual.stream().map(Inference::bind).toList()),
                                new TExpr.Convert(value.ty(), span, TExpr.Conversion.NEVER, exit))));
    }

    /** Returns the failure from the function; null if an error is reported. */
    private @Nullable TExpr exit(Carrier carrier, VariantDef failure, List<Local> residual, Span span, Span mark) {
        TExpr endOfScript = carrier == Carrier.CONTROL_FLOW ? null : inference.script.failure(residual, mark);
        if (endOfScript != null) {
            return endOfScript;
        }
        Ty.Adt returned = new Ty.Adt(failure.adt(), inference.solver.freshArguments(failure.adt(), List.of(), mark));
        Ty result = inference.frame.result;
        if (result == null || !inference.solver.unify(result, returned)) {
            Diagnostic error = Diagnostic.error(
                            "E0277",
                            "`?` on " + (carrier == Carrier.OPTION ? "an `" : "a `") + failure.adt()
                                    + "` can be used only in a function that returns one",
                            mark)
                    .label(
                            result == null
                                    ? "there is no function to return from"
                                    : "this one returns " + TypePrinter.quote(result));
            if (result != null
                    && carrier != Carrier.CONTROL_FLOW
                    && (Types.is(result, LangItem.OPTION) || Types.is(result, LangItem.RESULT))) {
                error.help(
                        carrier == Carrier.OPTION
                                ? "convert it first, with `.ok_or(error)`"
                                : "convert it first, with `.ok()`");
            }
            inference.fail(error, Objects.requireNonNullElse(result, returned));
            return null;
        }
        List<TExpr> fields = new ArrayList<>();
        for (Local error : residual) {
            Ty wanted = inference.items.fieldType(failure.fields().getFirst(), returned.args());
            fields.add(
                    carrier == Carrier.CONTROL_FLOW
                            ? inference.coercions.demand(Inference.variable(error, span), wanted)
                            : inference.calls.direct(
                                    TypeContext.method(inference.context.trait(LangItem.FROM), "from"),
                                    List.of(wanted, error.ty()),
                                    List.of(Inference.variable(error, span)),
                                    Obligation.Cause.saying(
                                            mark,
                                            () -> "`?` cannot convert the error " + TypePrinter.quote(error.ty())
                                                    + " to " + TypePrinter.quote(wanted))));
        }
        return new TExpr.Return(Prim.NEVER, span, Expressions.construct(returned, failure.index(), fields, span));
    }
}
