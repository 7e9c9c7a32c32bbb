package org.rustlike.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.OperationNodes;
import org.rustlike.types.Instance;
import org.rustlike.types.Region;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/** One call of a function of {@code intrinsics.rs}, while it is lowered. The classes named for each subject do the work. */
final class Intrinsic {
    final Activation code;
    final Access access;
    final Layouts layouts;
    final Sequence steps;
    final String name;

    private final List<Ty> types = new ArrayList<>();
    private final List<TExpr> args;

    Intrinsic(Activation code, Instance.Function function, List<TExpr> args, Sequence steps) {
        this.code = code;
        this.access = code.access;
        this.layouts = code.lowering.layouts();
        this.steps = steps;
        this.name = function.def().name();
        this.args = args;
        for (Ty argument : function.args()) {
            if (!(argument instanceof Region)) {
                types.add(argument);
            }
        }
    }

    ExprNode lower(@Nullable Location destination) {
        ExprNode node = MemoryIntrinsics.lower(this, destination);
        if (node != null) {
            return node;
        }
        node = SliceIntrinsics.lower(this);
        node = node != null ? node : TypeIntrinsics.lower(this);
        node = node != null ? node : NumberIntrinsics.lower(this);
        node = node != null ? node : WorldIntrinsics.lower(this);
        return access.deliver(Objects.requireNonNull(node, () -> "no intrinsic is named " + name), destination);
    }

    boolean isGeneric() {
        return !types.isEmpty();
    }

    /** A type or const argument; lifetimes are not counted. */
    Ty type(int index) {
        return types.get(index);
    }

    /** The layout of the first type argument. */
    Layout layout() {
        return layouts.of(types.getFirst());
    }

    TExpr argument(int index) {
        return args.get(index);
    }

    ExprNode value(int index) {
        return code.value(args.get(index));
    }

    /** What a reference argument points at. */
    Location target(int index) {
        return code.places.target(args.get(index), steps);
    }

    Location stableTarget(int index) {
        return access.stable(target(index), steps);
    }

    Location operand(int index) {
        return code.places.operand(args.get(index), steps);
    }

    ExprNode unary(OperationNodes.OfOne function) {
        return new OperationNodes.Unary(name, value(0), function);
    }

    ExprNode binary(OperationNodes.OfTwo function) {
        return new OperationNodes.Binary(name, value(0), value(1), function);
    }

    ExprNode outOfLine(OperationNodes.Opaque function) {
        ExprNode[] operands = new ExprNode[args.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = value(i);
        }
        return new OperationNodes.OutOfLine(name, operands, function);
    }

    /** A {@code bool} as a boxed value. */
    static Long truth(boolean value) {
        return value ? 1L : 0L;
    }
}
