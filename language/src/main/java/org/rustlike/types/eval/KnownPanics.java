package org.rustlike.types.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.types.Body;
import org.rustlike.types.Local;
import org.rustlike.types.Operator;
import org.rustlike.types.Pattern;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.TreeRewriter;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.query.TypeContext;

/**
 * The lints on arithmetic and indexing that must panic. To reject just what rustc does, it knows the same values:
 * those of variables that are never borrowed, and of one that is assigned again only until the next branch or call.
 */
public final class KnownPanics extends TreeRewriter {
    private final TypeContext context;
    private final Constants constants;
    private final Set<Local> borrowed = new HashSet<>();
    private final Set<Local> reassigned = new HashSet<>();
    private final Map<Local, ConstValue> lasting = new HashMap<>();
    private final Map<Local, ConstValue> fleeting = new HashMap<>();

    private KnownPanics(TypeContext context, Constants constants) {
        this.context = context;
        this.constants = constants;
    }

    public static void check(Body body, TypeContext context, Constants constants) {
        KnownPanics lint = new KnownPanics(context, constants);
        Trees.visit(body.value(), lint::classify);
        lint.value(body.value());
    }

    private void classify(TExpr expr) {
        switch (expr) {
            case TExpr.Borrow borrow -> note(borrow.place(), borrowed);
            case TExpr.Assign assign ->
                note(assign.place(), assign.place() instanceof Place.Variable ? reassigned : borrowed);
            case TExpr.CompoundAssign assign ->
                note(assign.place(), assign.place() instanceof Place.Variable ? reassigned : borrowed);
            case TExpr.Match match -> match.arms().forEach(arm -> noteBindings(arm.pattern(), match.scrutinee()));
            case TExpr.Let let when let.value() instanceof Place place -> noteBindings(let.pattern(), place);
            default -> {}
        }
    }

    private void noteBindings(Pattern pattern, Place place) {
        pattern.forEachBinding(binding -> {
            if (binding.mode() == Pattern.Mode.SHARED || binding.mode() == Pattern.Mode.MUTABLE) {
                note(place, borrowed);
            }
        });
    }

    private static void note(Place place, Set<Local> set) {
        if (Trees.root(place) instanceof Place.Variable variable) {
            set.add(variable.local());
        }
    }

    @Override
    public TExpr expr(TExpr expr) {
        value(expr);
        return expr;
    }

    @Override
    protected TExpr.Arm arm(TExpr.Arm arm) {
        fleeting.clear();
        return super.arm(arm);
    }

    @Override
    protected Place place(Place place) {
        if (!(place instanceof Place.Index index)) {
            return super.place(place);
        }
        place(index.base());
        if (value(index.index()) instanceof ConstValue.Int position
                && index.base().ty() instanceof Ty.Array array
                && array.length() instanceof Ty.Const length
                && position.value().compareTo(length.value()) >= 0) {
            report(
                    "unconditional_panic",
                    "index out of bounds: the length is " + length.value() + " but the index is " + position.value(),
                    place.span());
        }
        fleeting.clear();
        return place;
    }

    private @Nullable ConstValue value(TExpr expr) {
        Span span = expr.span();
        switch (expr) {
            case TExpr.IntLiteral literal -> {
                return new ConstValue.Int(literal.value());
            }
            case TExpr.ConstRef constant
            when constant.ty() instanceof Prim prim && prim.isInteger() -> {
                return constants.tryValue(constant);
            }
            case TExpr.Read(Ty ty, Span at, Place.Variable variable, boolean move) -> {
                return known(variable.local());
            }
            case TExpr.Binary binary -> {
                return apply(binary.operator(), binary.left().ty(), value(binary.left()), value(binary.right()), span);
            }
            case TExpr.Negate negate -> {
                return apply(Operator.SUB, negate.ty(), ConstValue.Int.of(0), value(negate.operand()), span);
            }
            case TExpr.Convert convert
            when convert.ty() instanceof Prim prim && prim.isInteger() -> {
                ConstValue operand = value(convert.operand());
                return operand == null ? null : Arithmetic.cast(operand, prim);
            }
            case TExpr.Block block -> {
                block.statements().forEach(this::value);
                return value(block.value());
            }
            case TExpr.Let let
            when let.pattern() instanceof Pattern.Binding binding
                    && let.value() != null
                    && !(let.value() instanceof Place) -> set(binding.local(), value(let.value()));
            case TExpr.Assign assign
            when assign.place() instanceof Place.Variable variable -> set(variable.local(), value(assign.value()));
            case TExpr.CompoundAssign assign -> {
                ConstValue right = value(assign.value());
                Local local = place(assign.place()) instanceof Place.Variable variable ? variable.local() : null;
                ConstValue result =
                        apply(assign.operator(), assign.place().ty(), local == null ? null : known(local), right, span);
                if (local != null) {
                    set(local, result);
                }
            }
            case TExpr.If branch -> {
                ConstValue condition = value(branch.condition());
                if (!ConstValue.Int.of(false).equals(condition)) {
                    apart(branch.then());
                }
                if (!ConstValue.Int.of(true).equals(condition)) {
                    apart(branch.otherwise());
                }
            }
            case TExpr.Logical logical -> {
                ConstValue left = value(logical.left());
                if (ConstValue.Int.of(!logical.and()).equals(left)) {
                    return left;
                }
                apart(logical.right());
            }
            case TExpr.Loop loop -> {
                fleeting.clear();
                if (loop.condition() == null || !ConstValue.Int.of(false).equals(value(loop.condition()))) {
                    apart(loop.body());
                }
            }
            default -> {
                super.expr(expr);
                if (expr instanceof TExpr.Call
                        || expr instanceof TExpr.Match
                        || expr instanceof TExpr.For
                        || expr instanceof TExpr.Labelled) {
                    fleeting.clear();
                }
            }
        }
        return null;
    }

    private void apart(TExpr branch) {
        fleeting.clear();
        value(branch);
        fleeting.clear();
    }

    private @Nullable ConstValue known(Local local) {
        return (reassigned.contains(local) ? fleeting : lasting).get(local);
    }

    private void set(Local local, @Nullable ConstValue value) {
        Map<Local, ConstValue> values = reassigned.contains(local) ? fleeting : lasting;
        if (value == null || borrowed.contains(local)) {
            values.remove(local);
        } else {
            values.put(local, value);
        }
    }

    private @Nullable ConstValue apply(
            Operator operator, Ty ty, @Nullable ConstValue left, @Nullable ConstValue right, Span span) {
        if (!(ty instanceof Prim prim) || prim.isFloat()) {
            return null;
        }
        if (!operator.isComparison() && !operator.isBitwise()) {
            fleeting.clear();
        }
        try {
            if (right instanceof ConstValue.Int number) {
                Arithmetic.checkRightOperand(operator, prim, number.value(), span);
            }
            return left == null || right == null ? null : Arithmetic.binary(operator, prim, left, right, span);
        } catch (EvalFailure stop) {
            report(
                    operator == Operator.DIV || operator == Operator.REM
                            ? "unconditional_panic"
                            : "arithmetic_overflow",
                    String.valueOf(stop.getMessage()),
                    span);
            return null;
        }
    }

    private void report(String lint, String reason, Span span) {
        Diagnostic error = Diagnostic.warning(lint, "this operation will panic", span)
                .label(reason)
                .denied();
        context.lints()
                .add(
                        context.bodies().isDefaulted(span)
                                ? error.help(
                                        "an integer that nothing constrains is a `u32`: choose another type, as in `1i64` or `let x: i64`")
                                : error);
    }
}
