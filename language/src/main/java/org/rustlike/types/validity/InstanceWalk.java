package org.rustlike.types.validity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.LimitExceeded;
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

/** Visits the instances of the user's generic code, for what only an instance can get wrong. */
public final class InstanceWalk {
    private static final int MAX_DEPTH = 128;
    private static final int MAX_TYPE_SIZE = 10_000;
    private static final int MAX_INSTANCES = 100_000;

    private final TypeContext context;
    private final Constants constants;
    private final Instances instances;
    private final Set<Instance> seen = new HashSet<>();

    public InstanceWalk(TypeContext context, Constants constants) {
        this.context = context;
        this.constants = constants;
        this.instances = constants.instances();
    }

    public void from(Body body) {
        visit(body, List.of(), 0);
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
                if (expr instanceof TExpr.FnRef function && !function.ty().def().isTrusted()) {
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
                || function.args().stream().allMatch(Region.class::isInstance)
                || !seen.add(instance)) {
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
        Body body = context.bodies().of(function.def());
        if (body != null) {
            visit(body, function.args(), depth + 1);
        }
    }
}
