package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Namespace;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.resolve.names.Names;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Pat;
import org.rustlike.syntax.tree.Path;
import org.rustlike.syntax.tree.Stmt;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;

/** Checks {@code target = value}. */
record Assignments(Inference inference) {
    TExpr assign(Expr.Assign assign) {
        if (destructures(assign.target())) {
            return destructure(assign);
        }
        TExpr target = assign.target() instanceof Expr.Field
                ? inference.safety.withoutReading(assign.target(), () -> inference.check(assign.target(), null))
                : inference.check(assign.target(), null);
        if (assign.target() instanceof Expr.Field
                && target instanceof Place field
                && Trees.root(field) instanceof Place.Static variable
                && variable.def().item().mutable()) {
            inference.safety.require("using a `static mut`", variable.span());
        }
        TExpr value = inference.checkAs(assign.value(), target.ty());
        if (!(target instanceof Place place)) {
            return inference.fail(
                    Diagnostic.error(
                                    "E0070",
                                    "cannot assign to this expression",
                                    assign.target().span())
                            .label("not a variable, field or element"),
                    target.ty());
        }
        inference.require(LangItem.SIZED, place.ty(), place.span());
        return new TExpr.Assign(Ty.UNIT, assign.span(), place, value);
    }

    private boolean destructures(Expr target) {
        return switch (target) {
            case Expr.Paren paren -> isRest(paren.inner()) || destructures(paren.inner());
            case Expr.Call call ->
                call.callee() instanceof Expr.Named(Path path)
                        && path.qualifier() == null
                        && (Names.lookUp(path, inference.scope, Namespace.VALUE).def() instanceof VariantDef
                                || path.toString().equals("Self"));
            default ->
                target instanceof Expr.Tuple
                        || target instanceof Expr.Array
                        || target instanceof Expr.Struct
                        || target instanceof Expr.Underscore;
        };
    }

    private static boolean isRest(Expr expr) {
        return expr instanceof Expr.Range range && range.from() == null && range.to() == null;
    }

    /** {@code (a, b) = value} means {@code { let (x, y) = value; a = x; b = y; }}. */
    private TExpr destructure(Expr.Assign assign) {
        List<Stmt> statements = new ArrayList<>();
        Pat pattern = pattern(assign.target(), statements);
        statements.addFirst(new Stmt.Let(List.of(), pattern, null, assign.value(), null, assign.span()));
        return inference.statements.block(
                new Block(statements, null, assign.span().atEnd(), assign.span()), null);
    }

    private Pat pattern(Expr target, List<Stmt> assignments) {
        Span span = target.span();
        if (isRest(target)) {
            return new Pat.Rest(span);
        }
        if (!destructures(target)) {
            Ident name = new Ident("_#" + assignments.size(), span);
            assignments.add(new Stmt.Expression(
                    List.of(), new Expr.Assign(target, new Expr.Named(Path.of(name)), span, span), true, span));
            return new Pat.Binding(false, false, name, null, span);
        }
        Function<List<Expr>, List<Pat>> all =
                parts -> parts.stream().map(part -> pattern(part, assignments)).toList();
        return switch (target) {
            case Expr.Paren paren -> isRest(paren.inner()) ? new Pat.Wild(span) : pattern(paren.inner(), assignments);
            case Expr.Tuple tuple -> new Pat.Tuple(all.apply(tuple.elements()), span);
            case Expr.Array array -> new Pat.Slice(all.apply(array.elements()), span);
            case Expr.Call call ->
                new Pat.TupleStruct(((Expr.Named) call.callee()).path(), all.apply(call.args()), span);
            case Expr.Struct struct ->
                new Pat.Struct(
                        struct.path(),
                        struct.fields().stream()
                                .map(field -> new Pat.Field(
                                        field.name(), pattern(field.value(), assignments), false, field.span()))
                                .toList(),
                        struct.base() != null,
                        span);
            default -> new Pat.Wild(span);
        };
    }
}
