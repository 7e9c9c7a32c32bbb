package org.rustlike.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.ownership.BorrowChecker;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.resolve.defs.Scope;
import org.rustlike.resolve.expand.BlockExpansion;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Block;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Program;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Types;
import org.rustlike.types.infer.Bodies;

/** Checks an expression that a debugger evaluates in a paused frame. */
record DebuggerExpressions(CrateTypes context) {
    /** The body takes a {@code &} to each variable, so it can move and change nothing. */
    Program.Snippet check(SourceFile file, List<Local> variables) {
        Diagnostics diagnostics = context.crate().diagnostics();
        diagnostics.clear();
        List<Body> checked = new ArrayList<>(1);
        diagnostics.runToLimit(new Span(file, 0, 0), () -> {
            Body body = infer(file, variables);
            if (body != null) {
                new BorrowChecker(context).check(body, context.crate().root());
                checked.add(body);
            }
        });
        List<Diagnostic> errors = diagnostics.errors();
        diagnostics.clear();
        return new Program.Snippet(errors.isEmpty() && !checked.isEmpty() ? checked.getFirst() : null, errors);
    }

    private @Nullable Body infer(SourceFile file, List<Local> variables) {
        Crate crate = context.crate();
        Block block = Parser.parseScript(file, crate.parsing()).contents();
        Scope scope = variables.stream()
                .map(Local::scope)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .orElse(crate.rootScope());
        Bodies.Script script = crate.diagnostics().hasErrors()
                ? null
                : context.bodies().script(block, BlockExpansion.of(block, scope, crate.root()), variables, true);
        return script == null ? null : throughReferences(script.body(), variables);
    }

    private static Body throughReferences(Body body, List<Local> variables) {
        List<Local> params = variables.stream()
                .map(variable -> new Local(
                        variable.name(), body.span(), Types.ref(variable.ty(), false), false, Local.Kind.VARIABLE))
                .toList();
        TExpr value = new TreeRewriter() {
            @Override
            protected Place place(Place place) {
                int index = place instanceof Place.Variable variable ? variables.indexOf(variable.local()) : -1;
                return index < 0
                        ? super.place(place)
                        : new Place.Deref(
                                place.ty(),
                                place.span(),
                                new Place.Variable(params.get(index).ty(), place.span(), params.get(index)));
            }
        }.expr(body.value());
        return new Body(
                "<eval>",
                body.span(),
                params,
                body.result(),
                new TExpr.Block(
                        value.ty(),
                        value.span(),
                        params,
                        List.of(),
                        value,
                        body.value().end()));
    }
}
