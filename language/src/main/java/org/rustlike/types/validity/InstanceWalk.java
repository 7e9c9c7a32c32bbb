package org.rustlike.types.validity;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Instance;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.TypeFlag;
import org.rustlike.types.Types;
import org.rustlike.types.eval.Constants;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Instances;

/** Visits the instances of the user's generic code, for what only an instance can get wrong, and the functions of published crates that a program reaches, which nothing else checks. */
public final class InstanceWalk {
    private static final int MAX_DEPTH = 128;
    private static final int MAX_TYPE_SIZE = 10_000;
    private static final int MAX_INSTANCES = 100_000;
    private static final int MAX_SUSPECTS = 3;

    private final TypeContext context;
    private final Constants constants;
    private final Instances instances;
    private final Set<Instance> seen = new HashSet<>();

    /** Published functions without type arguments. They start a walk of their own, as no chain of them is endless. */
    private final Deque<Instance.Function> waiting = new ArrayDeque<>();

    public InstanceWalk(TypeContext context, Constants constants) {
        this.context = context;
        this.constants = constants;
        this.instances = constants.instances();
    }

    public void from(Body body) {
        visit(body, List.of(), 0);
        for (Instance.Function next = waiting.poll(); next != null; next = waiting.poll()) {
            visit(next.def(), next.args(), 0);
        }
    }

    private void visit(Body body, List<Ty> args, int depth) {
        for (Body part : Trees.withClosures(body)) {
            Trees.visit(part.value(), expr -> {
                if (context.crate().diagnostics().hasErrors()) {
                    return;
                }
                if (Types.has(expr.ty(), TypeFlag.OPAQUE) || Types.has(expr.ty(), TypeFlag.PARAMETER)) {
                    requireModest(expr, args);
                }
                if (expr instanceof TExpr.ConstRef constant && !constant.def().isTrusted()) {
                    constants.check(
                            constant.def(), Types.mapAll(constant.args(), arg -> instances.instantiate(arg, args)));
                }
                constants.checkBlock(expr, args);
                if (expr instanceof TExpr.FnRef function
                        && mayBeUsers(function.ty().def())) {
                    enter(
                            instances.resolve((Ty.FnItem) instances.instantiate(function.ty(), args)),
                            expr.span(),
                            depth);
                }
            });
        }
    }

    /** A type can be small as it is written and huge once its parameters and hidden types are filled in. */
    private void requireModest(TExpr expr, List<Ty> args) {
        try {
            Types.requireModest(instances.instantiate(expr.ty(), args), expr.span());
        } catch (LimitExceeded limit) {
            throw limit.at(expr.span());
        }
    }

    private void enter(Instance instance, Span span, int depth) {
        if (!(instance instanceof Instance.Function function)
                || (!function.def().crate().isPublished()
                        && function.args().stream().allMatch(Region.class::isInstance))
                || function.def().isTrusted()
                || !seen.add(instance)) {
            return;
        }

        if (function.args().stream().allMatch(Region.class::isInstance)) {
            waiting.add(function);
            return;
        }
        if (depth > MAX_DEPTH
                || seen.size() > MAX_INSTANCES
                || Types.isLargerThan(MAX_TYPE_SIZE, new Ty.Tuple(function.args()))) {
            context.report(Diagnostic.error(
                            null, "reached the recursion limit while instantiating `" + function.def() + "`", span)
                    .label("each call needs it with a larger type")
                    .note("the limits are " + MAX_DEPTH + " nested instances, " + MAX_INSTANCES
                            + " in all, and types of " + MAX_TYPE_SIZE + " parts"));
            return;
        }
        visit(function.def(), function.args(), depth + 1);
    }

    private void visit(Def def, List<Ty> args, int depth) {
        Body body = context.bodies().of(def);
        if (body != null) {
            visit(body, args, depth);
        } else {
            whyMissing(def).forEach(context::report);
        }
    }

    /** The errors that keep a published crate's item from having a body; none if it needs none. */
    public static List<Diagnostic> whyMissing(Def def) {
        if (!def.crate().isPublished()) {
            return List.of();
        }

        List<Diagnostic> errors = def.crate().exclusively(def.crate().diagnostics()::errors);
        List<Diagnostic> own = errors.stream()
                .filter(error -> def instanceof FnDef function
                        && function.item().span().covers(error.span().outermostCall()))
                .toList();
        // Others have compiled the crate, so a name that is missing here is in something that we have refused, such as
        // an `extern` block.
        UnaryOperator<Diagnostic> refusal =
                error -> String.valueOf(error.code()).matches("E04(05|25|32|33)")
                        ? Diagnostic.unsupported(
                                        "an item that the crate `" + def.crate().name() + "` needs here", error.span())
                                .label(error.message())
                        : error;
        return (!own.isEmpty()
                        ? own
                        : !errors.isEmpty()
                                ? errors.subList(0, Math.min(errors.size(), MAX_SUSPECTS))
                                : List.of(Diagnostic.unsupported(
                                        "something that `" + def + "` needs from another crate", def.span())))
                .stream().map(refusal).toList();
    }

    /** A method of one of the library's traits may resolve to anybody's impl. */
    private boolean mayBeUsers(Def def) {
        return !def.isTrusted()
                || (def.parent() instanceof TraitDef && context.crate().hasDependencies());
    }
}
