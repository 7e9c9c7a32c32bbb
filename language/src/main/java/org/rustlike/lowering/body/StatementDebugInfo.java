package org.rustlike.lowering.body;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.TextRenderer;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.source.CompileError;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.ownership.VariableStates;
import org.rustlike.runtime.function.Routine;
import org.rustlike.runtime.interop.debug.DebugInfo;
import org.rustlike.runtime.interop.debug.LocalScope;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.ClosureDef;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.Program;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/**
 * What a debugger can see and evaluate at one of the user's statements. Nothing is worked out until a frame is paused
 * there.
 */
final class StatementDebugInfo implements DebugInfo {
    /** A variable of the source, which in a closure may be one of its captures. */
    private record Visible(Local local, Place place, VariableStates.@Nullable Absence absence) {}

    /** A checked expression, and the type of its value. */
    private record Evaluation(Routine routine, TypeView type) {}

    private final BodyLowering code;
    private final TExpr statement;
    private @Nullable List<Visible> visible;
    private @Nullable Map<String, Evaluation> evaluations;

    StatementDebugInfo(BodyLowering code, TExpr statement) {
        this.code = code;
        this.statement = statement;
    }

    private List<Visible> visible() {
        if (visible == null) {
            Map<String, Visible> byName = new LinkedHashMap<>();
            captures().forEach(capture -> byName.put(capture.local.name(), capture));
            VariableStates.State state = VariableStates.before(statement, code.body);
            for (Local local : state.variables()) {
                if (local.span().file().isInternal() || local.name().contains("#")) {
                    continue;
                }
                byName.remove(local.name());
                byName.put(
                        local.name(),
                        new Visible(
                                local,
                                new Place.Variable(local.ty(), local.span(), local),
                                state.absent().get(local)));
            }
            visible = List.copyOf(byName.values());
        }
        return visible;
    }

    private List<Visible> captures() {
        Local self = code.body.params().isEmpty() ? null : code.body.params().getFirst();
        if (self == null || !(Types.peelRefs(self.ty()) instanceof Ty.Closure closure) || self.isNamed()) {
            return List.of();
        }
        Span span = self.span();
        Place pointer = new Place.Variable(self.ty(), span, self);
        Place environment = self.ty() instanceof Ty.Ref ? new Place.Deref(closure, span, pointer) : pointer;
        List<Visible> captures = new ArrayList<>();
        for (ClosureDef.Capture capture : closure.def().captures()) {
            Place field = new Place.Field(capture.ty(), span, environment, captures.size());
            Place place = capture.byValue() ? field : new Place.Deref(((Ty.Ref) capture.ty()).target(), span, field);
            captures.add(new Visible(
                    new Local(capture.name().replace("*", ""), span, place.ty(), false, Local.Kind.VARIABLE),
                    place,
                    null));
        }
        return captures;
    }

    @Override
    public List<Variable> variables(MaterializedFrame frame) {
        List<Supplier<Variable>> readers = code.lowering.exclusively(() ->
                visible().stream().map(variable -> reader(variable, frame)).toList());
        return readers.stream().map(Supplier::get).toList();
    }

    /** Lowers the read of a variable. The result runs it, which must happen on the paused thread. */
    private Supplier<Variable> reader(Visible variable, MaterializedFrame frame) {
        Ty ty = code.type(variable.place.ty());
        TypeView type = code.lowering.view(ty);
        if (variable.absence != null) {
            String absence = variable.absence.text();
            return () -> new Variable(variable.local.name(), type, null, absence, null);
        }
        BlockBuilder steps = code.frame.open();
        PlaceRef location = code.places.locate(variable.place, steps);
        ExprNode read = steps.finish(code.access.read(location));
        boolean settable = ty instanceof Prim
                && ty != Prim.STR
                && (location instanceof PlaceRef.Slot
                        || location instanceof PlaceRef.Field
                        || location instanceof PlaceRef.Target);
        return () -> new Variable(
                variable.local.name(),
                type,
                read.execute(frame),
                null,
                !settable
                        ? null
                        : given -> code.lowering
                                .exclusively(() -> code.access.write(location, ConstantNodes.of(given)))
                                .execute(frame));
    }

    @Override
    public Object evaluate(Source expression, MaterializedFrame frame) {
        Evaluation evaluation = evaluation(expression);
        Object[] arguments = variables(frame).stream()
                .filter(variable -> variable.absence() == null)
                .map(variable -> code.lowering.shared(variable.type(), variable.value()))
                .toArray();
        return LocalScope.shown(evaluation.type, evaluation.routine.target().call(arguments));
    }

    /** A breakpoint's condition is evaluated at every hit, and checked once. */
    private Evaluation evaluation(Source expression) {
        return code.lowering.exclusively(() -> {
            if (evaluations == null) {
                evaluations = new HashMap<>();
            }
            return evaluations.computeIfAbsent(
                    expression.getCharacters().toString(), text -> check(new SourceFile("<eval>", text), expression));
        });
    }

    private Evaluation check(SourceFile file, Source expression) {
        List<Local> usable = visible().stream()
                .filter(variable -> variable.absence == null)
                .map(Visible::local)
                .map(local -> new Local(
                                local.name(), new Span(file, 0, 0), code.type(local.ty()), false, Local.Kind.VARIABLE)
                        .declaredIn(local.scope()))
                .toList();
        Program.Snippet snippet = code.program.snippet(file, usable);
        Body body = snippet.body();
        if (body == null) {
            for (Visible variable : visible()) {
                if (variable.absence != null
                        && snippet.errors().getFirst().span().text().equals(variable.local.name())) {
                    snippet.errors()
                            .getFirst()
                            .note("`" + variable.local.name() + "` is " + variable.absence.text() + " here");
                }
            }
            throw CompileError.of(snippet.errors(), new TextRenderer(false), file, expression);
        }
        return new Evaluation(
                code.lowering.lazily(() -> code.lowering.lower(body, code.typeArguments, false, false)),
                code.lowering.view(code.type(body.result())));
    }
}
