package org.rustlike.types.eval;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.Names;
import org.rustlike.resolve.names.Resolver;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.Literal;
import org.rustlike.syntax.tree.Attribute;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Fields;
import org.rustlike.syntax.tree.Path;
import org.rustlike.types.Body;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.ConstQueries;
import org.rustlike.types.query.Query;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Instances;

/** The values that must be known before the program runs, and the failures of those that need not. */
public final class Constants implements ConstQueries {
    private static final int MAX_STEPS = 2_000_000;
    private static final int MAX_CALL_DEPTH = 128;

    private static final long MAX_ALLOCATED_PARTS = 16 << 20;

    /** Past this, the value of a constant is worked out again at each use, so that many large ones cannot fill the memory. */
    private static final long MAX_KEPT_PARTS = 2 << 20;

    private final TypeContext context;
    private final Map<Program.ConstInstance, Optional<ConstValue>> values = new HashMap<>();
    private final Map<Program.ConstInstance, EvalFailure> leftToRun = new HashMap<>();
    private final Set<Program.ConstInstance> underWay = new HashSet<>();
    private final Query<VariantDef, BigInteger> discriminants = new Query<>(this::assignDiscriminant, BigInteger.ZERO);
    private @Nullable Instances instances;
    private int steps;
    private int depth;
    private long keptParts;
    private long allocated;

    public Constants(TypeContext context) {
        this.context = context;
    }

    public Instances instances() {
        if (instances == null) {
            instances = new Instances(context);
        }
        return instances;
    }

    @Override
    public Ty argument(Expr written, Ty type, Scope scope) {
        Expr expr = written;
        while (expr instanceof Expr.Paren paren) {
            expr = paren.inner();
        }
        while (expr instanceof Expr.BlockExpr block
                && block.block().stmts().isEmpty()
                && block.block().tail() != null) {
            expr = block.block().tail();
        }
        if (expr instanceof Expr.Lit(Literal.Int number, Span span)
                && number.suffix() == null
                && type instanceof Prim prim
                && prim.isInteger()
                && prim.holds(number.value())) {
            return new Ty.Const(number.value());
        }
        if (expr instanceof Expr.Named(Path path)
                && path.qualifier() == null
                && Names.lookUp(path, scope, Namespace.VALUE).def() instanceof ParamDef param
                && param.sort() == ParamDef.Sort.CONST) {
            if (Resolver.resolve(path, scope, Resolver.Wanted.VALUE) == null) {
                return Prim.ERROR;
            }
            return context.items().type(param).equals(type)
                    ? new Ty.Param(param)
                    : context.error(
                            null,
                            "the constant `" + param + "` is not of type " + TypePrinter.quote(type),
                            expr.span());
        }
        Body body = context.bodies().anonymous(expr, type, scope);
        return body != null
                        && ConstChecks.check(body, context)
                        && required(() -> new Evaluator(this, List.of()).call(body, List.of()), expr.span())
                                instanceof ConstValue.Int number
                ? new Ty.Const(number.value())
                : Prim.ERROR;
    }

    /** The value of a literal or constant in a pattern; null if an error is reported. */
    public @Nullable ConstValue inPattern(TExpr expr) {
        if (expr instanceof TExpr.ConstRef constant
                && constant.args().stream()
                        .anyMatch(arg ->
                                Types.contains(arg, part -> part instanceof Ty.Param || part instanceof Ty.Var))) {
            context.error("E0158", "a constant in a pattern cannot depend on generic parameters", expr.span());
            return null;
        }
        return required(() -> new Evaluator(this, List.of()).value(expr), expr.span());
    }

    @Override
    public BigInteger discriminant(VariantDef variant) {
        return context.isLocal(variant)
                ? discriminants.get(variant)
                : context.owner(variant).constants().discriminant(variant);
    }

    private BigInteger assignDiscriminant(VariantDef variant) {
        AdtDef adt = variant.adt();
        Optional<Prim> repr = Attribute.representation(adt.attributes()).stream()
                .map(Attribute::name)
                .filter(Prim::namesInteger)
                .map(Prim::named)
                .findFirst();
        Prim type = repr.orElse(Prim.ISIZE);
        if (variant.discriminant() != null) {
            if (repr.isEmpty() && adt.variants().stream().anyMatch(other -> other.shape() != Fields.Shape.UNIT)) {
                context.error("E0732", "an enum with fields needs `#[repr(..)]` to have discriminants", adt.span());
            }
            if (argument(variant.discriminant(), type, adt.outerScope()) instanceof Ty.Const written) {
                return written.value();
            }
        }
        int last = variant.index() - 1;
        while (last >= 0 && adt.variants().get(last).discriminant() == null) {
            last--;
        }
        BigInteger value = last < 0
                ? BigInteger.valueOf(variant.index())
                : discriminant(adt.variants().get(last)).add(BigInteger.valueOf((long) variant.index() - last));
        if (!type.holds(value)) {
            context.error(
                    "E0370",
                    "the discriminant of `" + variant + "` overflows " + TypePrinter.quote(type),
                    variant.span());
        }
        return value;
    }

    /** Evaluates a constant or static for its failures alone. What only the run time can do is left to it. */
    public void check(Def def, List<Ty> args) {
        try {
            if (def instanceof ConstDef constant) {
                valueOf(constant, args, def.span());
            } else {
                call(def, args, List.of(), def.span());
            }
        } catch (EvalFailure stop) {
            if (stop.reason != EvalFailure.Reason.UNKNOWN) {
                report(stop, def.span());
            }
        }
    }

    /** Evaluates {@code expr} for its failures if it is a {@code const} block, with {@code args} for the generic parameters around it. */
    public void checkBlock(TExpr expr, List<Ty> args) {
        if (!(expr instanceof TExpr.Convert block && block.conversion() == TExpr.Conversion.CONSTANT)
                || !ConstChecks.check(expr, context)) {
            return;
        }
        try {
            new Evaluator(this, args)
                    .call(
                            new Body(
                                    "{constant}",
                                    expr.span(),
                                    List.of(),
                                    expr.ty(),
                                    new TExpr.Block(
                                            expr.ty(),
                                            expr.span(),
                                            List.of(),
                                            List.of(),
                                            block.operand(),
                                            expr.span())),
                            List.of());
        } catch (EvalFailure stop) {
            if (stop.reason != EvalFailure.Reason.UNKNOWN) {
                report(stop, expr.span());
            }
        }
    }

    /** The value of a constant, if that is known before the program runs. */
    @Nullable
    ConstValue tryValue(TExpr.ConstRef constant) {
        try {
            return new Evaluator(this, List.of()).value(constant);
        } catch (EvalFailure stop) {
            return null;
        }
    }

    private @Nullable ConstValue required(Supplier<ConstValue> evaluation, Span span) {
        try {
            return evaluation.get();
        } catch (EvalFailure stop) {
            report(stop, span);
            return null;
        }
    }

    private void report(EvalFailure stop, Span span) {
        Span where = stop.span.userSpan().file().isInternal() ? span : stop.span;
        String message = String.valueOf(stop.getMessage());
        switch (stop.reason) {
            case PANIC ->
                context.report(Diagnostic.error("E0080", "evaluation of a constant fails: " + message, where));
            case LIMIT ->
                context.report(Diagnostic.error("E0080", "evaluation of a constant does not end", where)
                        .note("the limit is " + message));
            case UNKNOWN ->
                context.report(
                        message.equals("generic parameters")
                                ? Diagnostic.error(null, "a constant here cannot compute with generic parameters", span)
                                : Diagnostic.unsupported(
                                        message + " in a constant that is needed before the program runs", span));
            case REPORTED -> {}
        }
    }

    ConstValue valueOf(ConstDef def, List<Ty> args, Span span) {
        Program.ConstInstance instance = instances().resolveConst(def, args);
        Optional<ConstValue> known = values.get(instance);
        if (known != null) {
            return known.orElseThrow(() -> new EvalFailure(EvalFailure.Reason.REPORTED, "", span));
        }
        EvalFailure leftBecause = leftToRun.get(instance);
        if (leftBecause != null) {
            throw leftBecause;
        }
        if (!underWay.add(instance)) {
            context.error("E0391", "the constant `" + def + "` is defined in terms of itself", def.span());
            throw new EvalFailure(EvalFailure.Reason.REPORTED, "", span);
        }
        try {
            ConstValue value = call(instance.def(), instance.args(), List.of(), span);
            keptParts += value.size();
            if (keptParts > MAX_KEPT_PARTS) {
                keptParts -= value.size();
            } else {
                values.put(instance, Optional.of(value));
            }
            return value;
        } catch (EvalFailure stop) {
            if (stop.reason == EvalFailure.Reason.UNKNOWN) {
                leftToRun.put(instance, stop);
                throw stop;
            }
            // Like rustc, blame the constant's own expression, wherever inside its calls the failure was.
            Span whole = instance.def().item().span();
            boolean inside = stop.span.outermostCall().file() == whole.file()
                    && stop.span.outermostCall().start() >= whole.start()
                    && stop.span.outermostCall().end() <= whole.end();
            report(
                    inside || instance.def().item().value() == null
                            ? stop
                            : new EvalFailure(
                                    stop.reason,
                                    String.valueOf(stop.getMessage()),
                                    instance.def().item().value().span()),
                    span);
            values.put(instance, Optional.empty());
            throw new EvalFailure(EvalFailure.Reason.REPORTED, "", span);
        } finally {
            underWay.remove(instance);
        }
    }

    ConstValue call(Def def, List<Ty> args, List<ConstValue> arguments, Span span) {
        Body body = context.bodies().of(def);
        if (body == null || (!def.isTrusted() && !ConstChecks.isConstContext(def))) {
            throw new EvalFailure(EvalFailure.Reason.REPORTED, "", span);
        }
        if (depth == 0) {
            steps = 0;
            allocated = 0;
        }
        step(span);
        if (depth >= MAX_CALL_DEPTH) {
            throw new EvalFailure(EvalFailure.Reason.LIMIT, MAX_CALL_DEPTH + " nested calls", span);
        }
        depth++;
        try {
            return new Evaluator(this, args).call(body, arguments);
        } finally {
            depth--;
        }
    }

    NativeSize sizeOf(Ty ty, Span span) {
        return NativeSize.of(new ConstantSizes(context, instances(), span), ty);
    }

    void step(Span span) {
        Cancellation.check();
        if (++steps > MAX_STEPS) {
            throw new EvalFailure(EvalFailure.Reason.LIMIT, MAX_STEPS + " calls and turns of loops", span);
        }
    }

    /** Counts the aggregates that one evaluation makes or copies. Past the limit, the constant is left to the run. */
    void allocate(long parts, Span span) {
        allocated = depth == 0 ? 0 : allocated + parts - 1;
        if (allocated > MAX_ALLOCATED_PARTS) {
            throw EvalFailure.unknown("this much copying", span);
        }
    }
}
