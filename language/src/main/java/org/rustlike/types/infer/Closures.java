package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.types.Clause;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.finish.Finisher;
import org.rustlike.types.finish.InferredBody;
import org.rustlike.types.traits.Unifier;

/** Checks closures, and a script's capturing functions, which are closures too. Captures are found later. */
final class Closures {
    private final Inference inference;
    private final Map<ClosureDef, InferredBody> drafts = new HashMap<>();
    private final Map<ClosureDef, Span> madePointers = new LinkedHashMap<>();
    private final Map<ClosureDef, Span> extents = new HashMap<>();
    private @Nullable Finisher finisher;

    Closures(Inference inference) {
        this.inference = inference;
    }

    Map<ClosureDef, InferredBody> drafts() {
        return drafts;
    }

    void finishWith(Finisher bodyFinisher) {
        finisher = bodyFinisher;
    }

    /** The kind by which a closure is called. One that is called where it is written has its captures found first, for that. */
    ClosureDef.Kind kindOf(Ty.Closure closure) {
        Span extent = extents.get(closure.def());
        if (closure.def().knownKind() == null && finisher != null && extent != null) {
            finisher.closure(closure, extent);
        }
        return Objects.requireNonNullElse(closure.def().knownKind(), ClosureDef.Kind.FN);
    }

    /** What the surroundings ask of a closure. */
    private static final class Expectation {
        @Nullable
        List<Ty> params;

        @Nullable
        Ty result;

        ClosureDef.@Nullable Kind kind;
    }

    private Expectation expectation(@Nullable Ty hint) {
        Expectation expected = new Expectation();
        Ty ty = hint == null ? null : inference.current(hint);
        if (ty instanceof Ty.FnPtr pointer) {
            expected.params = pointer.params();
            expected.result = pointer.result();
        }
        List<Clause> clauses = ty instanceof Ty.Dyn dyn
                ? inference.solver.paramEnv().objectClauses(dyn, dyn)
                : ty instanceof Ty.Var ? inference.solver.pendingOn(ty) : List.of();
        for (Clause clause : inference.items.elaborate(clauses)) {
            ClosureDef.Kind kind = clause instanceof Clause.Implements bound ? ClosureDef.Kind.of(bound.trait()) : null;
            if (kind != null) {
                if (expected.kind == null || kind.compareTo(expected.kind) < 0) {
                    expected.kind = kind;
                }
                if (Types.shallow(clause.types().get(1)) instanceof Ty.Tuple params) {
                    expected.params = params.elements();
                }
            } else if (clause instanceof Clause.Equals equals
                    && LangItem.FN_ONCE.is(equals.projection().associated().parent())) {
                expected.result = equals.value();
            }
        }
        return expected;
    }

    TExpr check(Expr.Closure closure, @Nullable Ty hint) {
        Expectation expected = expectation(hint);
        Span head = closure.headSpan();
        int count = closure.params().size();
        boolean miscounted = expected.params != null && expected.params.size() != count;
        if (expected.params != null && miscounted) {
            inference.fail(Diagnostic.error(
                            "E0593",
                            "this closure takes " + count + " parameter(s), but must take " + expected.params.size(),
                            head)
                    .label("it is given " + TypePrinter.quote(new Ty.Tuple(expected.params))));
        }
        List<Ty> params = new ArrayList<>();
        for (Expr.ClosureParam param : closure.params()) {
            Ty given = miscounted ? Prim.ERROR : expected.params == null ? null : expected.params.get(params.size());
            Ty written = param.type() == null
                    ? null
                    : inference.solver.normalize(
                            inference.lowering().withBoundLifetimes().type(param.type()), head);
            // Where the two agree the expected type stands, since it knows which lifetimes are the caller's choice.
            boolean agree = given != null && (written == null || inference.solver.unify(given, Types.erase(written)));
            params.add(
                    given != null && agree
                            ? given
                            : written != null
                                    ? written
                                    : Unifier.fresh(param.pat().span()));
        }
        Ty result = closure.result() != null ? inference.lower(closure.result()) : Unifier.fresh(head);
        if (expected.result != null
                && (closure.result() == null || inference.solver.unify(Types.erase(expected.result), result))) {
            result = expected.result;
        }
        ClosureDef def = new ClosureDef(
                head, inference.owner.generics().size(), new Ty.FnPtr(params, result), expected.kind, false);
        TExpr value = body(
                def,
                closure.params().stream().map(Expr.ClosureParam::pat).toList(),
                closure.isMove(),
                null,
                ty -> inference.checkAs(closure.body(), ty),
                closure.span());
        return miscounted ? inference.invalid(closure.span()) : value;
    }

    private TExpr body(
            ClosureDef def,
            List<Pat> pats,
            boolean isMove,
            @Nullable Local itself,
            Function<Ty, TExpr> check,
            Span span) {
        Inference.Frame outer = inference.frame;
        boolean diverges = inference.diverges;
        int position = inference.variables.position();
        Ty result = Types.erase(def.signature().result());
        inference.frame = new Inference.Frame(result, true, def.isScriptFunction() ? null : outer);
        inference.diverges = false;
        List<Pattern> params = new ArrayList<>();
        for (Pat pat : pats) {
            params.add(inference.patterns.declare(
                    pat, Types.erase(def.signature().params().get(params.size())), true));
        }
        drafts.put(def, new InferredBody(params, check.apply(result), result, isMove, itself));
        extents.put(def, span);
        inference.variables.leave(position);
        inference.frame = outer;
        inference.diverges = diverges;
        return new TExpr.Aggregate(
                new Ty.Closure(def, Types.mapAll(Types.identity(inference.owner), Types::erase)), span, List.of());
    }

    /** Script rule 8: a {@code fn} that uses outer variables is a variable that holds a {@code move} closure. */
    TExpr capturingFunction(FnDef function) {
        Item.Fn item = function.item();
        Span span = item.span();
        if (function.generics().stream().anyMatch(param -> !param.isLifetime())
                || Types.contains(inference.items.signature(function), Ty.Opaque.class::isInstance)) {
            inference.declare(item.name(), Prim.ERROR, false);
            return inference.fail(Diagnostic.unsupported(
                            "a `fn` that both captures variables and has type parameters or `impl Trait`",
                            item.headSpan())
                    .help("pass the variables as parameters"));
        }
        Ty.FnPtr signature =
                (Ty.FnPtr) inference.solver.normalize(withBoundLifetimes(inference.items.signature(function)), span);
        ClosureDef def = new ClosureDef(
                item.name().span(), inference.owner.generics().size(), signature, ClosureDef.Kind.FN, true);
        Scope outer = inference.scope;
        int position = inference.variables.position();
        Local itself = new Local(function.name(), function.span(), signature, false, Local.Kind.TEMPORARY);
        inference.variables.declare(item.name(), itself, outer);
        inference.scope = new Scope.Binder(function.generics(), outer);
        Block block = Objects.requireNonNull(item.body()).get();
        Span blame = item.result() == null ? block.span() : item.result().span();
        TExpr closure = body(
                def,
                item.params().stream().map(Item.Param::pat).toList(),
                true,
                itself,
                ty -> inference.coercions.demand(inference.statements.block(block, ty, blame), ty),
                span);
        inference.scope = outer;
        inference.variables.leave(position);
        Local variable = inference.declare(item.name(), signature, false);
        inference.used.add(variable);
        inference.script.functions.add(variable);
        return Inference.let(
                Inference.bind(variable), new TExpr.Convert(signature, span, TExpr.Conversion.FN_POINTER, closure));
    }

    /** A function's signature as a {@code fn} type, whose caller chooses the lifetimes. */
    static Ty withBoundLifetimes(Ty.FnPtr signature) {
        return Types.mapRegions(
                signature, region -> region instanceof Region.Named named ? new Region.Bound(named.def()) : region);
    }

    void requireNoCaptures(ClosureDef closure, Span span) {
        madePointers.put(closure, span);
    }

    /** Reports the closures that were used as {@code fn} pointers and turned out to capture something. */
    void checkPointers() {
        madePointers.forEach((closure, span) -> {
            if (closure.isFinished() && !closure.captures().isEmpty()) {
                ClosureDef.Capture capture = closure.captures().getFirst();
                inference.fail(Diagnostic.error("E0308", "mismatched types", span)
                        .label("expected a `fn` pointer, found a closure that captures")
                        .label(capture.use(), "`" + capture.name() + "` is captured here")
                        .help("use `impl Fn` or `Box<dyn Fn>` as the type"));
            }
        });
    }
}
