package org.rustlike.types.infer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.ConstDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.OpaqueDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.defs.StaticDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Mark;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.types.Body;
import org.rustlike.types.Clause;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.PointerUse;
import org.rustlike.types.Prim;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;
import org.rustlike.types.eval.Constants;
import org.rustlike.types.finish.Finisher;
import org.rustlike.types.finish.InferredBody;
import org.rustlike.types.query.BodyQueries;
import org.rustlike.types.query.Query;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.Unifier;

/** Checks the bodies of one crate, each once and when first needed. */
public final class Bodies implements BodyQueries {
    /** A script's top level, its variables, and those of them that hold capturing functions. */
    public record Script(Body body, List<Local> variables, List<Local> functions) {}

    private final TypeContext context;
    private final Constants constants;
    private final Query<Def, Optional<Body>> bodies =
            new Query<>(def -> Optional.ofNullable(check(def, null)), Optional.empty());
    private final Map<FnDef, Optional<Body>> nested = new ConcurrentHashMap<>();
    private final Map<OpaqueDef, Ty> hiddenTypes = new ConcurrentHashMap<>();
    private final Map<FnDef, List<Span>> uses = new HashMap<>();
    private final Set<FnDef> capturing = new LinkedHashSet<>();
    /** A function that captures is checked again as a closure. Those inside it must not be tried twice each time. */
    private final Set<List<Span>> knownToCapture = new HashSet<>();

    private final Map<Span, List<Ty>> writtenArguments = new HashMap<>();
    private final Set<Span> defaultedOperations = new HashSet<>();
    private final Set<PointerUse> pointerUses = EnumSet.noneOf(PointerUse.class);
    private final Deque<Inference> active = new ArrayDeque<>();

    public Bodies(TypeContext context, Constants constants) {
        this.context = context;
        this.constants = constants;
    }

    TypeContext context() {
        return context;
    }

    Constants constants() {
        return constants;
    }

    @Override
    public @Nullable Body of(Def def) {
        if (!context.isLocal(def)) {
            return context.owner(def).bodies().of(def);
        }
        Optional<Body> early = nested.get(def);
        return (early != null ? early : bodies.get(def)).orElse(null);
    }

    @Override
    public @Nullable Body ifNotUnderWay(Def def) {
        return active.stream().anyMatch(inference -> inference.owner == def) ? null : of(def);
    }

    @Override
    public @Nullable Ty hiddenType(OpaqueDef def) {
        return context.isLocal(def)
                ? hiddenTypes.get(def)
                : context.owner(def).bodies().hiddenType(def);
    }

    @Override
    public boolean isDefaulted(Span operation) {
        return defaultedOperations.contains(operation);
    }

    @Override
    public @Nullable List<Ty> writtenArguments(Span function) {
        return writtenArguments.get(function);
    }

    void noteWrittenArguments(Span function, List<Ty> arguments) {
        writtenArguments.put(function, arguments);
    }

    /** What the bodies that have been checked do with pointers. */
    public Set<PointerUse> pointerUses() {
        return Set.copyOf(pointerUses);
    }

    public boolean isCapturing(Def def) {
        return capturing.contains(def);
    }

    public boolean isUsed(FnDef function) {
        return uses.containsKey(function);
    }

    void noteUse(FnDef function, Span span) {
        if (context.crate().isScript() && !function.isAssociated() && context.isLocal(function)) {
            uses.computeIfAbsent(function, key -> new ArrayList<>()).add(span);
        }
    }

    /** Script rule 8: only a function that captures nothing may be used before its declaration. */
    public void reportEarlyUses() {
        for (FnDef function : capturing) {
            Span whole = function.item().span();
            for (Span use : uses.getOrDefault(function, List.of())) {
                if (use.file() == whole.file() && use.start() >= whole.start() && use.end() <= whole.end()) {
                    continue;
                }
                context.report(Diagnostic.error(
                                "E0425", "`" + function + "` captures variables, so it cannot be used from here", use)
                        .label(function.span(), "it exists only once this declaration is reached")
                        .help("move the use below the declaration, or pass the variables as parameters"));
            }
            uses.remove(function);
        }
    }

    /** Checks a function where it is declared; false if it captures variables, and so is no item. */
    boolean checkNested(FnDef function, Inference enclosing) {
        List<Span> written = whereWritten(function.span());
        int lints = context.lints().count();
        try {
            if (!knownToCapture.contains(written)) {
                nested.put(function, Optional.ofNullable(check(function, enclosing)));
                return true;
            }
        } catch (ScriptRules.Captures captures) {
            context.lints().truncate(lints);
            knownToCapture.add(written);
        }
        capturing.add(function);
        nested.put(function, Optional.empty());
        return false;
    }

    /** A place and the macro calls that led to it, which stay the same when a block is expanded again. */
    private static List<Span> whereWritten(Span span) {
        List<Span> places = new ArrayList<>(List.of(span.withMark(null)));
        for (Mark mark = span.mark();
                mark != null;
                mark = mark.expansion().callSite().mark()) {
            places.add(mark.expansion().callSite().withMark(null));
        }
        return places;
    }

    private @Nullable Body check(Def def, @Nullable Inference enclosing) {
        if (def instanceof FnDef function) {
            return function.hasBody()
                    ? run(new Inference(this, def, def.scope(), enclosing), inference -> function(function, inference))
                    : null;
        }
        Expr value = def instanceof ConstDef constant
                ? constant.item().value()
                : ((StaticDef) def).item().value();
        return value == null
                ? null
                : constant(def.path(), value, context.items().type(def), def, def.scope(), null);
    }

    @Override
    public @Nullable Body anonymous(Expr value, Ty ty, Scope scope) {
        return constant("{constant}", value, ty, context.crate().root(), scope, active.peek());
    }

    private @Nullable Body constant(
            String name, Expr value, Ty ty, Def owner, Scope scope, @Nullable Inference enclosing) {
        return run(new Inference(this, owner, scope, enclosing), inference -> {
            Ty result = inference.normalize(ty, value.span());
            return finish(
                    inference,
                    name,
                    value.span(),
                    new InferredBody(List.of(), inference.checkAs(value, result), result, false, null),
                    true);
        });
    }

    /** {@code const { .. }} is a constant whose type is inferred. */
    TExpr inlineConstant(Expr.ConstBlock block, @Nullable Ty hint, Inference inference) {
        int position = inference.declared.size();
        Set<Local> usedBefore = new HashSet<>(inference.used);
        Inference.Frame outer = inference.frame;
        inference.frame = new Inference.Frame(null, false, null);
        TExpr value = inference.statements.block(block.block(), hint);
        inference.frame = outer;
        for (Local local : inference.declared.subList(0, position)) {
            if (inference.used.contains(local) && !usedBefore.contains(local)) {
                return inference.fail(
                        "E0435", "a constant cannot use the variable `" + local.name() + "`", block.span());
            }
        }
        return new TExpr.Convert(value.ty(), block.span(), TExpr.Conversion.CONSTANT, value);
    }

    /** Checks top-level statements. {@code earlier} are variables that exist already, in a session or a paused frame; there, {@code onlyLooks} makes a final place give a reference, not its value. */
    public @Nullable Script script(Block block, ExpandedBlock expanded, List<Local> earlier, boolean onlyLooks) {
        Inference top =
                new Inference(this, context.crate().root(), context.crate().rootScope(), null);
        for (Local variable : earlier) {
            top.variables.declare(
                    new Ident(variable.name(), variable.span()),
                    variable,
                    Objects.requireNonNullElse(variable.scope(), expanded.tailScope()));
        }
        top.script.topLevel = top.frame;
        List<Local> variables = new ArrayList<>();
        Body body = run(top, inference -> {
            TExpr value = inference.script.valueOf(block, expanded, onlyLooks);
            for (TExpr statement : ((TExpr.Block) value).statements()) {
                if (statement instanceof TExpr.Let let) {
                    variables.addAll(let.pattern().locals());
                }
            }
            if (Types.isPlainlyUnsized(value.ty())) {
                inference.require(LangItem.SIZED, value.ty(), Coercions.valueSpan(value));
            }
            return finish(
                    inference,
                    "<script>",
                    block.span(),
                    new InferredBody(List.of(), value, value.ty(), false, null),
                    false);
        });
        return body == null
                ? null
                : new Script(
                        body,
                        variables,
                        top.script.functions.stream()
                                .filter(variables::contains)
                                .toList());
    }

    /** A body that calls {@code function} and passes its result to the library's {@code wrapper}. */
    public @Nullable Body wrap(FnDef function, LangItem wrapper) {
        Span span = function.item().result() == null
                ? function.span()
                : function.item().result().span();
        return run(new Inference(this, context.crate().root(), function.outerScope(), null), inference -> {
            TExpr call = inference.calls.library(
                    wrapper, span, inference.calls.direct(function, List.of(), List.of(), function.span()));
            return finish(
                    inference,
                    Body.WRAPPER,
                    function.span(),
                    new InferredBody(List.of(), call, call.ty(), false, null),
                    false);
        });
    }

    private @Nullable Body run(Inference inference, Function<Inference, @Nullable Body> check) {
        active.push(inference);
        try {
            Body body = check.apply(inference);
            if (body != null && !context.crate().mayUseIntrinsics()) {
                pointerUses.addAll(PointerUse.in(body));
            }
            return body;
        } catch (Solver.EndlessProof overflow) {
            context.report(overflow.diagnostic(inference.owner.span()));
            return null;
        } finally {
            active.pop();
        }
    }

    private @Nullable Body function(FnDef function, Inference inference) {
        Item.Fn item = function.item();
        Ty.FnPtr signature = context.items().signature(function);
        Block block = Objects.requireNonNull(item.body()).get();
        Span blame = item.result() == null ? block.span() : item.result().span();
        Map<OpaqueDef, Ty> hidden = new LinkedHashMap<>();
        Ty result = inference.normalize(openOpaques(signature.result(), function, hidden, inference), blame);
        inference.frame = new Inference.Frame(result, false, null);
        List<Pat> pats = new ArrayList<>();
        if (item.self() != null) {
            pats.add(new Pat.Binding(
                    false,
                    item.self().mutable(),
                    item.self().name(),
                    null,
                    item.self().span()));
        }
        for (Item.Param param : item.params()) {
            context.lints().configure(param.attributes(), param.span());
            pats.add(param.pat());
        }
        List<Pattern> params = new ArrayList<>();
        for (Pat pat : pats) {
            params.add(inference.patterns.declare(
                    pat, inference.normalize(signature.params().get(params.size()), pat.span()), true));
        }
        Set<List<Object>> names = new HashSet<>();
        for (Local local : inference.declared) {
            if (!names.add(Arrays.asList(local.name(), local.span().mark()))) {
                inference.fail("E0415", "two parameters are called `" + local.name() + "`", local.span());
            }
        }
        if (Types.contains(signature, part -> part == Prim.ERROR || part == Region.ERASED)) {
            inference.invalid(blame);
        }
        TExpr value = inference.coercions.demand(inference.statements.block(block, result, blame), result);
        Body body = finish(
                inference, function.path(), item.span(), new InferredBody(params, value, result, false, null), false);
        hidden.forEach((def, ty) -> {
            boolean recursive = Types.contains(ty, part -> part instanceof Ty.Opaque opaque && opaque.def() == def);
            hiddenTypes.put(
                    def,
                    recursive
                            ? context.error("E0720", "this `impl Trait` would contain itself", def.span())
                            : body == null ? Prim.ERROR : Types.erase(Types.resolve(ty)));
        });
        return body;
    }

    /** Replaces each {@code impl Trait} of the function's result by a variable with its bounds. */
    private Ty openOpaques(Ty ty, FnDef function, Map<OpaqueDef, Ty> hidden, Inference inference) {
        if (!(ty instanceof Ty.Opaque opaque && opaque.def().function() == function)) {
            return Types.map(ty, part -> openOpaques(part, function, hidden, inference));
        }
        Ty variable = hidden.get(opaque.def());
        if (variable == null) {
            variable = Unifier.fresh(opaque.def().span());
            hidden.put(opaque.def(), variable);
            for (Clause clause : context.items().bounds(opaque)) {
                inference.solver.require(
                        clause.map(part -> Types.mapRegions(
                                openOpaques(part, function, hidden, inference),
                                region -> region instanceof Region.Bound ? region : Region.ERASED)),
                        Obligation.Cause.at(opaque.def().span()));
            }
        }
        return variable;
    }

    private @Nullable Body finish(Inference inference, String name, Span span, InferredBody draft, boolean constant) {
        inference.fallback.applyDefaults();
        inference.fallback.reportAmbiguity();
        if (inference.isTainted()) {
            return null;
        }
        Finisher finisher =
                new Finisher(context, inference.solver, inference.closures.drafts(), name, new Finisher.Listener() {
                    @Override
                    public void unknownType(Ty.Var variable) {
                        if (!inference.isTainted()) {
                            context.report(inference.fallback.annotationsNeeded("E0282", variable, variable.origin));
                        }
                    }

                    @Override
                    public void arithmetic(Ty operand, Span operation) {
                        if (inference.fallback.isDefaulted(operand)) {
                            defaultedOperations.add(operation);
                        }
                    }
                });
        inference.closures.finishWith(finisher);
        Body body = finisher.body(draft, span, constant);
        inference.closures.checkPointers();
        if (!inference.isTainted() && !context.crate().isStandard()) {
            new TransmuteSizes(inference).check(body);
        }
        inference.solver.solveAll();
        inference.reportFailures();
        if (inference.isTainted()) {
            return null;
        }
        for (Local local : inference.declared) {
            if (!inference.used.contains(local)
                    && !local.name().startsWith("_")
                    && !local.name().equals("self")
                    && !local.span().file().isInternal()) {
                context.lints()
                        .add(Diagnostic.warning(
                                        "unused_variables", "unused variable `" + local.name() + "`", local.span())
                                .help("if that is on purpose, call it `_" + local.name() + "`"));
            }
        }
        return body;
    }
}
