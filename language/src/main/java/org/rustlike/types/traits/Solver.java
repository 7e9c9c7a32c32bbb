package org.rustlike.types.traits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.ParamDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;

/**
 * Proves clauses and works out associated types, under the assumptions of one item. An obligation that cannot be
 * decided yet waits until one of its variables gets a value.
 */
public final class Solver extends Unifier {
    /** Whether a clause holds. */
    public enum Answer {
        YES,
        MAYBE,
        NO
    }

    /** What the solver may see through. */
    public enum Mode {
        /** As the program's author must: {@code impl Trait} is opaque. */
        CHECKING,
        /** As {@link #CHECKING}, but every type has {@code Debug}, for a script's printing. */
        PRINTING,
        /** For running: as {@link #PRINTING}, and {@code impl Trait} is its hidden type. */
        REVEALING
    }

    /** Ends a proof that goes on without end. */
    public static final class EndlessProof extends LimitExceeded {
        private static final long serialVersionUID = 1L;

        EndlessProof(Obligation obligation, String limit) {
            super(
                    "E0275",
                    "overflow while checking the bounds of "
                            + TypePrinter.quote(
                                    obligation.root().clause().types().getFirst()),
                    limit);
            at(obligation.cause().span());
        }

        EndlessProof(Obligation obligation) {
            this(obligation, MAX_DEPTH + " nested bounds");
        }
    }

    private record Waiting(Obligation obligation, List<Ty.Var> variables) {}

    static final int MAX_DEPTH = 256;
    private static final int MAX_STEPS = 500_000;

    private final TypeContext context;
    private final List<Clause> environment;
    private final Mode mode;
    final Selection selection;
    private final Projections projections;
    private final ParamEnv paramEnv;

    /** Without this, a chain of n iterator adaptors takes time exponential in n. */
    private final Set<Clause> confirmed = new HashSet<>();

    private List<Waiting> waiting = new ArrayList<>();
    private List<Obligation> failed = new ArrayList<>();
    private int bindingsAtLastRound = -1;

    /** The bounds looked at since the last one that the source itself asks for. */
    private int steps;

    public Solver(TypeContext context, List<Clause> environment, Mode mode, Regions regions) {
        super(regions);
        this.context = context;
        this.environment = environment;
        this.mode = mode;
        this.selection = new Selection(this, context);
        this.projections = new Projections(this, context, mode);
        this.paramEnv = new ParamEnv(context, environment);
    }

    /** A solver for types without parameters, which sees through {@code impl Trait} by {@code reveal}. */
    static Solver revealing(TypeContext context, Function<Ty.Opaque, Ty> reveal) {
        Solver solver = new Solver(context, List.of(), Mode.REVEALING, Regions.IGNORED);
        solver.projections.revealWith(reveal);
        return solver;
    }

    public Solver(TypeContext context, List<Clause> environment) {
        this(context, environment, Mode.CHECKING, Regions.IGNORED);
    }

    /** Works out the associated types in a set of assumptions, by those assumptions. */
    public static List<Clause> normalizeEnvironment(TypeContext context, List<Clause> clauses, Span span) {
        Solver solver = new Solver(context, clauses);
        List<Clause> normalized = new ArrayList<>();
        for (Clause clause : clauses) {
            Clause next = clause.map(ty -> solver.normalizeNow(ty, span));
            normalized.add(next.types().stream().anyMatch(Types::hasVariables) ? clause : next);
        }
        return normalized;
    }

    public ParamEnv paramEnv() {
        return paramEnv;
    }

    public List<Clause> environment() {
        return environment;
    }

    public void require(Clause clause, Obligation.Cause cause) {
        process(new Obligation(clause, cause, null, 0));
    }

    /** Replaces associated types by their values, or by variables that will get them. */
    public Ty normalize(Ty ty, Span span) {
        if (!projections.needsNormalizing(ty)) {
            return ty;
        }
        return projections.normalize(
                ty, new Obligation(new Clause.Outlives(ty, Region.ERASED), Obligation.Cause.at(span), null, 0));
    }

    /** Normalizes a type without variables. */
    public Ty normalizeNow(Ty ty, Span span) {
        Ty normalized = normalize(ty, span);
        if (normalized != ty) {
            solvePending();
        }
        return Types.resolve(normalized);
    }

    /** Whether a clause could hold, without drawing any conclusion. */
    public Answer evaluate(Clause clause, Span span) {
        return evaluate(() -> require(clause, Obligation.Cause.at(span)));
    }

    /** Whether all that {@code action} requires could hold, without drawing any conclusion. */
    public Answer evaluate(Runnable action) {
        List<Waiting> outerWaiting = waiting;
        List<Obligation> outerFailed = failed;
        int outerRound = bindingsAtLastRound;
        waiting = new ArrayList<>();
        failed = new ArrayList<>();
        try {
            return probe(() -> {
                action.run();
                solvePending();
                return !failed.isEmpty() ? Answer.NO : waiting.isEmpty() ? Answer.YES : Answer.MAYBE;
            });
        } finally {
            waiting = outerWaiting;
            failed = outerFailed;
            bindingsAtLastRound = outerRound;
        }
    }

    public boolean holds(LangItem trait, Ty ty, Span span) {
        return evaluate(Clause.Implements.of(context.trait(trait), ty), span) != Answer.NO;
    }

    public boolean isCopy(Ty original, Span span) {
        Ty ty = Types.shallow(original);
        if (ty instanceof Prim) {
            return ty != Prim.STR;
        }
        return ty instanceof Ty.Ref ref ? !ref.mutable() : holds(LangItem.COPY, ty, span);
    }

    /** Retries the waiting obligations until none makes progress. Not for use inside a trial. */
    public void solvePending() {
        while (bindingsAtLastRound != bindings() && !waiting.isEmpty()) {
            bindingsAtLastRound = bindings();
            retry(false);
        }
    }

    /** Retries every waiting obligation, also those that waited for a closure's captures. */
    public void solveAll() {
        retry(true);
        solvePending();
    }

    private void retry(boolean all) {
        List<Waiting> round = waiting;
        waiting = new ArrayList<>();
        for (Waiting entry : round) {
            boolean ready = all;
            for (Ty.Var variable : entry.variables) {
                ready |= variable.value != null;
            }
            if (ready) {
                process(entry.obligation);
            } else {
                waiting.add(entry);
            }
        }
    }

    public List<Obligation> pending() {
        return waiting.stream().map(Waiting::obligation).toList();
    }

    /** The waiting clauses whose subject is the variable {@code subject}. */
    public List<Clause> pendingOn(Ty subject) {
        List<Clause> clauses = new ArrayList<>();
        for (Waiting entry : waiting) {
            if (entry.variables.contains(subject)
                    && Types.shallow(entry.obligation.clause().types().getFirst()) == subject) {
                clauses.add(entry.obligation.clause());
            }
        }
        return clauses;
    }

    /** The obligations found not to hold since the last call. */
    public List<Obligation> takeFailures() {
        if (failed.isEmpty()) {
            return List.of();
        }
        List<Obligation> taken = failed;
        failed = new ArrayList<>();
        return taken;
    }

    /** The reason why a goal without variables holds. */
    public Candidate select(Clause.Implements goal, Span span) {
        return selection.select(goal, new Obligation(goal, Obligation.Cause.at(span), null, 0));
    }

    /** The arguments with which an impl gives a goal without variables. */
    public List<Ty> implArguments(ImplDef impl, Clause.Implements goal, Span span) {
        List<Ty> args = confirmImpl(impl, goal, new Obligation(goal, Obligation.Cause.at(span), null, 0));
        solvePending();
        return Types.mapAll(args, Types::resolve);
    }

    /** The signature of a closure, function or {@code fn} pointer, with its own lifetimes made fresh. */
    public Ty.FnPtr signature(Ty callable) {
        UnaryOperator<Ty> opening = opener();
        return (Ty.FnPtr)
                switch (Types.shallow(callable)) {
                    case Ty.FnItem item ->
                        Types.substitute(
                                freshenElided(context.items().signature(item.def())), argumentsForOneCall(item));
                    case Ty.Closure closure -> Types.map(closure.signature(), opening);
                    default -> Types.map(callable, opening);
                };
    }

    /** A function's own lifetimes are chosen at each call, unless its bounds mention them. */
    private List<Ty> argumentsForOneCall(Ty.FnItem item) {
        List<Ty> args = new ArrayList<>(item.args());
        for (ParamDef param :
                regions == Regions.IGNORED ? List.<ParamDef>of() : item.def().ownGenerics()) {
            if (param.isLifetime()
                    && context.items().ownClauses(item.def()).stream()
                            .noneMatch(
                                    clause -> Types.contains(new Ty.Tuple(clause.types()), Types.of(param)::equals))) {
                args.set(param.index(), regions.fresh());
            }
        }
        return args;
    }

    /** Gives each elided lifetime of an item's declaration a fresh value. */
    public Ty freshenElided(Ty declared) {
        Map<ParamDef, Region> values = new HashMap<>(4);
        return Types.mapRegions(
                declared,
                region -> region instanceof Region.Named named && named.def().index() == ParamDef.UNLISTED
                        ? values.computeIfAbsent(named.def(), key -> regions.fresh())
                        : region);
    }

    /** Gives the {@code for<'a>} lifetimes of all types that it is applied to the same fresh values. */
    UnaryOperator<Ty> opener() {
        Map<ParamDef, Region> values = new HashMap<>(4);
        return ty -> Types.instantiateBound(ty, lifetime -> values.computeIfAbsent(lifetime, key -> regions.fresh()));
    }

    /** In the library, a parameter bounded by one of the number traits is a number. */
    private boolean isNumberParameter(Ty ty, LangItem trait) {
        return context.crate().mayUseIntrinsics()
                && (ty instanceof Ty.Param || ty instanceof Ty.Projection)
                && paramEnv.about(ty).stream()
                        .anyMatch(clause -> clause instanceof Clause.Implements bound
                                && trait.is(bound.trait())
                                && Types.resolve(ty).equals(bound.self()));
    }

    @Override
    public boolean isInteger(Ty ty) {
        return super.isInteger(ty) || isNumberParameter(Types.shallow(ty), LangItem.INTEGER);
    }

    @Override
    public boolean isFloat(Ty ty) {
        return super.isFloat(ty) || isNumberParameter(Types.shallow(ty), LangItem.FLOAT);
    }

    public boolean isNumber(Ty ty) {
        return super.isInteger(ty) || super.isFloat(ty) || isNumberParameter(Types.shallow(ty), LangItem.NUMBER);
    }

    boolean suppliesDebug(Clause.Implements goal) {
        return mode != Mode.CHECKING && LangItem.DEBUG.is(goal.trait());
    }

    /** Counts one step of a proof, which may branch at each level and so stay far below the limit on depth. */
    void spendStep(Obligation obligation) {
        Cancellation.check();
        steps = obligation.depth() == 0 ? 0 : steps + 1;
        if (steps > MAX_STEPS) {
            throw new EndlessProof(obligation, MAX_STEPS + " bounds in one proof");
        }
    }

    private void process(Obligation original) {
        if (original.depth() > MAX_DEPTH
                || (original.depth() > 8
                        && Types.isHuge(new Ty.Tuple(original.clause().types())))) {
            throw new EndlessProof(original);
        }
        spendStep(original);
        Obligation obligation = original.with(original.clause()
                .map(ty -> projections.needsNormalizing(ty) ? projections.normalize(ty, original) : ty));
        switch (obligation.clause()) {
            case Clause.Outlives outlives -> whenCommitted(() -> regions.outlives(outlives));
            case Clause.Implements goal -> prove(goal, obligation);
            case Clause.Equals goal -> {
                Ty value = projections.project(goal.projection(), obligation);
                if (value == null) {
                    postpone(obligation, goal.projection().args());
                } else if (!unify(goal.value(), value)) {
                    fail(obligation
                            .nested(new Clause.Equals(goal.projection(), value))
                            .nested(goal));
                }
            }
        }
    }

    private void prove(Clause.Implements goal, Obligation obligation) {
        Clause key = goal.map(Types::resolve);
        if (confirmed.contains(key)) {
            return;
        }
        Candidate candidate = selection.select(goal, obligation);
        if (candidate == Candidate.None.AMBIGUOUS) {
            postpone(obligation, Types.isUnknown(goal.self()) ? List.of(goal.self()) : goal.args());
            return;
        }
        if (candidate == Candidate.None.UNSATISFIED) {
            fail(obligation);
            return;
        }
        // A goal met again while its parts are proved counts as proved, as auto traits and Sized need.
        confirmed.add(key);
        onRollBack(() -> confirmed.remove(key));
        switch (candidate) {
            case Candidate.Impl(ImplDef impl) -> confirmImpl(impl, goal, obligation);
            case Candidate.Assumed assumed -> matchAssumption(assumed.bound(), goal, obligation);
            case Candidate.BuiltIn builtIn ->
                builtIn.parts().forEach(part -> process(obligation.nested(Clause.Implements.of(goal.trait(), part))));
            case Candidate.Callable callable -> {
                if ((Types.shallow(goal.self()) instanceof Ty.FnItem item
                                && mode == Mode.CHECKING
                                && Types.asksForStatic(
                                        new Ty.Tuple(context.items()
                                                .signature(item.def())
                                                .params()),
                                        goal.args().get(1)))
                        || !unify(
                                goal.args().get(1),
                                projections.normalize(
                                        new Ty.Tuple(callable.signature().params()), obligation))) {
                    fail(obligation);
                }
                // Whether a closure is of this kind shows only once its captures are known.
                if (Types.shallow(goal.self()) instanceof Ty.Closure closure
                        && closure.def().knownKind() == null
                        && !LangItem.FN_ONCE.is(goal.trait())) {
                    confirmed.remove(key);
                    postpone(obligation, List.of());
                }
            }
            case Candidate.None none -> {}
        }
    }

    boolean matchAssumption(Clause.Implements bound, Clause.Implements goal, Obligation obligation) {
        List<Ty> args = Types.mapAll(bound.args(), opener());
        if (!equate(args.getFirst(), goal.self())) {
            return false;
        }
        for (int i = 1; i < args.size(); i++) {
            if (!equate(
                    environment.contains(bound)
                            ? args.get(i)
                            : projections.normalize(args.get(i), obligation.nested(goal)),
                    goal.args().get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Unifies an impl's header with a goal; gives the impl's arguments, or null. */
    @Nullable
    List<Ty> matchImpl(ImplDef impl, Clause.Implements goal, Obligation obligation) {
        List<Ty> header =
                Objects.requireNonNull(context.items().implTrait(impl)).args();
        for (int i = 0; i < header.size(); i++) {
            if (plainlyDiffer(header.get(i), Types.shallow(goal.args().get(i)))) {
                return null;
            }
        }
        List<Ty> args = freshArguments(impl, List.of(), obligation.cause().span());
        Ty written = new Ty.Tuple(header);
        Ty instance = Types.substitute(regions == Regions.IGNORED ? written : freshenElided(written), args);
        return equateAll(
                        Types.parts(
                                projections.needsNormalizing(written)
                                        ? projections.normalize(instance, obligation.nested(goal))
                                        : instance),
                        goal.args())
                ? args
                : null;
    }

    private static boolean plainlyDiffer(Ty written, Ty actual) {
        return !(written instanceof Ty.Param
                || written instanceof Ty.Projection
                || written instanceof Region
                || actual instanceof Ty.Var
                || written == Prim.ERROR
                || actual == Prim.ERROR
                || Types.sameShape(written, actual));
    }

    List<Ty> confirmImpl(ImplDef impl, Clause.Implements goal, Obligation obligation) {
        List<Ty> args = Objects.requireNonNull(matchImpl(impl, goal, obligation));
        // Resolved, or each level of a deep proof would walk the variables of all those above it.
        List<Ty> known = Types.mapAll(args, Types::resolve);
        for (Clause clause : context.items().ownClauses(impl)) {
            process(obligation.nested(clause.substitute(known)));
        }
        return args;
    }

    void postpone(Obligation obligation, List<Ty> types) {
        List<Ty.Var> variables = new ArrayList<>();
        for (Ty ty : types) {
            Types.visit(ty, part -> {
                if (part instanceof Ty.Var variable) {
                    variables.add(variable);
                }
            });
        }
        add(waiting, new Waiting(obligation, variables));
    }

    void fail(Obligation obligation) {
        add(failed, obligation);
    }

    private <T> void add(List<T> list, T element) {
        list.add(element);
        onRollBack(() -> {
            if (!list.isEmpty() && list.getLast() == element) {
                list.removeLast();
            }
        });
    }
}
