package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.rustlike.ownership.regions.Lifetimes;
import org.rustlike.ownership.regions.OutlivesGraph;
import org.rustlike.ownership.regions.UniversalRegions;
import org.rustlike.ownership.regions.Variances;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;
import org.rustlike.types.Place;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.Types;

/** Adds the steps and constraints of expressions that have no control flow of their own. */
record ExpressionSteps(
        FlowGraph graph,
        Lifetimes lifetimes,
        AccessSteps accesses,
        BorrowChecker checker,
        Function<TExpr, Slot> value) {
    Slot evaluate(TExpr expr) {
        Span span = expr.span();
        return switch (expr) {
            case TExpr.Read read -> accesses.read(accesses.locate(read.place()), read.move(), span, span);
            case TExpr.Borrow borrow -> borrow(borrow, false);
            case TExpr.Assign assign -> {
                Slot assigned = value.apply(assign.value());
                accesses.assign(accesses.locate(assign.place()), assigned, span);
                yield produce(expr, List.of());
            }
            case TExpr.CompoundAssign assign -> {
                graph.add(Step.Action.NONE, null, span, List.of(value.apply(assign.value())));
                Location target = accesses.locate(assign.place());
                accesses.assign(target, accesses.read(target, false, span, span), span);
                yield produce(expr, List.of());
            }
            case TExpr.FnRef function -> {
                Slot item = produce(expr, List.of());
                lifetimes.because(OutlivesGraph.Origin.BOUND, span);
                List<Ty> written =
                        Objects.requireNonNullElse(lifetimes.context.bodies().writtenArguments(span), List.of());
                for (int i = 0;
                        i < written.size()
                                && written.size() == Types.parts(item.ty).size();
                        i++) {
                    if (written.get(i) instanceof Region region) {
                        lifetimes.relate(region, Types.parts(item.ty).get(i), Variances.Variance.INVARIANT);
                    }
                }
                for (Clause clause :
                        lifetimes.context.items().clauses(function.ty().def())) {
                    lifetimes.require(clause.substitute(Types.parts(item.ty)));
                }
                yield item;
            }
            case TExpr.Call call -> call(call);
            case TExpr.Binary binary -> produce(expr, values(List.of(binary.left(), binary.right())));
            case TExpr.Negate negate -> produce(expr, values(List.of(negate.operand())));
            case TExpr.Not not -> produce(expr, values(List.of(not.operand())));
            case TExpr.Convert convert -> convert(convert);
            case TExpr.Construct construct -> {
                List<Slot> fields = values(
                        construct.fields().stream().map(TExpr.FieldValue::value).toList());
                Slot whole = produce(expr, fields);
                for (int i = 0; i < fields.size(); i++) {
                    Ty declared = accesses.field(
                                    Location.of(whole),
                                    construct.variant().index(),
                                    construct.fields().get(i).index(),
                                    construct.fields().get(i).value().ty())
                            .ty();
                    lifetimes
                            .because(OutlivesGraph.Origin.OTHER, fields.get(i).span)
                            .flow(fields.get(i).ty, declared);
                }
                yield whole;
            }
            case TExpr.Aggregate aggregate ->
                expr.ty() instanceof Ty.Closure closure
                        ? closure(aggregate, closure)
                        : collect(expr, values(aggregate.elements()));
            case TExpr.Repeat repeat -> collect(expr, values(List.of(repeat.element())));
            default -> produce(expr, List.of());
        };
    }

    /** A borrow that only makes a raw pointer is {@code raw}. */
    private Slot borrow(TExpr.Borrow borrow, boolean raw) {
        Location source = accesses.locate(borrow.place());
        if (borrow.ty().mutable()) {
            accesses.permissions.requireMutable(source, false, borrow.span());
        }
        if (!raw) {
            accesses.permissions.requireAligned(source, borrow.span());
        }
        return accesses.borrow(source, borrow.ty().mutable() ? Loan.Kind.MUTABLE : Loan.Kind.SHARED, borrow.span());
    }

    private List<Slot> values(List<TExpr> exprs) {
        return exprs.stream().map(value).toList();
    }

    /** A new value of the expression's type, made from {@code operands}. */
    Slot produce(TExpr expr, List<Slot> operands) {
        return produce(lifetimes.renumber(expr.ty()), expr.span(), operands);
    }

    private Slot produce(Ty ty, Span span, List<Slot> operands) {
        Slot result = graph.slot(ty, span, null);
        graph.add(Step.Action.NONE, null, span, operands).fills = result;
        return result;
    }

    private Slot collect(TExpr expr, List<Slot> elements) {
        if (expr.ty() instanceof Ty.Tuple) {
            return produce(
                    new Ty.Tuple(elements.stream().map(element -> element.ty).toList()), expr.span(), elements);
        }
        Slot array = produce(expr, elements);
        for (Slot element : elements) {
            lifetimes
                    .because(OutlivesGraph.Origin.OTHER, element.span)
                    .flow(element.ty, Types.parts(array.ty).getFirst());
        }
        return array;
    }

    private Slot call(TExpr.Call call) {
        Span span = call.span();
        Slot callee = value.apply(call.callee());
        List<Slot> args = new ArrayList<>();
        List<Loan> reserved = new ArrayList<>();
        for (TExpr arg : call.args()) {
            args.add(
                    arg instanceof TExpr.Borrow raw
                                    && callee.ty instanceof Ty.FnItem function
                                    && LangItem.POINTER_OPERATIONS.is(
                                            function.def().parent())
                            ? borrow(raw, true)
                            : value.apply(arg));
            if (arg instanceof TExpr.Borrow borrow && borrow.twoPhase()) {
                reserved.add(accesses.lastLoan());
            }
        }
        for (Loan loan : reserved) {
            loan.activation = graph.add(Step.Action.ACTIVATE, loan.location, loan.start.span, List.of());
            loan.activation.loan = loan;
        }
        Ty.FnPtr signature = lifetimes.because(OutlivesGraph.Origin.OTHER, span).signature(callee.ty);
        lifetimes.because(OutlivesGraph.Origin.ARGUMENT, span);
        for (int i = 0; i < args.size(); i++) {
            lifetimes.flow(args.get(i).ty, signature.params().get(i));
        }
        return produce(lifetimes.checked(signature.result(), call.ty()), span, args);
    }

    private Slot convert(TExpr.Convert convert) {
        Slot operand = value.apply(convert.operand());
        Slot result = produce(convert, List.of(operand));
        lifetimes.because(OutlivesGraph.Origin.OTHER, convert.span());
        if (convert.conversion() == TExpr.Conversion.UNSIZE
                || convert.conversion().changesNothing()) {
            lifetimes.unsize(operand.ty, result.ty, Variances.Variance.COVARIANT);
        }
        if (convert.conversion() == TExpr.Conversion.FN_POINTER && operand.ty instanceof Ty.Closure closure) {
            lifetimes.flow(closure.signature(), result.ty);
            // Script rule 8: a `fn` value has no lifetime, so what it captures must be 'static.
            lifetimes.outlives(closure, Region.STATIC, true);
        }
        return result;
    }

    private Slot closure(TExpr.Aggregate aggregate, Ty.Closure erased) {
        for (Place place : erased.def().mentioned()) {
            graph.add(Step.Action.MENTION, accesses.locate(place), aggregate.span(), List.of());
        }
        List<Slot> captured = new ArrayList<>();
        for (TExpr element : aggregate.elements()) {
            Span use = erased.def().captures().get(captured.size()).use();
            if (element instanceof TExpr.Borrow borrow) {
                Location source = accesses.locate(borrow.place());
                if (borrow.ty().mutable()) {
                    accesses.permissions.requireCapturable(source, element.span());
                }
                captured.add(accesses.borrow(
                        source,
                        !borrow.ty().mutable()
                                ? Loan.Kind.SHARED
                                : Permissions.isDeclaredMutable(source) ? Loan.Kind.MUTABLE : Loan.Kind.UNIQUE,
                        element.span()));
                accesses.lastLoan().capturedAt = use;
            } else {
                captured.add(value.apply(element));
            }
        }
        Slot result = produce(aggregate, captured);
        Ty.Closure closure = (Ty.Closure) result.ty;
        lifetimes.because(OutlivesGraph.Origin.OTHER, aggregate.span());
        for (int i = 0; i < captured.size(); i++) {
            lifetimes.flow(captured.get(i).ty, closure.captureTypes().get(i));
        }
        List<Region> regions = Lifetimes.regionsOf(closure);
        UnaryOperator<Region> here =
                region -> region instanceof Region.Inferred position ? regions.get(position.index()) : region;
        for (UniversalRegions.Requirement needed : checker.checkClosure(erased, lifetimes)) {
            lifetimes
                    .because(OutlivesGraph.Origin.OTHER, needed.span())
                    .longer(here.apply(needed.longer()), here.apply(needed.shorter()));
        }
        return result;
    }
}
