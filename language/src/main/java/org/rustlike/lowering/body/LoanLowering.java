package org.rustlike.lowering.body;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.SlotNodes;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.nodes.memory.LoanNodes;
import org.rustlike.nodes.memory.PointeeNodes;
import org.rustlike.nodes.memory.Route;
import org.rustlike.resolve.defs.FnDef;
import org.rustlike.runtime.memory.DataType;
import org.rustlike.runtime.memory.LentCopy;
import org.rustlike.types.Place;
import org.rustlike.types.PointerUse;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** Finds the arguments that are a {@code &mut} made from a raw pointer, and that can be a {@link LentCopy} since they end with the call. */
final class LoanLowering {
    private final BodyLowering code;

    /** The blocks that were put around such references, each with what makes its node. */
    private final IdentityHashMap<TExpr.Block, Supplier<ExprNode>> wrappers = new IdentityHashMap<>(0);

    LoanLowering(BodyLowering code) {
        this.code = code;
    }

    /** The arguments to lower. The loans among them are settled however {@code steps} is left. */
    List<TExpr> arguments(Ty.FnItem callee, List<TExpr> args, BlockBuilder steps) {
        if (!code.lowering.layouts().hasPointers() || !(callee.def() instanceof FnDef def) || def.isIntrinsic()) {
            return args;
        }
        List<TExpr> lent = new ArrayList<>(args);
        for (int i = 0; i < args.size(); i++) {
            TExpr source = source(args.get(i));
            if (source != null && suits(target(source)) && code.program.onlyBorrows(def, i)) {
                int slot = steps.ownerSlot().index();
                steps.dropAtEnd(new LoanNodes.Settle(new SlotNodes.Take(slot)).at(code.site(source.span())));
                TExpr.Block wrapper = new TExpr.Block(
                        source.ty(),
                        source.span(),
                        List.of(),
                        List.of(TExpr.unit(source.span())),
                        source,
                        source.span());
                wrappers.put(wrapper, () -> reference(source, slot));
                lent.set(i, replace(args.get(i), source, wrapper));
            }
        }
        return lent;
    }

    /** The node for a block that {@link #arguments} made; null for any other. */
    @Nullable
    ExprNode lower(TExpr.Block block) {
        Supplier<ExprNode> node = wrappers.isEmpty() ? null : wrappers.get(block);
        return node == null ? null : node.get();
    }

    private DataType target(TExpr source) {
        return code.lowering.layouts().dataTypes().of(code.type(((Ty.Ref) source.ty()).target()));
    }

    /** A {@code &mut} to a number needs no copy, since it can read and write the bytes each time. */
    private static boolean suits(DataType type) {
        return !(type.form instanceof DataType.Scalar) && LentCopy.suits(type);
    }

    private ExprNode reference(TExpr source, int slot) {
        DataType type = target(source);
        ExprNode pointer = source instanceof TExpr.Call call
                ? new AddressNodes.WithMetadata()
                        .on(
                                code.value(call.args().getFirst()),
                                code.value(call.args().getLast()))
                : code.value(Objects.requireNonNull(PointerUse.rawPointer(((TExpr.Borrow) source).place())));
        ExprNode lent = new LoanNodes.Open(type, pointer, slot).at(code.site(source.span()));
        ExprNode reference = type.form instanceof DataType.Run run
                ? new PointeeNodes.BorrowSlice(type, run.element(), true).on(lent)
                : new PointeeNodes.Borrow(Route.to(type, true), lent, true);
        return reference.at(code.site(source.span()));
    }

    /** The {@code &mut *pointer} or {@code from_raw_parts_mut} whose result an expression only hands on. */
    private static @Nullable TExpr source(TExpr expr) {
        if (!(expr.ty() instanceof Ty.Ref reference && reference.mutable())) {
            return null;
        }
        return switch (expr) {
            case TExpr.Borrow borrow when PointerUse.rawPointer(borrow.place()) != null -> borrow;
            case TExpr.Borrow borrow ->
                borrow.place() instanceof Place.Deref deref && deref.base() instanceof Place.Temporary temporary
                        ? source(temporary.value())
                        : null;
            case TExpr.Convert convert -> source(convert.operand());
            case TExpr.Block block -> source(block.value());
            case TExpr.Call call
            when call.callee() instanceof TExpr.FnRef function
                    && function.ty().def().isStandard()
                    && function.ty().def().name().equals("from_raw_parts_mut") -> call;
            default -> null;
        };
    }

    /** Follows the path that {@link #source} took. */
    private static TExpr replace(TExpr expr, TExpr source, TExpr wrapper) {
        if (expr == source) {
            return wrapper;
        }
        return switch (expr) {
            case TExpr.Borrow borrow ->
                new TExpr.Borrow(
                        borrow.ty(),
                        borrow.span(),
                        (Place) replace(borrow.place(), source, wrapper),
                        borrow.twoPhase());
            case Place.Deref deref ->
                new Place.Deref(deref.ty(), deref.span(), (Place) replace(deref.base(), source, wrapper));
            case Place.Temporary temporary ->
                new Place.Temporary(
                        temporary.ty(),
                        temporary.span(),
                        temporary.local(),
                        replace(temporary.value(), source, wrapper));
            case TExpr.Convert convert ->
                new TExpr.Convert(
                        convert.ty(),
                        convert.span(),
                        convert.conversion(),
                        replace(convert.operand(), source, wrapper));
            case TExpr.Block block ->
                new TExpr.Block(
                        block.ty(),
                        block.span(),
                        block.locals(),
                        block.statements(),
                        replace(block.value(), source, wrapper),
                        block.end());
            default -> throw new IllegalStateException("no reference is handed on at " + expr.span());
        };
    }
}
