package org.rustlike.types.finish;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.types.Local;
import org.rustlike.types.Operator;
import org.rustlike.types.Place;
import org.rustlike.types.TExpr;
import org.rustlike.types.Trees;
import org.rustlike.types.Ty;
import org.rustlike.types.query.TypeContext;
import org.rustlike.types.traits.DropFacts;
import org.rustlike.types.traits.ValueFacts;

/** Decides which scope drops each temporary: the nearest statement, the block of a {@code let}, or none. */
final class Temporaries {
    private final DropFacts drops;
    private final ValueFacts values;
    private final Map<Local, List<Local>> extended = new HashMap<>();
    private final Map<Local, List<Local>> listedIn = new HashMap<>();
    private List<Local> current = new ArrayList<>();

    Temporaries(TypeContext context) {
        this.drops = new DropFacts(context);
        this.values = new ValueFacts(context);
    }

    <T> T within(List<Local> scope, Supplier<T> finish) {
        List<Local> outer = current;
        current = scope;
        T result = finish.get();
        current = outer;
        return result;
    }

    void add(Local temporary) {
        if (temporary.kind() == Local.Kind.PROMOTED) {
            return;
        }
        List<Local> scope = extended.getOrDefault(temporary, current);
        scope.add(temporary);
        listedIn.put(temporary, scope);
    }

    /** Lets the temporaries that a {@code let}'s value borrows directly live as long as {@code block}; if null, for ever. */
    void extend(TExpr expr, @Nullable List<Local> block) {
        switch (expr) {
            case TExpr.Borrow borrow -> extendRoot(borrow.place(), block);
            case TExpr.Convert convert
            when convert.conversion() != TExpr.Conversion.CONSTANT -> extend(convert.operand(), block);
            case TExpr.Deferred deferred -> extend(deferred.form().get(), block);
            case TExpr.Construct construct -> construct.fields().forEach(field -> extend(field.value(), block));
            case TExpr.Aggregate aggregate -> aggregate.elements().forEach(element -> extend(element, block));
            case TExpr.Block inner -> extend(inner.value(), block);
            case TExpr.If branch -> {
                extend(branch.then(), block);
                extend(branch.otherwise(), block);
            }
            case TExpr.Match match -> match.arms().forEach(arm -> extend(arm.body(), block));
            case TExpr.Call call
            when call.callee() instanceof TExpr.FnRef function
                    && (LangItem.FORMAT_PIECES.holds(function.ty().def())
                            || isPointerCast(function.ty().def())) ->
                call.args().forEach(arg -> extend(arg, block));
            default -> {}
        }
    }

    /** Whether a call stands for a cast or a coercion of a raw pointer. */
    private static boolean isPointerCast(Def function) {
        return LangItem.POINTER_OPERATIONS.is(function.parent())
                && !LangItem.POINTEE.is(function)
                && !LangItem.POINTEE_MUT.is(function);
    }

    void extendRoot(Place place, @Nullable List<Local> block) {
        if (!(Trees.root(place) instanceof Place.Temporary temporary)) {
            return;
        }
        if (block == null) {
            temporary.local().promote();
        } else {
            extended.put(temporary.local(), block);
        }
        extend(temporary.value(), block);
    }

    /** A borrowed constant expression lives for {@code 'static}. */
    void promoteIfConstant(Place place, boolean mutable) {
        if (place instanceof Place.Field field) {
            promoteIfConstant(field.base(), mutable);
        }
        if (place instanceof Place.Index index) {
            promoteIfConstant(index.base(), mutable);
        }
        if (!(place instanceof Place.Temporary temporary)) {
            return;
        }
        boolean emptyArray = temporary.value() instanceof TExpr.Aggregate array
                && array.ty() instanceof Ty.Array
                && array.elements().isEmpty();
        if (mutable ? emptyArray : isConstant(temporary.value())) {
            temporary.local().promote();
            List<Local> scope = listedIn.remove(temporary.local());
            if (scope != null) {
                scope.remove(scope.lastIndexOf(temporary.local()));
            }
        }
    }

    /** Rust folds literals into a format string, so one without other arguments is a constant. */
    private boolean isFoldedFormat(TExpr.Call call) {
        Def callee =
                call.callee() instanceof TExpr.FnRef function ? function.ty().def() : null;
        if (LangItem.FORMAT_DISPLAY.is(callee)) {
            return call.args().getFirst() instanceof TExpr.Borrow borrow
                    && borrow.place() instanceof Place.Temporary literal
                    && (literal.value() instanceof TExpr.IntLiteral || literal.value() instanceof TExpr.StrLiteral);
        }
        return LangItem.FORMAT_TEXT.is(callee);
    }

    private boolean isConstant(TExpr expr) {
        return switch (expr) {
            case TExpr.ConstRef constant -> !values.mayNeedDrop(constant) && !values.mayHoldCell(constant);
            case TExpr.Borrow borrow -> !borrow.ty().mutable() && isConstant(borrow.place());
            case TExpr.Read read -> isConstant(read.place());
            case TExpr.Binary binary ->
                isConstant(binary.left())
                        && ((binary.operator() == Operator.DIV || binary.operator() == Operator.REM)
                                ? (binary.right() instanceof TExpr.IntLiteral
                                        || binary.right() instanceof TExpr.FloatLiteral)
                                : isConstant(binary.right()));
            case TExpr.Call call -> isFoldedFormat(call);
            case TExpr.Negate negate -> isConstant(negate.operand());
            case TExpr.Not not -> isConstant(not.operand());
            case TExpr.Convert convert ->
                convert.conversion() == TExpr.Conversion.CONSTANT
                        ? !values.mayNeedDrop(convert) && !values.mayHoldCell(convert)
                        : isConstant(convert.operand());
            case TExpr.Construct construct ->
                drops.destructor(construct.variant().adt()) == null
                        && construct.fields().stream().allMatch(field -> isConstant(field.value()));
            case TExpr.Aggregate aggregate -> aggregate.elements().stream().allMatch(this::isConstant);
            case TExpr.Repeat repeat -> isConstant(repeat.element());
            case TExpr.Block block -> block.statements().isEmpty() && isConstant(block.value());
            case Place.Temporary temporary -> isConstant(temporary.value());
            case Place.Field field -> isConstant(field.base());
            case Place.Index index ->
                index.index() instanceof TExpr.IntLiteral position
                        && index.base().ty() instanceof Ty.Array array
                        && array.length() instanceof Ty.Const length
                        && position.value().compareTo(length.value()) < 0
                        && isConstant(index.base());
            case Place.Deref deref -> isConstant(deref.base());
            default ->
                expr instanceof TExpr.IntLiteral
                        || expr instanceof TExpr.FloatLiteral
                        || expr instanceof TExpr.StrLiteral
                        || expr instanceof TExpr.BytesLiteral
                        || expr instanceof TExpr.FnRef
                        || expr instanceof TExpr.ConstParam;
        };
    }
}
