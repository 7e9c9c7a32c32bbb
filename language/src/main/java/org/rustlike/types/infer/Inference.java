package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.LimitExceeded;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.graph.Budget;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Variables;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.TypeExpr;
import org.rustlike.types.Clause;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.items.TypeLowering;
import org.rustlike.types.query.BodyObserver;
import org.rustlike.types.query.ItemTypes;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.TraitErrors;
import org.rustlike.types.traits.Unifier;
import org.rustlike.types.traits.WellFormed;

/** The state of inferring one body, with the closures inside it. */
final class Inference {
    /** The function or closure that {@code return} leaves. A constant and a script's top level have no result. */
    static final class Frame {
        final @Nullable Ty result;
        final boolean isClosure;
        final @Nullable Frame outer;
        final List<ControlFlow.Target> targets = new ArrayList<>();

        Frame(@Nullable Ty result, boolean isClosure, @Nullable Frame outer) {
            this.result = result;
            this.isClosure = isClosure;
            this.outer = outer;
        }
    }

    final TypeContext context;
    final Bodies bodies;
    final ItemTypes items;
    final Def owner;
    final BodyObserver observer;
    final Solver solver;
    final Variables<Local> variables = new Variables<>();

    /** For a nested function, the body in which it is declared. */
    final @Nullable Inference enclosing;

    final Expressions expressions = new Expressions(this);
    final ControlFlow control = new ControlFlow(this);
    final Statements statements = new Statements(this);
    final Patterns patterns = new Patterns(this);
    final ValuePaths paths = new ValuePaths(this);
    final Calls calls = new Calls(this);
    final Places places = new Places(this);
    final Operators operators = new Operators(this);
    final Coercions coercions = new Coercions(this);
    final Closures closures = new Closures(this);
    final ScriptRules script = new ScriptRules(this);
    final Fallback fallback = new Fallback(this);
    final Safety safety = new Safety(this);

    final List<Local> declared = new ArrayList<>();
    final Set<Local> used = new HashSet<>();
    Scope scope;
    Frame frame = new Frame(null, false, null);

    /** Whether the code just checked never completes. */
    boolean diverges;

    private final int errorsBefore;
    private int errorsOfOthers;
    private boolean sawErrorType;

    Inference(Bodies bodies, Def owner, Scope scope, @Nullable Inference enclosing) {
        this.bodies = bodies;
        this.context = bodies.context();
        this.items = context.items();
        this.owner = owner;
        // Derived code borrows the spans of the fields that it is about, which must keep their own meanings.
        this.observer =
                owner.parent() instanceof ImplDef impl && impl.isDerived() ? BodyObserver.NONE : context.observer();
        this.scope = scope;
        this.enclosing = enclosing;
        Solver.Mode mode =
                context.impls().isSuppliedDebug(owner.parent()) ? Solver.Mode.PRINTING : Solver.Mode.CHECKING;
        solver = new Solver(context, items.environment(owner), mode, Unifier.Regions.IGNORED);
        errorsBefore = context.crate().diagnostics().errorCount();
    }

    /** Whether this body has an error, after which what else is found may only follow from it. */
    boolean isTainted() {
        return sawErrorType || context.crate().diagnostics().errorCount() > errorsBefore + errorsOfOthers;
    }

    /** Checks another body, whose errors say nothing about this one. */
    boolean apart(BooleanSupplier check) {
        int before = context.crate().diagnostics().errorCount();
        boolean result = check.getAsBoolean();
        errorsOfOthers += context.crate().diagnostics().errorCount() - before;
        return result;
    }

    /** Checks an expression. {@code hint} guides inference; the result need not have that type. */
    TExpr check(Expr expr, @Nullable Ty hint) {
        boolean before = diverges;
        diverges = false;
        Budget budget = context.crate().budget();
        budget.descend(1, expr.span());
        TExpr typed;
        try {
            typed = expressions.check(expr, hint == null ? null : Types.shallow(hint));
        } catch (LimitExceeded limit) {
            throw limit.at(expr.span());
        } finally {
            budget.ascend(1);
        }
        Ty ty = Types.shallow(typed.ty());
        observer.expression(expr.span(), typed.ty());
        sawErrorType |= ty == Prim.ERROR;
        Types.requireModest(ty, expr.span());
        diverges |= before || ty == Prim.NEVER;
        return typed;
    }

    TExpr checkAs(Expr expr, Ty expected) {
        return coercions.demand(check(expr, expected), expected);
    }

    /** The type as far as it can be known now. */
    Ty current(Ty ty) {
        if (Types.shallow(ty) instanceof Ty.Var) {
            solver.solvePending();
        }
        return Types.shallow(ty);
    }

    /** The type, whose outermost form must be known by now. */
    Ty known(Ty ty, Span span) {
        Ty result = current(ty);
        if (!Types.isUnknown(result)) {
            return result;
        }
        reportFailures();
        if (!isTainted()) {
            report(fallback.annotationsNeeded("E0282", result, span).label(span, "the type must be known here"));
        }
        solver.unify(result, Prim.ERROR);
        return Prim.ERROR;
    }

    void reportFailures() {
        sawErrorType |= TraitErrors.reportFailures(solver, context);
    }

    TypeLowering lowering() {
        return TypeLowering.inBody(context, scope, Unifier::fresh);
    }

    /** A type written in the body. */
    Ty lower(TypeExpr type) {
        return adopt(lowering().type(type), type.span());
    }

    /** Makes a declared type fit for inference, and requires the bounds of what it names. */
    Ty adopt(Ty declared, Span span) {
        if (!context.crate().isTrusted()) {
            WellFormed.require(declared, span, solver, context);
        }
        return normalize(declared, span);
    }

    Ty normalize(Ty ty, Span span) {
        return solver.normalize(Types.erase(ty), span);
    }

    void require(LangItem trait, Ty ty, Span span) {
        solver.require(Clause.Implements.of(context.trait(trait), ty), Obligation.Cause.at(span));
    }

    /** Requires the bounds of an item; {@code blame} gives the place to blame for each. */
    void requireClauses(Def def, List<Ty> args, Function<Clause, Span> blame) {
        for (Clause clause : items.clauses(def)) {
            if (!(clause instanceof Clause.Outlives)) {
                solver.require(clause.substitute(args), new Obligation.Cause(blame.apply(clause), def, null));
            }
        }
    }

    Local declare(Ident name, Ty ty, boolean mutable) {
        Local local = new Local(name.name(), name.span(), ty, mutable, Local.Kind.VARIABLE);
        declared.add(local.declaredIn(scope));
        observer.variable(name.span(), local);
        variables.declare(name, local, scope);
        return local;
    }

    /** An expression as a place: itself, or a temporary that holds it. */
    static Place asPlace(TExpr expr) {
        return expr instanceof Place place
                ? place
                : new Place.Temporary(expr.ty(), expr.span(), Local.temporary(expr.span(), expr.ty()), expr);
    }

    static TExpr borrow(TExpr expr, boolean mutable, Span span) {
        return new TExpr.Borrow(Types.ref(expr.ty(), mutable), span, asPlace(expr), false);
    }

    static TExpr block(List<TExpr> statements, TExpr value, Span span) {
        return new TExpr.Block(value.ty(), span, List.of(), statements, value, span.atEnd());
    }

    static TExpr.Let let(Pattern pattern, TExpr value) {
        return new TExpr.Let(Ty.UNIT, pattern.span(), pattern, value, List.of(), null, null);
    }

    static Pattern bind(Local local) {
        return new Pattern.Binding(local.ty(), local.span(), local, Pattern.Mode.MOVE, null);
    }

    static Place variable(Local local, Span span) {
        return new Place.Variable(local.ty(), span, local);
    }

    void noteMeaning(Ident name, Def def) {
        if (observer != BodyObserver.NONE) {
            context.crate().noteMeaning(name, def);
        }
    }

    void report(Diagnostic diagnostic) {
        context.report(diagnostic);
    }

    /** Reports an error, unless one of the types that it is about is already in error. */
    TExpr fail(Diagnostic error, Ty... about) {
        if (Arrays.stream(about).noneMatch(Types::hasError)) {
            report(error);
        }
        return invalid(error.span());
    }

    TExpr fail(@Nullable String code, String message, Span span, Ty... about) {
        return fail(Diagnostic.error(code, message, span), about);
    }

    TExpr invalid(Span span) {
        sawErrorType = true;
        return new TExpr.Invalid(Prim.ERROR, span);
    }

    /** Checks the operands of an expression that is in error, for errors of their own. */
    TExpr abandon(List<Expr> operands, Span span) {
        TExpr invalid = invalid(span);
        for (Expr operand : operands) {
            solver.unify(check(operand, Prim.ERROR).ty(), Prim.ERROR);
        }
        return invalid;
    }
}
