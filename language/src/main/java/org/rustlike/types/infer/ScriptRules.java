package org.rustlike.types.infer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.ExpandedBlock;
import org.rustlike.resolve.expand.BlockExpansion;
import org.rustlike.resolve.names.LangItem;
import org.rustlike.source.Span;
import org.rustlike.syntax.parser.Parser;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.MacroCall;
import org.rustlike.syntax.tree.Stmt;
import org.rustlike.types.Local;
import org.rustlike.types.Place;
import org.rustlike.types.Prim;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;
import org.rustlike.types.TypePrinter;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Instances;

/** The rules of the script dialect that concern types. In the Rust dialect each of them declines. */
final class ScriptRules {
    /** Rule 8: ends the check of a nested {@code fn} as an item, once it turns out to use an outer variable. */
    static final class Captures extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Captures() {
            super(null, null, false, false);
        }
    }

    /** The variables that hold capturing functions. */
    final List<Local> functions = new ArrayList<>();

    /** The frame of a script's own statements; null in any other body. */
    Inference.@Nullable Frame topLevel;

    private final Inference inference;

    ScriptRules(Inference inference) {
        this.inference = inference;
    }

    private boolean applies() {
        return inference.context.crate().isScript();
    }

    /** Rule 2: a block whose value is that of its last statement, with or without a semicolon. */
    TExpr valueOf(Block block, ExpandedBlock expanded, boolean onlyLooks) {
        List<ExpandedBlock.Statement> statements = expanded.statements();
        Expr last = expanded.tail();
        if (last == null && !statements.isEmpty() && statements.getLast().stmt() instanceof Stmt.Expression statement) {
            last = statement.expr();
            statements = statements.subList(0, statements.size() - 1);
        }
        Expr value = last;
        return inference.statements.scoped(block, expanded, statements, () -> {
            TExpr result = value == null ? TExpr.unit(block.closeSpan()) : valueOf(value);
            return onlyLooks && result instanceof Place ? Inference.borrow(result, false, result.span()) : result;
        });
    }

    private TExpr valueOf(Block block) {
        return valueOf(block, BlockExpansion.of(block, inference.scope, inference.owner), false);
    }

    private TExpr valueOf(Expr expr) {
        if (expr instanceof Expr.BlockExpr block && block.label() == null) {
            return valueOf(block.block());
        }
        if (!(expr instanceof Expr.If branch) || branch.otherwise() == null) {
            return inference.check(expr, null);
        }
        int position = inference.variables.position();
        ControlFlow.Condition condition = inference.control.condition(branch.condition());
        TExpr then = valueOf(branch.then());
        inference.variables.leave(position);
        inference.diverges = false;
        TExpr otherwise = valueOf(branch.otherwise());
        boolean differ = Types.shallow(then.ty()) != Prim.NEVER
                && Types.shallow(otherwise.ty()) != Prim.NEVER
                && !inference.solver.canUnify(then.ty(), otherwise.ty());
        Branches branches = new Branches(inference, null, "the branches of an `if` have different types");
        branches.add(differ && endsInSemicolon(branch.then()) ? discard(then) : then);
        branches.add(differ && endsInSemicolon(branch.otherwise()) ? discard(otherwise) : otherwise);
        return condition.choose(
                branches.type(), branches.results().get(0), branches.results().get(1), branch.span());
    }

    private static boolean endsInSemicolon(Block block) {
        return block.tail() == null || endsInSemicolon(block.tail());
    }

    private static boolean endsInSemicolon(Expr expr) {
        return (expr instanceof Expr.BlockExpr block && endsInSemicolon(block.block()))
                || (expr instanceof Expr.If branch && endsInSemicolon(branch.then()));
    }

    private static TExpr discard(TExpr value) {
        return Inference.block(List.of(value), TExpr.unit(value.span()), value.span());
    }

    /** Rule 4: a literal becomes a {@code String} where one is expected. */
    @Nullable
    TExpr literalAsString(TExpr expr, Ty expected) {
        return applies() && expr instanceof TExpr.StrLiteral && Types.is(expected, LangItem.STRING)
                ? inference.calls.library(LangItem.STRING_FROM_LITERAL, expr.span(), expr)
                : null;
    }

    /** Rule 4: whether {@code +} joins this to another text. */
    boolean isText(Ty ty) {
        return applies()
                && (Types.is(Types.peelRefs(inference.current(ty)), LangItem.STRING) || Types.peelRefs(ty) == Prim.STR);
    }

    /** Rule 4: {@code +} moves a {@code String} on its left and only reads its right. */
    TExpr join(TExpr left, Expr.Binary binary) {
        Span span = binary.span();
        TExpr right = inference.check(binary.right(), null);
        TExpr owned = Types.is(left.ty(), LangItem.STRING)
                ? left
                : inference.calls.library(LangItem.STRING_FROM_LITERAL, span, left);
        return inference.calls.library(
                LangItem.JOIN_TEXTS,
                span,
                owned,
                Types.is(inference.current(right.ty()), LangItem.STRING)
                        ? Inference.borrow(right, false, right.span())
                        : right);
    }

    /** Rule 6: an integer of any type as the position in a sequence. */
    TExpr position(Ty base, TExpr index) {
        boolean sequence = base instanceof Ty.Array
                || base instanceof Ty.Slice
                || Types.is(base, LangItem.VEC)
                || Types.is(base, LangItem.VEC_DEQUE);
        return applies() && sequence ? position(index) : index;
    }

    private TExpr position(TExpr index) {
        Ty ty = inference.current(index.ty());
        if (ty == Prim.USIZE
                || !inference.solver.isInteger(ty)
                || (index instanceof TExpr.IntLiteral && ty instanceof Ty.Var)) {
            return index;
        }
        // Indexing must not decide the type, which later uses or rule 5 may do otherwise.
        TExpr converted = inference.calls.library(LangItem.TO_INDEX, index.span(), index);
        return new TExpr.Deferred(
                Prim.USIZE,
                index.span(),
                () -> Types.shallow(ty) == Prim.USIZE
                        ? index
                        : Types.shallow(ty) instanceof Prim prim && !prim.isSigned() && prim != Prim.U128
                                ? new TExpr.Convert(Prim.USIZE, index.span(), TExpr.Conversion.NUMERIC, index)
                                : converted);
    }

    /** Rule 6: ranges, strings and tuples can be indexed; null for anything else. */
    @Nullable
    TExpr index(Place base, TExpr index, Span span) {
        if (!applies() || !inference.solver.isInteger(inference.current(index.ty()))) {
            return null;
        }
        Ty ty = Types.shallow(base.ty());
        if (ty instanceof Ty.Tuple tuple) {
            if (!(index instanceof TExpr.IntLiteral literal)) {
                return inference.fail("E0608", "a tuple can be indexed only by a literal number", index.span());
            }
            if (literal.value().compareTo(BigInteger.valueOf(tuple.elements().size())) >= 0) {
                return inference.fail(
                        "E0609", TypePrinter.quote(ty) + " has no element " + literal.value(), index.span());
            }
            return new Place.Field(
                    tuple.elements().get(literal.value().intValue()),
                    span,
                    base,
                    literal.value().intValue());
        }
        LangItem function = ty == Prim.STR || Types.is(ty, LangItem.STRING)
                ? LangItem.CHAR_AT
                : Types.is(ty, LangItem.RANGE)
                        ? LangItem.RANGE_AT
                        : Types.is(ty, LangItem.RANGE_INCLUSIVE)
                                ? LangItem.RANGE_INCLUSIVE_AT
                                : Types.is(ty, LangItem.RANGE_FROM) ? LangItem.RANGE_FROM_AT : null;
        return function == null
                ? null
                : inference.calls.library(function, span, Inference.borrow(base, false, base.span()), position(index));
    }

    /** Rule 7: {@code print!(value)}. */
    TExpr print(MacroCall call) {
        TExpr value = inference.check(
                Parser.parseExprList(
                                call.tokens(),
                                call.span(),
                                inference.context.crate().parsing())
                        .getFirst(),
                null);
        Span span = call.span();
        return new TExpr.Deferred(
                Ty.UNIT,
                span,
                () -> new TExpr.Call(
                        Ty.UNIT,
                        span,
                        new TExpr.FnRef(Instances.printer(inference.context, value.ty()), span),
                        List.of(Inference.borrow(value, false, value.span())),
                        span));
    }

    /** Rule 9: what ends the script when a {@code ?} among its own statements fails; null anywhere else. */
    @Nullable
    TExpr failure(List<Local> residual, Span mark) {
        if (inference.frame != topLevel) {
            return null;
        }
        return residual.isEmpty()
                ? inference.calls.library(LangItem.FAIL_WITH_NONE, mark)
                : inference.calls.library(
                        LangItem.FAIL_WITH_ERROR, mark, Inference.variable(residual.getFirst(), mark));
    }
}
