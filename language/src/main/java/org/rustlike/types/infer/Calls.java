package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.Unifier;

/** Checks calls of functions, closures and methods. */
final class Calls {
    private final Inference inference;

    Calls(Inference inference) {
        this.inference = inference;
    }

    TExpr call(Expr.Call call, @Nullable Ty hint) {
        Span span = call.span();
        TExpr callee = call.callee() instanceof Expr.Named(Path path)
                ? inference.paths.unchecked(path, Resolver.Wanted.FUNCTION)
                : inference.check(call.callee(), null);
        if (callee instanceof TExpr.FnRef function && call.callee() instanceof Expr.Named) {
            return item(function, null, call.args(), hint, span, span);
        }
        for (Place step : inference.places.steps(Inference.asPlace(callee))) {
            Ty ty = inference.known(step.ty(), callee.span());
            if (ty == Prim.ERROR) {
                return inference.abandon(call.args(), span);
            }
            if (ty instanceof Ty.FnItem || ty instanceof Ty.FnPtr || ty instanceof Ty.Closure) {
                Ty.FnPtr signature = normalized(inference.solver.signature(ty), span);
                List<TExpr> args = arguments(
                        signature,
                        call.args(),
                        hint,
                        ty instanceof Ty.Closure ? "E0057" : "E0061",
                        callee.span(),
                        null);
                if (signature.isUnsafe()) {
                    inference.safety.require("calling this function", span);
                }
                if (!(ty instanceof Ty.Closure closure)) {
                    return new TExpr.Call(signature.result(), span, step, args, span);
                }
                return new TExpr.Deferred(
                        signature.result(),
                        span,
                        () -> throughTrait(inference.closures.kindOf(closure), step, args, signature, span));
            }
            TExpr overloaded = ty instanceof Ty.Ref || Types.is(ty, LangItem.BOX) ? null : overloaded(step, call, hint);
            if (overloaded != null) {
                return overloaded;
            }
        }
        Diagnostic error = Diagnostic.error(
                        "E0618", "expected a function, found " + TypePrinter.quote(callee.ty()), callee.span())
                .label("cannot be called");
        inference.fail(
                callee instanceof Place.Variable variable
                        ? error.label(variable.local().span(), "this variable is what the name means here")
                        : error,
                callee.ty());
        return inference.abandon(call.args(), span);
    }

    /** Calls something whose bounds include one of the {@code Fn} traits. */
    private @Nullable TExpr overloaded(Place callee, Expr.Call call, @Nullable Ty hint) {
        Span span = call.span();
        for (ClosureDef.Kind kind : ClosureDef.Kind.values()) {
            Ty params = Unifier.fresh(span);
            Clause.Implements goal = Clause.Implements.of(inference.context.trait(kind.trait()), callee.ty(), params);
            if (inference.solver.evaluate(goal, span) == Solver.Answer.NO) {
                continue;
            }
            inference.solver.require(goal, Obligation.Cause.at(span));
            if (Types.isUnknown(inference.current(params))) {
                inference.solver.unify(
                        params,
                        new Ty.Tuple(call.args().stream()
                                .<Ty>map(arg -> Unifier.fresh(arg.span()))
                                .toList()));
            }
            Ty result = inference.solver.normalize(
                    inference.context.projection(LangItem.FN_ONCE, "Output", callee.ty(), params), span);
            Ty.FnPtr signature = normalized(new Ty.FnPtr(Types.parts(Types.shallow(params)), result), span);
            return throughTrait(
                    kind,
                    callee,
                    arguments(signature, call.args(), hint, "E0057", callee.span(), null),
                    signature,
                    span);
        }
        return null;
    }

    private TExpr throughTrait(ClosureDef.Kind kind, Place callee, List<TExpr> args, Ty.FnPtr signature, Span span) {
        Ty params = new Ty.Tuple(signature.params());
        FnDef method = (FnDef) inference.context.trait(kind.trait()).members().all().stream()
                .filter(FnDef.class::isInstance)
                .findFirst()
                .orElseThrow();
        TExpr receiver = kind == ClosureDef.Kind.FN_ONCE
                ? callee
                : Inference.borrow(callee, kind == ClosureDef.Kind.FN_MUT, callee.span());
        TExpr function = new TExpr.FnRef(new Ty.FnItem(method, List.of(callee.ty(), params)), callee.span());
        return new TExpr.Call(
                signature.result(), span, function, List.of(receiver, new TExpr.Aggregate(params, span, args)), span);
    }

    TExpr method(Expr.MethodCall call, @Nullable Ty hint) {
        TExpr receiver = inference.check(call.receiver(), null);
        Ident name = call.method().ident();
        inference.solver.solvePending();
        MethodLookup.Found found = new MethodLookup(inference, name).onReceiver(Inference.asPlace(receiver), true);
        if (found == null) {
            return inference.abandon(call.args(), call.span());
        }
        if (Types.isPlainlyUnsized(found.receiver().ty())
                && !inference.context.crate().mayUseIntrinsics()) {
            inference.fail(
                    "E0161",
                    "cannot move a value of type "
                            + TypePrinter.quote(found.receiver().ty()) + ", whose size is not known",
                    receiver.span());
        }
        TExpr.FnRef function =
                (TExpr.FnRef) inference.paths.item(found.method(), found.args(), call.method(), name.span());
        return item(
                function,
                found.receiver(),
                call.args(),
                hint,
                call.span(),
                name.span().to(call.span().atEnd()));
    }

    /** Calls a function by name. Its bounds are required here, where each can be blamed on an argument. */
    private TExpr item(
            TExpr.FnRef function,
            @Nullable TExpr receiver,
            List<Expr> written,
            @Nullable Ty hint,
            Span span,
            Span place) {
        Ty.FnItem item = function.ty();
        Ty.FnPtr signature = normalized(inference.items.signature(item), function.span());
        if (signature.isUnsafe()) {
            inference.safety.require("calling `" + item.def() + "`", span);
        }
        int skipped = receiver == null ? 0 : 1;
        if (receiver != null) {
            inference.solver.unify(signature.params().getFirst(), receiver.ty());
        }
        List<Ty> declared = inference.items.signature(item.def()).params();
        inference.requireClauses(item.def(), item.args(), clause -> {
            Ty subject = clause.types().getFirst();
            for (int i = skipped; i < declared.size() && i - skipped < written.size(); i++) {
                if (subject instanceof Ty.Param
                        && !(receiver != null && Types.contains(declared.getFirst(), subject::equals))
                        && Types.contains(declared.get(i), subject::equals)) {
                    return written.get(i - skipped).span();
                }
            }
            return function.span();
        });
        Ty.FnPtr rest = new Ty.FnPtr(
                signature.params().subList(skipped, signature.params().size()), signature.result());
        List<TExpr> args = arguments(rest, written, hint, "E0061", function.span(), item.def());
        if (item.def() instanceof VariantDef variant) {
            return Expressions.construct((Ty.Adt) signature.result(), variant.index(), args, span);
        }
        return new TExpr.Call(
                signature.result(),
                span,
                function,
                receiver == null ? args : Types.concat(List.of(receiver), args),
                place);
    }

    private Ty.FnPtr normalized(Ty.FnPtr signature, Span span) {
        return (Ty.FnPtr) Types.map(signature, ty -> inference.normalize(ty, span));
    }

    private List<TExpr> arguments(
            Ty.FnPtr signature,
            List<Expr> written,
            @Nullable Ty hint,
            String countCode,
            Span callee,
            @Nullable Def def) {
        List<Ty> params = signature.params();
        if (params.size() != written.size()) {
            Diagnostic error = Diagnostic.error(
                            countCode,
                            "this " + (def == null ? "function" : def.kind()) + " takes " + params.size()
                                    + (params.size() == 1 ? " argument" : " arguments") + " but " + written.size()
                                    + (written.size() == 1 ? " was" : " were") + " given",
                            callee)
                    .label("its parameters are " + TypePrinter.quote(new Ty.Tuple(params)));
            inference.fail(def == null || def.isInternal() ? error : error.label(def.span(), "defined here"));
            inference.abandon(written, callee);
            return List.of();
        }
        List<Ty> hints = expectedInputs(signature.result(), hint, params);
        TExpr[] args = new TExpr[written.size()];
        // Closures go last, since the other arguments often tell what their parameters are.
        for (boolean closures : new boolean[] {false, true}) {
            for (int i = 0; i < args.length; i++) {
                if ((written.get(i) instanceof Expr.Closure) != closures) {
                    continue;
                }
                if (closures || Types.hasVariables(params.get(i))) {
                    inference.solver.solvePending();
                }
                args[i] = argument(written.get(i), params.get(i), hints.get(i));
            }
        }
        return List.of(args);
    }

    /** What the parameters would be if the result were the expected type. */
    List<Ty> expectedInputs(Ty result, @Nullable Ty hint, List<Ty> params) {
        if (hint == null
                || params.isEmpty()
                || Types.isUnknown(hint)
                || Types.isPlainlyUnsized(hint)
                || !Types.hasVariables(result)) {
            return params;
        }
        return inference.solver.probe(
                () -> inference.solver.unify(hint, result) ? Types.mapAll(params, Types::resolve) : params);
    }

    TExpr argument(Expr written, Ty param, Ty hint) {
        TExpr arg = inference.check(written, hint);
        Ty target = hint == param ? null : inference.coercions.target(hint);
        // Where `T` must be sized, a hint such as `&[u8]` for `&T` may be reached only by a coercion of the result.

        boolean usable = target != null
                && !(Types.shallow(param) instanceof Ty.Ref ref
                        && Types.isUnknown(ref.target())
                        && mustBeSized(ref.target())
                        && target instanceof Ty.Ref wanted
                        && !inference.solver.holds(LangItem.SIZED, wanted.target(), arg.span()));
        TExpr coerced = target != null && usable ? inference.coercions.coerce(arg, target) : null;
        return inference.coercions.demand(coerced != null ? coerced : arg, param);
    }

    private boolean mustBeSized(Ty variable) {
        return inference.solver.pendingOn(Types.shallow(variable)).stream()
                .anyMatch(clause -> clause instanceof Clause.Implements bound && LangItem.SIZED.is(bound.trait()));
    }

    /** A call that the compiler makes, of a library function with some of its generic arguments given. */
    TExpr direct(Def function, List<Ty> given, List<TExpr> args, Span span) {
        return direct(function, given, args, Obligation.Cause.at(span));
    }

    TExpr direct(Def function, List<Ty> given, List<TExpr> args, Obligation.Cause cause) {
        Span span = cause.span();
        Ty.FnItem item = new Ty.FnItem(function, inference.solver.freshArguments(function, given, span));
        Ty.FnPtr signature = normalized(inference.items.signature(item), span);
        List<TExpr> coerced = new ArrayList<>();
        for (TExpr arg : args) {
            coerced.add(inference.coercions.demand(arg, signature.params().get(coerced.size())));
        }
        for (Clause clause : inference.items.clauses(function)) {
            inference.solver.require(clause.substitute(item.args()), cause);
        }
        return new TExpr.Call(signature.result(), span, new TExpr.FnRef(item, span), coerced, span);
    }

    TExpr library(LangItem function, Span span, TExpr... args) {
        return direct(inference.context.item(function), List.of(), List.of(args), span);
    }
}
