package org.rustlike.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.ownership.VariableStates;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.expand.BlockExpansion;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Origin;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Cfg;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Block;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Program;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.infer.Bodies;

/**
 * Checks a script that arrives one input at a time. Each input sees the items and variables of those before it, and may
 * hide them with its own; one that is rejected leaves no trace.
 */
public final class Session {
    private static final String BORROW_NOTE =
            "a variable lasts beyond its input, so it cannot keep a borrow of another: use the borrow within one input, inside `{ }`";

    private final Library library;
    private final Diagnostics diagnostics = new Diagnostics();
    private final CrateTypes context;
    private final ItemQueue queue;
    private final List<Local> variables = new ArrayList<>();
    private Map<Local, VariableStates.Absence> absent = Map.of();
    private Scope scope;

    /** An input that may run. Tell {@link #finish} how it ended before checking the next. */
    public record Input(Program program, List<Local> declared) {}

    /** An input, or the errors that reject it. */
    public record Result(@Nullable Input input, List<Diagnostic> errors) {}

    public Session(Library library, Origin origin, ModuleFiles files) {
        this.library = library;
        context = CrateTypes.create(
                CrateData.ofFile(new SourceFile("input", "", origin), Dialect.SCRIPT, Cfg.debug(false), files),
                library,
                Map.of(),
                diagnostics);
        queue = new ItemQueue(context);
        scope = context.crate().rootScope();
    }

    /** Lets later inputs name a crate, unless they know one by that name. */
    public void addDependency(String name, CheckedCrate dependency) {
        if (context.crate().dependency(name) == null) {
            context.crate().exclusively(() -> {
                context.addDependency(name, dependency.types());
                return context;
            });
        }
    }

    /** The variables that have a name here, oldest first. */
    public List<Local> variables() {
        Map<String, Local> byName = new LinkedHashMap<>();
        variables.forEach(variable -> byName.put(variable.name(), variable));
        return List.copyOf(byName.values());
    }

    public VariableStates.@Nullable Absence absence(Local variable) {
        return absent.get(variable);
    }

    public Result check(SourceFile file) {
        List<Input> accepted = new ArrayList<>();
        List<Diagnostic> errors = attempt(file, true, (script, top) -> {
            List<Local> declared = script.variables();
            declared.forEach(Local::keepInSession);
            queue.analyse(withEarlierVariables(script.body()), context.crate().root());
            queue.drain();
            context.bodies().reportEarlyUses();
            if (!diagnostics.hasErrors()) {
                context.lints().report();
            }
            if (diagnostics.hasErrors()) {
                return false;
            }
            scope = top.tailScope();
            List<FnDef> functions = top.statements().stream()
                    .map(ExpandedBlock.Statement::def)
                    .filter(FnDef.class::isInstance)
                    .map(FnDef.class::cast)
                    .toList();
            return accepted.add(new Input(
                    new CheckedProgram(
                            library, context, new Program.Entry(script.body(), false, List.of()), List.of(), functions),
                    declared));
        });
        errors.stream()
                .filter(error -> "E0597".equals(error.code()) || "E0716".equals(error.code()))
                .forEach(error -> error.note(BORROW_NOTE));
        return new Result(accepted.isEmpty() ? null : accepted.getFirst(), errors);
    }

    /** An input that did not complete declares nothing, and whatever it may have moved is gone. */
    public void finish(Input input, boolean completed) {
        absent = VariableStates.after(input.program.entry().body(), absent, !completed);
        if (completed) {
            variables.addAll(input.declared);
        }
    }

    /** An input that drops the variables that still have their values, newest first. */
    public Input end() {
        Span span = context.crate().root().span();
        List<TExpr> drops = new ArrayList<>();
        for (Local variable : variables.reversed()) {
            if (absent.containsKey(variable)) {
                continue;
            }
            Local dropped = Local.temporary(span, variable.ty());
            Place value = new Place.Temporary(variable.ty(), span, dropped, moveOf(variable, span));
            drops.add(new TExpr.Let(
                    Ty.UNIT, span, new Pattern.Wildcard(variable.ty(), span), value, List.of(dropped), null, null));
        }
        Body body = new Body(
                "<script>",
                span,
                List.of(),
                Ty.UNIT,
                new TExpr.Block(Ty.UNIT, span, List.of(), drops, TExpr.unit(span), span));
        return new Input(
                new CheckedProgram(library, context, new Program.Entry(body, false, List.of()), List.of(), List.of()),
                List.of());
    }

    /** Gives the type of an expression to {@code found}, or else its errors. Nothing runs and nothing is declared. */
    public List<Diagnostic> typeOf(SourceFile expression, Consumer<Ty> found) {
        return attempt(expression, false, (script, top) -> {
            found.accept(script.body().result());
            return false;
        });
    }

    /** The names that could stand at the end of {@code text}: members after a dot, or items and variables. */
    public List<String> completions(String text) {
        Completions completions = new Completions(context, scope, text);
        String receiver = completions.receiver();
        if (receiver != null) {
            typeOf(new SourceFile("input", "&" + receiver), completions::addMembers);
        }
        context.crate()
                .exclusively(() -> diagnostics.runToLimit(context.crate().root().span(), () -> {
                    if (receiver == null) {
                        completions.addNames(variables);
                    }
                }));
        diagnostics.clear();
        return completions.matching();
    }

    /** Infers an input's types, and takes back its items unless {@code accept} keeps them. */
    private List<Diagnostic> attempt(
            SourceFile file, boolean onlyLooks, BiPredicate<Bodies.Script, ExpandedBlock> accept) {
        Crate crate = context.crate();
        return crate.exclusively(() -> {
            int items = crate.defs().size();
            crate.budget().renew();
            AtomicBoolean kept = new AtomicBoolean();
            try {
                diagnostics.runToLimit(new Span(file, 0, 0), () -> kept.set(infer(file, onlyLooks, accept)));
                return diagnostics.errors();
            } finally {
                // An input that was cancelled leaves no trace either.
                diagnostics.clear();
                context.lints().truncate(0);
                context.constants().instances().forgetProofs();
                if (!kept.get()) {
                    crate.withdraw(items);
                    queue.skipRest();
                }
            }
        });
    }

    private boolean infer(SourceFile file, boolean onlyLooks, BiPredicate<Bodies.Script, ExpandedBlock> accept) {
        Block block = Parser.parseScript(file, context.crate().parsing()).contents();
        ExpandedBlock top = diagnostics.hasErrors()
                ? null
                : BlockExpansion.of(block, scope, context.crate().root());
        if (top == null || diagnostics.hasErrors()) {
            return false;
        }
        queue.checkDeclarations();
        context.constants().instances().forgetProofs();
        Bodies.Script script = context.bodies().script(block, top, variables, onlyLooks);
        if (script == null) {
            queue.drain();
        }
        return script != null && accept.test(script, top);
    }

    /** For the borrow checker: the earlier variables end with the input too, and start it moved or empty if they are. */
    private Body withEarlierVariables(Body body) {
        List<TExpr> history = new ArrayList<>();
        absent.forEach((variable, why) -> history.add(
                why.kind() != VariableStates.Absence.Kind.UNASSIGNED
                        ? moveOf(variable, why.span())
                        : new TExpr.Let(
                                Ty.UNIT,
                                why.span(),
                                new Pattern.Binding(variable.ty(), why.span(), variable, Pattern.Mode.MOVE, null),
                                null,
                                List.of(),
                                null,
                                null)));
        TExpr.Block value = body.value();
        return new Body(
                body.name(),
                body.span(),
                List.of(),
                body.result(),
                new TExpr.Block(value.ty(), value.span(), variables, history, value, value.end()));
    }

    private static TExpr moveOf(Local variable, Span span) {
        return new TExpr.Read(variable.ty(), span, new Place.Variable(variable.ty(), span, variable), true);
    }
}
