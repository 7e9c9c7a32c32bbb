package org.rustlike.types.infer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.FieldDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.types.Clause;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Obligation;
import org.rustlike.types.traits.Solver;
import org.rustlike.types.traits.Unifier;

/** Checks fields, indexing and dereferencing, each of which may dereference on its own. */
final class Places {

    private final Inference inference;

    Places(Inference inference) {
        this.inference = inference;
    }

    int maxDerefs() {
        return inference.context.crate().budget().recursionLimit();
    }

    /** {@code *base}, built in or through {@code Deref}; null if there is none. */
    @Nullable
    Place derefOnce(Place base, Span span) {
        Ty ty = inference.current(base.ty());
        if (ty instanceof Ty.Ref ref) {
            return new Place.Deref(ref.target(), span, base);
        }
        if (Types.is(ty, LangItem.BOX)) {
            return new Place.Deref(Types.parts(ty).getFirst(), span, base);
        }
        boolean possible = ty instanceof Ty.Adt
                || ty instanceof Ty.Param
                || ty instanceof Ty.Projection
                || ty instanceof Ty.Opaque
                || ty instanceof Ty.Dyn;
        if (!possible || !inference.solver.holds(LangItem.DEREF, ty, span)) {
            return null;
        }
        return new Place.Overloaded(
                inference.solver.normalize(inference.context.projection(LangItem.DEREF, "Target", ty), span),
                span,
                base,
                null);
    }

    /** A place and all that it dereferences to. */
    List<Place> steps(Place start) {
        List<Place> steps = new ArrayList<>();
        for (Place step = start; step != null; step = derefOnce(step, start.span())) {
            if (steps.size() > maxDerefs()) {
                inference.fail(
                        "E0055",
                        "dereferencing " + TypePrinter.quote(start.ty()) + " does not end after " + maxDerefs()
                                + " steps",
                        start.span());
                return List.of(start);
            }
            steps.add(step);
        }
        return steps;
    }

    TExpr deref(Expr.Unary unary) {
        TExpr operand = inference.check(unary.operand(), null);
        Ty ty = inference.known(operand.ty(), unary.span());
        if (Types.isRawPointer(ty)) {
            inference.safety.require("dereferencing a raw pointer", unary.span());
            return new Place.Overloaded(Types.parts(ty).getFirst(), unary.span(), Inference.asPlace(operand), null);
        }
        Place target = derefOnce(Inference.asPlace(operand), unary.span());
        return target != null
                ? target
                : inference.fail(
                        Diagnostic.error("E0614", TypePrinter.quote(ty) + " cannot be dereferenced", unary.span())
                                .label("not a reference"),
                        ty);
    }

    TExpr field(Expr.Field access) {
        TExpr base = inference.check(access.base(), null);
        Ident name = access.name();
        if (name.isMissing()) {
            return inference.invalid(access.span());
        }
        FieldDef hidden = null;
        VariantDef searched = null;
        Place step = Inference.asPlace(base);
        for (int count = 0; step != null && count < maxDerefs(); count++, step = derefOnce(step, base.span())) {
            Ty ty = inference.known(step.ty(), base.span());
            if (ty == Prim.ERROR) {
                return inference.invalid(access.span());
            }
            if (ty instanceof Ty.Tuple tuple
                    && name.name().matches("\\d{1,6}")
                    && Integer.parseInt(name.name()) < tuple.elements().size()) {
                int index = Integer.parseInt(name.name());
                return new Place.Field(tuple.elements().get(index), access.span(), step, index);
            }
            if (!(ty instanceof Ty.Adt adt) || adt.def().isEnum()) {
                continue;
            }
            searched = adt.def().variants().getFirst();
            FieldDef field = searched.field(name.name());
            if (field != null && field.isVisibleFrom(inference.scope.module())) {
                inference.noteMeaning(name, field);
                if (adt.def().isUnion() && inference.safety.isRead(access)) {
                    inference.safety.require("reading a field of a union", access.span());
                }
                return new Place.Field(
                        inference.normalize(inference.items.fieldType(field, adt.args()), access.span()),
                        access.span(),
                        step,
                        field.index());
            }
            // How the library names its private fields is no business of the user's.
            if (field != null && !field.isInternal()) {
                hidden = field;
            }
        }
        String type = TypePrinter.quote(base.ty());
        if (hidden != null) {
            return inference.fail(
                    Diagnostic.error("E0616", "the field `" + name + "` of " + type + " is private", name.span())
                            .label("private field")
                            .help("mark it `pub`, or add a method that gives it"));
        }
        if (new MethodLookup(inference, name).onReceiver(Inference.asPlace(base), false) != null) {
            return inference.fail(
                    Diagnostic.error("E0615", "`" + name + "` is a method of " + type + ", not a field", name.span())
                            .help("call it: `" + name + "()`"));
        }
        if (Types.shallow(base.ty()) instanceof Prim || inference.solver.isNumber(base.ty())) {
            return inference.fail("E0610", type + " is a primitive type and has no fields", name.span());
        }
        return inference.fail(
                searched != null
                        ? StructLiterals.noSuchField("E0609", searched, name)
                        : Diagnostic.error("E0609", type + " has no field `" + name + "`", name.span()),
                base.ty());
    }

    TExpr index(Expr.Index access) {
        Span span = access.span();
        TExpr base = inference.check(access.base(), null);
        TExpr index = inference.check(access.index(), null);
        Solver solver = inference.solver;
        Place step = Inference.asPlace(base);
        for (int count = 0; step != null && count < maxDerefs(); count++, step = derefOnce(step, base.span())) {
            Ty ty = inference.known(step.ty(), base.span());
            if (ty == Prim.ERROR) {
                return inference.invalid(span);
            }
            TExpr scripted = inference.script.index(step, index, span);
            if (scripted != null) {
                return scripted;
            }
            index = inference.script.position(ty, index);
            boolean sequence = ty instanceof Ty.Array || ty instanceof Ty.Slice;
            if (sequence && solver.isInteger(inference.current(index.ty())) && solver.unify(index.ty(), Prim.USIZE)) {
                return new Place.Index(Types.parts(ty).getFirst(), span, step, index);
            }
            Ty key = Unifier.fresh(index.span());
            Clause.Implements goal = Clause.Implements.of(inference.context.trait(LangItem.INDEX), ty, key);
            if (ty instanceof Ty.Ref || solver.evaluate(goal, span) == Solver.Answer.NO) {
                continue;
            }
            solver.require(
                    goal,
                    Obligation.Cause.saying(
                            index.span(),
                            () -> TypePrinter.quote(ty) + " cannot be indexed by " + TypePrinter.quote(key)));
            TExpr coerced = inference.coercions.demand(index, key);
            solver.solvePending();
            Ty element =
                    solver.normalize(inference.context.projection(LangItem.INDEX, "Output", ty, key), index.span());
            return new Place.Overloaded(element, span, step, coerced);
        }
        Diagnostic error = Diagnostic.error("E0608", TypePrinter.quote(base.ty()) + " cannot be indexed", span);
        return inference.fail(
                Types.peelRefs(base.ty()) instanceof Ty.Tuple
                        ? error.help("a tuple's elements are written `.0`, `.1`")
                        : error,
                base.ty());
    }
}
