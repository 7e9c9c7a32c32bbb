package org.rustlike.lowering.body;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.BlockBuilder;
import org.rustlike.lowering.place.PlaceRef;
import org.rustlike.lowering.place.PlaceRef.Slot;
import org.rustlike.nodes.access.FieldNodes;
import org.rustlike.nodes.arithmetic.LogicNodes;
import org.rustlike.nodes.control.IfNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.memory.AddressNodes;
import org.rustlike.runtime.value.Kind;
import org.rustlike.runtime.value.Shape;
import org.rustlike.source.Span;
import org.rustlike.types.Local;

/**
 * Decides where each local of one body lives (in a slot, in a cell, or split into fields), and registers its drop with
 * its scope.
 */
final class LocalSlots {
    private final BodyLowering code;
    private final IdentityHashMap<Local, PlaceRef> locations = new IdentityHashMap<>();
    /** The slots of the locals that live in a cell, as a {@code &mut} cannot point into a frame. */
    private final IdentityHashMap<Local, Slot> cells = new IdentityHashMap<>(2);

    private final IdentityHashMap<Local, ExprNode> drops = new IdentityHashMap<>(2);

    LocalSlots(BodyLowering code) {
        this.code = code;
    }

    PlaceRef location(Local local) {
        if (local.kind() == Local.Kind.SESSION) {
            return PlaceRef.inCell(
                    PlaceRef.constant(Kind.OBJECT, code.lowering.sessionCell(local)),
                    code.layout(local.ty()).kind());
        }
        return Objects.requireNonNull(locations.get(local), local.name());
    }

    /**
     * Makes a local another name for a value that is already somewhere. Nothing may change that value while the local
     * is in use.
     */
    void alias(Local local, PlaceRef location) {
        locations.put(local, location);
        cells.remove(local);
    }

    /** Whether a location is that of a variable of the source. */
    boolean isVariable(PlaceRef location) {
        return locations.entrySet().stream()
                .anyMatch(entry -> entry.getKey().kind() == Local.Kind.VARIABLE && entry.getValue() == location);
    }

    /** Whether {@link #alias} would do for this local. */
    boolean canAlias(Local local) {
        return local.kind() != Local.Kind.SESSION
                && !code.usage.changes(local)
                && !code.layout(local.ty()).needsDrop()
                && !code.traces();
    }

    /** Whether a local needs a location. A temporary that is used once and never dropped is only a value. */
    boolean needsLocation(Local local) {
        return local.isNamed()
                || (local.kind() == Local.Kind.TEMPORARY
                        && (code.usage.needsPlace(local)
                                || code.layout(local.ty()).needsDrop()));
    }

    void declareAll(List<Local> declared, BlockBuilder scope, Span end) {
        for (Local local : declared) {
            if (needsLocation(local) && local.kind() != Local.Kind.SESSION) {
                declare(local, scope, end, true);
            } else if (code.memory.isCounted()
                    && local.kind() == Local.Kind.TEMPORARY
                    && code.usage.isLent(local)
                    && !(code.usage.isConstant(local) && code.layout(local.ty()).isCopy())) {
                // It has no slot, but a reference can keep it until the end of the scope.
                code.memory.hold(code.layout(local.ty()));
            }
        }
    }

    /** Makes room for a local in {@code scope}, which will drop it at {@code end}. */
    void declare(Local local, BlockBuilder scope, Span end, boolean maySplit) {
        Layout layout = code.layout(local.ty());
        code.memory.hold(layout);
        boolean exposed = code.usage.isExposed(local) && !layout.isEmpty();
        boolean inCell = exposed || (!layout.ownPointer && code.usage.isPointedAt(local));
        boolean ends = exposed && !scope.keepsVariables();
        if (ends && !layout.needsDrop()) {
            Slot slot = scope.ownerSlot();
            place(local, slot, layout, true);
            scope.dropAtEnd(
                    new AddressNodes.Release(false).on(code.access.take(slot)).at(code.site(end)));
        } else if (layout.needsDrop()) {
            Slot slot = scope.ownerSlot();
            place(local, slot, layout, inCell);
            ExprNode taken = ends ? new AddressNodes.Release(false).on(code.access.take(slot)) : code.access.take(slot);
            ExprNode value = inCell ? new FieldNodes.Take(taken, Shape.CELL, 0) : taken;
            ExprNode drop = (scope.keepsVariables()
                            ? code.lowering.drops().postpone(value, layout)
                            : code.lowering.drops().drop(value, layout))
                    .at(code.site(end));
            ExprNode guarded = inCell
                    ? new IfNode(new LogicNodes.IsPresent(code.access.read(slot)), drop, ConstantNodes.unit())
                    : drop;
            drops.put(local, guarded);
            scope.dropAtEnd(guarded);
        } else if (layout.isEmpty() || (maySplit && isSplit(local, layout))) {
            alias(local, scope.room(layout));
        } else {
            place(local, scope.slot(inCell ? Kind.OBJECT : layout.kind()), layout, inCell);
        }
    }

    /** Has {@code scope} drop these locals as if they had been declared in this order. */
    void reorderDrops(List<Local> order, BlockBuilder scope) {
        for (Local local : order) {
            ExprNode drop = drops.get(local);
            if (drop != null) {
                scope.dropFirst(drop);
            }
        }
    }

    private boolean isSplit(Local local, Layout layout) {
        return layout.isSplittable()
                && !code.usage.isPointedAt(local)
                && !code.usage.isLent(local)
                && (!code.visible || layout.isCopy());
    }

    private void place(Local local, Slot slot, Layout layout, boolean inCell) {
        alias(local, inCell ? PlaceRef.inCell(slot, layout.kind()) : slot);
        if (inCell) {
            cells.put(local, slot);
        }
    }

    /** Gives a local its first value, which {@code value} lowers toward the destination that it is given. */
    ExprNode initialise(Local local, Function<@Nullable PlaceRef, ExprNode> value) {
        Slot cell = cells.get(local);
        ExprNode store = cell == null
                ? value.apply(location(local))
                : code.access.write(
                        cell, FieldNodes.New.cell(code.layout(local.ty()).kind(), value.apply(null)));
        if (code.traces()
                && local.kind() == Local.Kind.VARIABLE
                && code.layout(local.ty()).needsDrop()) {
            return BlockBuilder.of(List.of(
                    store,
                    HeapTracing.hold(
                            code, code.access.read(location(local)), local.ty(), local.name(), local.span(), true)));
        }
        return store;
    }

    /** Readies a local that is declared without a value for its assignment. */
    ExprNode leaveEmpty(Local local) {
        Slot cell = cells.get(local);
        return cell == null
                ? ConstantNodes.unit()
                : code.access.write(cell, FieldNodes.New.cell(Kind.OBJECT, ConstantNodes.of(null)));
    }
}
