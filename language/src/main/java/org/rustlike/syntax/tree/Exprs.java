package org.rustlike.syntax.tree;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks expressions as they are written. */
public final class Exprs {
    private Exprs() {}

    /** Gives the expressions and the blocks directly inside an expression to the two actions, in the order of the source. */
    public static void forEachChild(Expr expr, Consumer<Expr> child, Consumer<Block> block) {
        Consumer<@Nullable Expr> optional = part -> {
            if (part != null) {
                child.accept(part);
            }
        };
        switch (expr) {
            case Expr.Paren paren -> child.accept(paren.inner());
            case Expr.Tuple tuple -> tuple.elements().forEach(child);
            case Expr.Array array -> array.elements().forEach(child);
            case Expr.Repeat repeat -> child.accept(repeat.value());
            case Expr.Struct struct -> {
                struct.fields().forEach(field -> child.accept(field.value()));
                optional.accept(struct.base());
            }
            case Expr.Unary unary -> child.accept(unary.operand());
            case Expr.Ref ref -> child.accept(ref.operand());
            case Expr.RawRef ref -> child.accept(ref.operand());
            case Expr.Binary binary -> List.of(binary.left(), binary.right()).forEach(child);
            case Expr.Assign assign -> List.of(assign.target(), assign.value()).forEach(child);
            case Expr.CompoundAssign assign ->
                List.of(assign.target(), assign.value()).forEach(child);
            case Expr.Cast cast -> child.accept(cast.operand());
            case Expr.Range range -> {
                optional.accept(range.from());
                optional.accept(range.to());
            }
            case Expr.Call call -> {
                child.accept(call.callee());
                call.args().forEach(child);
            }
            case Expr.MethodCall call -> {
                child.accept(call.receiver());
                call.args().forEach(child);
            }
            case Expr.Field field -> child.accept(field.base());
            case Expr.Index index -> List.of(index.base(), index.index()).forEach(child);
            case Expr.Try attempt -> child.accept(attempt.operand());
            case Expr.BlockExpr inner -> block.accept(inner.block());
            case Expr.UnsafeBlock inner -> block.accept(inner.block());
            case Expr.ConstBlock inner -> block.accept(inner.block());
            case Expr.If branch -> {
                child.accept(branch.condition());
                block.accept(branch.then());
                optional.accept(branch.otherwise());
            }
            case Expr.Let let -> child.accept(let.value());
            case Expr.While loop -> {
                child.accept(loop.condition());
                block.accept(loop.body());
            }
            case Expr.Loop loop -> block.accept(loop.body());
            case Expr.For loop -> {
                child.accept(loop.iterable());
                block.accept(loop.body());
            }
            case Expr.Match match -> {
                child.accept(match.scrutinee());
                for (Expr.Arm arm : match.arms()) {
                    optional.accept(arm.guard());
                    child.accept(arm.body());
                }
            }
            case Expr.Closure closure -> child.accept(closure.body());
            case Expr.Break jump -> optional.accept(jump.value());
            case Expr.Return jump -> optional.accept(jump.value());
            default -> {}
        }
    }
}
