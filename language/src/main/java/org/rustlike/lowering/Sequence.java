package org.rustlike.lowering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.rustlike.lowering.Location.Slot;
import org.rustlike.nodes.BlockNode;
import org.rustlike.nodes.ConstantNodes;
import org.rustlike.nodes.ExprNode;
import org.rustlike.nodes.ScopeNode;
import org.rustlike.nodes.SlotNodes;
import org.rustlike.nodes.Slots;
import org.rustlike.runtime.Kind;

/** Some steps that lead up to a node, with the slots that they need and what must be dropped at their end. */
final class Sequence {
    /** Merging larger blocks into their parents would copy the same nodes again at every level. */
    private static final int MAX_MERGED = 32;

    private final FrameBuilder frame;
    private final int opened;
    private final int liveBefore;
    private final List<ExprNode> steps = new ArrayList<>();
    private final List<ExprNode> drops = new ArrayList<>();
    private final BitSet dead = new BitSet();
    private boolean keepsVariables;

    Sequence(FrameBuilder frame, int opened, int liveBefore) {
        this.frame = frame;
        this.opened = opened;
        this.liveBefore = liveBefore;
    }

    /** Statements that need no slots of their own. */
    static ExprNode of(List<ExprNode> statements) {
        if (statements.size() <= 1) {
            return statements.isEmpty() ? ConstantNodes.unit() : statements.getFirst();
        }
        return new BlockNode(
                statements.subList(0, statements.size() - 1).toArray(new ExprNode[0]),
                statements.getLast(),
                Slots.NONE);
    }

    Slot slot(Kind kind) {
        return frame.allocate(kind, false, opened);
    }

    /** A slot that must be given to {@link #dropAtEnd}. */
    Slot ownerSlot() {
        return frame.allocate(Kind.OBJECT, true, opened);
    }

    /** Evaluates {@code value} now, into a new slot. */
    Slot spill(Kind kind, ExprNode value) {
        Slot slot = slot(kind);
        add(SlotNodes.write(kind, slot.index(), value));
        return slot;
    }

    /** Room for a value that no scope drops and that is never borrowed mutably. It is split if it can be. */
    Location room(Layout layout) {
        if (!layout.isSplittable()) {
            return layout.isEmpty() ? Location.NOWHERE : slot(layout.kind());
        }
        Layout core = layout.core();
        List<List<Location>> variants = new ArrayList<>();
        for (Layout.Variant variant : core.variants()) {
            List<Location> fields = new ArrayList<>();
            for (Layout field : variant.fields()) {
                fields.add(room(field));
            }
            variants.add(fields);
        }
        return new Location.Split(core, core.form == Layout.Form.STRUCT ? Location.NOWHERE : slot(Kind.LONG), variants);
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    void add(ExprNode step) {
        if (step.isMarked()) {
            steps.add(step);
        } else if (canMerge(step)) {
            merge((BlockNode) step);
            add(steps.removeLast());
        } else if (!(step instanceof ConstantNodes.Known || step instanceof SlotNodes.Read)) {
            steps.add(step);
        }
    }

    /** Adds a step before all the others. */
    void prepend(ExprNode step) {
        steps.addFirst(step);
    }

    /** Drops run last first. */
    void dropAtEnd(ExprNode drop) {
        drops.add(drop);
    }

    /** Lets a drop that was given to {@link #dropAtEnd} run before all the others. */
    void dropFirst(ExprNode drop) {
        drops.remove(drop);
        drops.add(drop);
    }

    /** From now on, what is declared here goes to the context at the end, and is dropped when the script's value is done with. */
    void keepVariables() {
        keepsVariables = true;
    }

    boolean keepsVariables() {
        return keepsVariables;
    }

    boolean hasDrops() {
        return !drops.isEmpty();
    }

    /** The node that runs the steps and then gives the value of {@code last}. */
    ExprNode finish(ExprNode last) {
        frame.close(liveBefore, dead);
        ExprNode body = last;
        if (!steps.isEmpty() || (!dead.isEmpty() && !(last instanceof ConstantNodes.Known))) {
            if (!last.isMarked() && canMerge(last)) {
                merge((BlockNode) last);
                body = steps.removeLast();
            }
            body = new BlockNode(steps.toArray(new ExprNode[0]), body, frame.slots(dead));
        }
        return drops.isEmpty() ? body : new ScopeNode(body, drops.reversed().toArray(new ExprNode[0]));
    }

    /** As {@link #finish}, where the value is {@code ()} or is not wanted. */
    ExprNode finishStatements() {
        return finish(steps.isEmpty() ? ConstantNodes.unit() : steps.removeLast());
    }

    private static boolean canMerge(ExprNode node) {
        return node instanceof BlockNode block && block.size() <= MAX_MERGED;
    }

    private void merge(BlockNode block) {
        block.moveInto(steps);
        for (int i = 0; i < block.dead().size(); i++) {
            dead.set(block.dead().index(i));
        }
    }
}
