package org.rustlike.types.finish;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Edition;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.DropFacts;
import org.rustlike.types.traits.Solver;

/** Rewrites the drafts of one body into the explicit tree that later stages read. */
public final class Finisher extends TreeRewriter {
    /** What inference wants to be told. */
    public interface Listener {
        void unknownType(Ty.Var variable);

        /** {@code operand} is the type as inferred, still with its variables. */
        void arithmetic(Ty operand, Span operation);
    }

    private final TypeContext context;
    private final Solver solver;
    private final Map<ClosureDef, InferredBody> drafts;
    private final Listener listener;
    private final Temporaries temporaries;
    private final BodyLints lints;
    private final IdentityHashMap<Ty, Ty> settled = new IdentityHashMap<>();
    private final Map<ClosureDef, TExpr> closures = new HashMap<>();
    private String name;

    public Finisher(
            TypeContext context, Solver solver, Map<ClosureDef, InferredBody> drafts, String name, Listener listener) {
        this.context = context;
        this.solver = solver;
        this.drafts = drafts;
        this.name = name;
        this.listener = listener;
        this.temporaries = new Temporaries(context);
        this.lints = new BodyLints(context);
    }

    /** In a {@code constant}, the temporaries that the value borrows live for ever. */
    public Body body(InferredBody draft, Span span, boolean constant) {
        List<Local> params = new ArrayList<>();
        List<Local> locals = new ArrayList<>();
        List<TExpr> bindings = new ArrayList<>();
        for (Pattern written : draft.params()) {
            Pattern pattern = irrefutable(pattern(written), "parameter");
            Local param =
                    plainBinding(pattern) ? pattern.locals().getFirst() : Local.temporary(pattern.span(), pattern.ty());
            params.add(param);
            locals.add(param);
            if (plainBinding(pattern)) {
                continue;
            }
            locals.addAll(pattern.locals());
            bindings.add(new TExpr.Let(
                    Ty.UNIT,
                    pattern.span(),
                    pattern,
                    new Place.Variable(param.ty(), param.span(), param),
                    List.of(),
                    null,
                    null));
        }
        if (constant) {
            temporaries.extend(draft.value(), null);
        }
        TExpr value = scoped(draft.value());
        return new Body(
                name,
                span,
                params,
                ty(draft.result()),
                new TExpr.Block(value.ty(), value.span(), locals, bindings, value, endOf(value)));
    }

    private static boolean plainBinding(Pattern pattern) {
        return pattern instanceof Pattern.Binding binding
                && binding.inner() == null
                && (binding.mode() == Pattern.Mode.MOVE || binding.mode() == Pattern.Mode.COPY);
    }

    private static Span endOf(TExpr expr) {
        Span span = expr.span();
        return expr instanceof TExpr.Block block
                ? block.end()
                : new Span(span.file(), Math.max(span.start(), span.end() - 1), span.end(), span.mark());
    }

    @Override
    protected Ty ty(Ty ty) {
        if (ty instanceof Prim) {
            return ty;
        }
        Ty known = settled.get(ty);
        if (known == null) {
            Types.visit(ty, part -> {
                if (part instanceof Ty.Var variable) {
                    listener.unknownType(variable);
                    solver.unify(variable, Prim.ERROR);
                }
            });
            known = Types.erase(ty);
            settled.put(ty, known);
        }
        return known;
    }

    /** Finishes an expression at whose end its temporaries are dropped. */
    private TExpr scoped(TExpr expr) {
        List<Local> own = new ArrayList<>();
        TExpr value = temporaries.within(own, () -> expr(expr));
        return own.isEmpty() ? value : new TExpr.Block(value.ty(), value.span(), own, List.of(), value, endOf(value));
    }

    @Override
    public TExpr expr(TExpr expr) {
        Span span = expr.span();
        return switch (expr) {
            case Place.Temporary temporary -> expr(temporary.value());
            case Place place -> {
                Place source = place(place, false);
                yield new TExpr.Read(source.ty(), span, source, !solver.isCopy(source.ty(), span));
            }
            case TExpr.Deferred deferred -> expr(deferred.form().get());
            case TExpr.IntLiteral literal ->
                new TExpr.IntLiteral(ty(expr.ty()), span, lints.fitted(literal.value(), ty(expr.ty()), span));
            case TExpr.FloatLiteral literal -> {
                if (Double.isInfinite(
                        ty(expr.ty()) == Prim.F32
                                ? Float.parseFloat(literal.text())
                                : Double.parseDouble(literal.text()))) {
                    lints.outOfRange(ty(expr.ty()), span, "it would be infinite");
                }
                yield super.expr(expr);
            }
            case TExpr.Borrow borrow -> {
                Ty.Ref ref = (Ty.Ref) ty(borrow.ty());
                Place place = place(borrow.place(), ref.mutable());
                temporaries.promoteIfConstant(place, ref.mutable());
                yield new TExpr.Borrow(ref, span, place, borrow.twoPhase());
            }
            case TExpr.Assign assign -> {
                TExpr value = expr(assign.value());
                yield new TExpr.Assign(Ty.UNIT, span, place(assign.place(), true), value);
            }
            case TExpr.CompoundAssign assign -> {
                listener.arithmetic(assign.place().ty(), span);
                TExpr value = expr(assign.value());
                yield new TExpr.CompoundAssign(Ty.UNIT, span, assign.operator(), place(assign.place(), true), value);
            }
            case TExpr.Binary binary -> {
                listener.arithmetic(binary.ty(), span);
                yield super.expr(expr);
            }
            case TExpr.Logical logical ->
                new TExpr.Logical(Prim.BOOL, span, logical.and(), scoped(logical.left()), scoped(logical.right()));
            case TExpr.Aggregate aggregate when aggregate.ty() instanceof Ty.Closure closure -> closure(closure, span);
            case TExpr.Convert constant
            when constant.conversion() == TExpr.Conversion.CONSTANT -> {
                temporaries.extend(constant.operand(), null);
                yield new TExpr.Convert(ty(expr.ty()), span, constant.conversion(), scoped(constant.operand()));
            }
            case TExpr.Block block -> block(block);
            case TExpr.If branch ->
                new TExpr.If(
                        ty(expr.ty()),
                        span,
                        scoped(branch.condition()),
                        scoped(branch.then()),
                        scoped(branch.otherwise()));
            case TExpr.Match match -> match(match);
            case TExpr.Loop loop ->
                new TExpr.Loop(
                        ty(expr.ty()),
                        span,
                        loop.label(),
                        loop.condition() == null ? null : scoped(loop.condition()),
                        scoped(loop.body()));
            case TExpr.For loop -> forLoop(loop);
            default -> super.expr(expr);
        };
    }

    private Place place(Place place, boolean mutable) {
        Ty ty = ty(place.ty());
        Span span = place.span();
        return switch (place) {
            case Place.Variable variable -> new Place.Variable(ty, span, variable.local());
            case Place.Static variable -> new Place.Static(ty, span, variable.def());
            case Place.Temporary temporary -> {
                TExpr value = expr(temporary.value());
                temporary.local().settle(ty);
                temporaries.add(temporary.local());
                yield new Place.Temporary(ty, span, temporary.local(), value);
            }
            case Place.Field field -> new Place.Field(ty, span, place(field.base(), mutable), field.index());
            case Place.Deref deref ->
                new Place.Deref(
                        ty,
                        span,
                        place(
                                deref.base(),
                                mutable && !(ty(deref.base().ty()) instanceof Ty.Ref ref && !ref.mutable())));
            case Place.Index index -> new Place.Index(ty, span, place(index.base(), mutable), expr(index.index()));
            case Place.Overloaded overloaded ->
                place(new OverloadedPlaces(context, solver).spellOut(overloaded, mutable), mutable);
        };
    }

    private TExpr block(TExpr.Block block) {
        List<Local> locals = new ArrayList<>();
        List<TExpr> statements = new ArrayList<>();
        for (TExpr statement : block.statements()) {
            Ty ty = ty(statement.ty());
            if (statement instanceof TExpr.Let let) {
                statements.add(let(let, locals));
            } else if (ty instanceof Prim || Types.isUnit(ty)) {
                statements.add(scoped(statement));
            } else {
                Place discarded =
                        new Place.Temporary(ty, statement.span(), Local.temporary(statement.span(), ty), statement);
                statements.add(let(
                        new TExpr.Let(
                                Ty.UNIT,
                                statement.span(),
                                new Pattern.Wildcard(ty, statement.span()),
                                discarded,
                                List.of(),
                                null,
                                null),
                        null));
            }
        }
        return new TExpr.Block(
                ty(block.ty()),
                block.span(),
                locals,
                statements,
                block.span().edition().isAtLeast(Edition.E2024)
                                && block.end().end() > block.end().start()
                        ? scoped(block.value())
                        : expr(block.value()),
                block.end());
    }

    /** {@code locals} are those of the block; null for the {@code let} that only discards a statement's value. */
    private TExpr let(TExpr.Let let, @Nullable List<Local> locals) {
        List<Local> own = new ArrayList<>();
        TExpr written = let.value();
        TExpr value = null;
        if (written != null) {
            TExpr source = written instanceof Place || plainBinding(let.pattern())
                    ? written
                    : new Place.Temporary(
                            written.ty(), written.span(), Local.temporary(written.span(), written.ty()), written);
            if (locals != null) {
                temporaries.extend(written, locals);
            }
            if (locals != null && source instanceof Place place && borrows(let.pattern(), null)) {
                temporaries.extendRoot(place, locals);
            }
            value = temporaries.within(
                    own,
                    () -> plainBinding(let.pattern())
                            ? expr(source)
                            : place((Place) source, borrows(let.pattern(), Pattern.Mode.MUTABLE)));
        }
        Pattern pattern = pattern(let.pattern());
        if (let.orElse() == null) {
            irrefutable(pattern, "`let`");
        }
        if (locals != null) {
            locals.addAll(pattern.locals());
        }
        Ty annotation = let.annotation();
        return new TExpr.Let(
                Ty.UNIT,
                let.span(),
                pattern,
                value,
                own,
                let.orElse() == null ? null : scoped(let.orElse()),
                annotation == null ? null : Types.resolve(annotation));
    }

    /** Whether a pattern borrows from the matched place: mutably, or if {@code mode} is null directly, in any way. */
    private static boolean borrows(Pattern pattern, Pattern.@Nullable Mode mode) {
        if (pattern instanceof Pattern.Binding binding
                && (binding.mode() == Pattern.Mode.MUTABLE
                        || (mode == null && binding.mode() == Pattern.Mode.SHARED))) {
            return true;
        }
        return !(mode == null && pattern instanceof Pattern.Deref)
                && pattern.children().stream().anyMatch(child -> borrows(child, mode));
    }

    private TExpr match(TExpr.Match match) {
        Place scrutinee = place(
                match.scrutinee(), match.arms().stream().anyMatch(arm -> borrows(arm.pattern(), Pattern.Mode.MUTABLE)));
        List<Local> ofGuards = new ArrayList<>();
        List<TExpr.Arm> arms = match.arms().stream()
                .map(arm -> arm.guard() instanceof TExpr.Labelled guard
                                && guard.label().isOfGuard()
                        ? armWithLet(arm, guard, ofGuards)
                        : arm(arm))
                .toList();
        if (!context.crate().skipsRules()) {
            new Exhaustiveness(context)
                    .checkMatch(
                            scrutinee,
                            arms.stream()
                                    .filter(arm -> arm.guard() == null)
                                    .map(TExpr.Arm::pattern)
                                    .toList());
        }
        TExpr finished = new TExpr.Match(ty(match.ty()), match.span(), scrutinee, arms);
        return ofGuards.isEmpty()
                ? finished
                : new TExpr.Block(finished.ty(), match.span(), ofGuards, List.of(), finished, endOf(finished));
    }

    @Override
    protected TExpr.Arm arm(TExpr.Arm arm) {
        Pattern pattern = pattern(arm.pattern());
        return new TExpr.Arm(
                pattern, pattern.locals(), arm.guard() == null ? null : scoped(arm.guard()), scoped(arm.body()));
    }

    /** What the guard binds or makes is added to {@code locals}, and so is dropped later than in Rust. It must therefore have no destructor that could tell. */
    private TExpr.Arm armWithLet(TExpr.Arm arm, TExpr.Labelled guard, List<Local> locals) {
        Pattern pattern = pattern(arm.pattern());
        TExpr.Block tests = (TExpr.Block) guard.body();
        List<TExpr> steps = new ArrayList<>();
        List<Local> own = new ArrayList<>();
        for (TExpr test : tests.statements()) {
            if (test instanceof TExpr.Let let) {
                Place value = temporaries.within(
                        own,
                        () -> place(
                                (Place) Objects.requireNonNull(let.value()),
                                borrows(let.pattern(), Pattern.Mode.MUTABLE)));
                Pattern bound = pattern(let.pattern());
                own.addAll(bound.locals());
                steps.add(new TExpr.Let(
                        Ty.UNIT,
                        let.span(),
                        bound,
                        value,
                        List.of(),
                        expr(Objects.requireNonNull(let.orElse())),
                        null));
            } else {
                steps.add(scoped(test));
            }
        }
        if (own.stream()
                .anyMatch(
                        local -> !new DropFacts(context).usedByDrop(local.ty()).isEmpty())) {
            context.report(Diagnostic.unsupported(
                    "an `if let` guard that makes a value which may have a destructor", guard.span()));
        }
        locals.addAll(own);
        return new TExpr.Arm(
                pattern,
                pattern.locals(),
                new TExpr.Labelled(
                        Prim.BOOL,
                        guard.span(),
                        guard.label(),
                        new TExpr.Block(Prim.BOOL, guard.span(), List.of(), steps, tests.value(), tests.end())),
                scoped(arm.body()));
    }

    private TExpr forLoop(TExpr.For loop) {
        List<Local> own = new ArrayList<>();
        loop.iterator().settle(ty(loop.iterator().ty()));
        loop.item().settle(ty(loop.item().ty()));
        TExpr.For finished = (TExpr.For) temporaries.within(own, () -> super.expr(loop));
        irrefutable(finished.arm().pattern(), "`for`");
        return own.isEmpty()
                ? finished
                : new TExpr.Block(Ty.UNIT, loop.span(), own, List.of(), finished, endOf(finished));
    }

    private Pattern irrefutable(Pattern pattern, String where) {
        if (!context.crate().skipsRules()) {
            new Exhaustiveness(context).checkIrrefutable(pattern, where);
        }
        return pattern;
    }

    @Override
    protected Pattern pattern(Pattern pattern) {
        Ty ty = ty(pattern.ty());
        Span span = pattern.span();
        UnaryOperator<List<Pattern>> all =
                parts -> parts.stream().map(this::pattern).toList();
        return switch (pattern) {
            case Pattern.Binding binding -> {
                binding.local().settle(ty(binding.local().ty()));
                lints.lintVariantName(binding, ty);
                Pattern.Mode mode = binding.mode() == Pattern.Mode.MOVE && solver.isCopy(ty, span)
                        ? Pattern.Mode.COPY
                        : binding.mode();
                yield new Pattern.Binding(
                        ty, span, binding.local(), mode, binding.inner() == null ? null : pattern(binding.inner()));
            }
            case Pattern.Wildcard wildcard -> new Pattern.Wildcard(ty, span);
            case Pattern.Fields fields -> new Pattern.Fields(ty, span, fields.variant(), all.apply(fields.fields()));
            case Pattern.Deref deref -> new Pattern.Deref(ty, span, pattern(deref.inner()));
            case Pattern.IntRange range ->
                new Pattern.IntRange(
                        ty,
                        span,
                        range.low() == null ? null : lints.fitted(range.low(), ty, span),
                        range.high() == null ? null : lints.fitted(range.high(), ty, span));
            case Pattern.FloatRange range ->
                ty == Prim.F32
                        ? new Pattern.FloatRange(ty, span, (float) range.low(), (float) range.high())
                        : new Pattern.FloatRange(ty, span, range.low(), range.high());
            case Pattern.Text text -> new Pattern.Text(ty, span, text.value());
            case Pattern.Elements elements -> {
                Pattern rest = elements.rest();
                // An array has no object for a part of itself that a `&mut` could be.
                if (ty instanceof Ty.Array && rest != null && borrows(rest, Pattern.Mode.MUTABLE)) {
                    context.crate()
                            .diagnostics()
                            .report(Diagnostic.unsupported("borrowing the rest of an array mutably", rest.span())
                                    .help("match the array as a slice: `&mut array[..]`"));
                }
                yield new Pattern.Elements(
                        ty,
                        span,
                        all.apply(elements.prefix()),
                        rest == null ? null : pattern(rest),
                        all.apply(elements.suffix()));
            }
            case Pattern.Or or -> new Pattern.Or(ty, span, all.apply(or.alternatives()));
        };
    }

    /** Finds a closure's captures, once, and gives the expression that makes it. */
    public TExpr closure(Ty.Closure closure, Span span) {
        TExpr made = closures.get(closure.def());
        if (made == null) {
            made = finishClosure(closure, span);
            closures.put(closure.def(), made);
        }
        return made;
    }

    private TExpr finishClosure(Ty.Closure closure, Span span) {
        ClosureDef def = closure.def();
        InferredBody draft = Objects.requireNonNull(drafts.get(def));
        String outer = name;
        name = def.isScriptFunction() ? def.span().text() : name + "::{{closure}}";
        Body body = body(draft, span, false);
        name = outer;
        if (draft.itself() != null) {
            draft.itself().settle(ty(draft.itself().ty()));
        }
        return new Captures(solver, new DropFacts(context), closure, draft).close(body, (Ty.FnPtr) ty(def.signature()));
    }
}
