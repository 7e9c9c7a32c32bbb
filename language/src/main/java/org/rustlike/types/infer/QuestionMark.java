package org.rustlike.types.infer;

import java.util.List;
import java.util.Objects;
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
    TExpr check(Expr.Try attempt) {
        Span span = attempt.span();
        Span mark = attempt.questionSpan();
        TExpr operand = inference.check(attempt.operand(), null);
        Ty ty = inference.known(operand.ty(), span);
        boolean option = Types.is(ty, LangItem.OPTION);
        if (!(ty instanceof Ty.Adt adt) || !(option || Types.is(ty, LangItem.RESULT))) {
            return Types.is(ty, LangItem.CONTROL_FLOW)
                    ? inference.fail(Diagnostic.unsupported("`?` on `ControlFlow`", span))
                    : inference.fail(
                            "E0277", "`?` needs a `Result` or an `Option`, not " + TypePrinter.quote(ty), span, ty);
        }
        Ty.Adt returned = new Ty.Adt(adt.def(), inference.solver.freshArguments(adt.def(), List.of(), mark));
        Ty result = inference.frame.result;
        if (result == null || !inference.solver.unify(result, returned)) {
            Diagnostic error = Diagnostic.error(
                            "E0277",
                            "`?` on " + (option ? "an `Option`" : "a `Result`")
                                    + " can be used only in a function that returns one",
                            mark)
                    .label(
                            result == null
                                    ? "there is no function to return from"
                                    : "this one returns " + TypePrinter.quote(result));
            if (result != null && (Types.is(result, LangItem.OPTION) || Types.is(result, LangItem.RESULT))) {
                error.help(option ? "convert it first, with `.ok_or(error)`" : "convert it first, with `.ok()`");
            }
            inference.fail(error, Objects.requireNonNullElse(result, ty));
            return new TExpr.Invalid(adt.args().getFirst(), span);
        }
        List<VariantDef> variants = adt.def().variants();
        Local value = Local.temporary(span, adt.args().getFirst());
        List<Pattern> failureFields = List.of();
        List<TExpr> converted = List.of();
        if (!option) {
            Local error = Local.temporary(span, adt.args().getLast());
            Ty wanted = returned.args().getLast();
            failureFields = List.of(Inference.bind(error));
            converted = List.of(inference.calls.direct(
                    TypeContext.method(inference.context.trait(LangItem.FROM), "from"),
                    List.of(wanted, error.ty()),
                    List.of(Inference.variable(error, span)),
                    Obligation.Cause.saying(
                            mark,
                            () -> "`?` cannot convert the error " + TypePrinter.quote(error.ty()) + " to "
                                    + TypePrinter.quote(wanted))));
        }
        int failure = option ? 0 : 1;
        TExpr exit = new TExpr.Return(Prim.NEVER, span, Expressions.construct(returned, failure, converted, span));
        // The operand is consumed whole, even if it is a variable and what it holds is Copy.
        Place subject = new Place.Temporary(ty, operand.span(), Local.temporary(operand.span(), ty), operand);
        return new TExpr.Match(
                value.ty(),
                span,
                subject,
                List.of(
                        ControlFlow.arm(
                                new Pattern.Fields(ty, span, variants.get(1 - failure), List.of(Inference.bind(value))),
                                Inference.variable(value, span)),
                        ControlFlow.arm(
                                new Pattern.Fields(ty, span, variants.get(failure), failureFields),
                                new TExpr.Convert(value.ty(), span, TExpr.Conversion.NEVER, exit))));
    }
}
