package org.rustlike.lowering.place;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.rustlike.lowering.layout.Layout;
import org.rustlike.lowering.place.PlaceRef.Slot;
import org.rustlike.nodes.control.BlockNode;
import org.rustlike.nodes.control.ScopeNode;
import org.rustlike.nodes.core.ConstantNodes;
import org.rustlike.nodes.core.ExprNode;
import org.rustlike.nodes.core.SlotNodes;
import org.rustlike.nodes.core.Slots;
import org.rustlike.runtime.value.Kind;

/**
 * Builds one block: the statements that must run before some node, the frame slots that they use, and the drops that
 * run at its end. Lowering calls it {@code steps} where it only prepares a value, and {@code scope} where it has
 * variables.
 */
public final class BlockBuilder {
    /** Merging larger blocks into their parents would copy the same nodes again at every level. */
    private static final int MAX_MERGED = 32;

    private final FrameBuilder frame;
    private final int opened;
    private final int liveBefore;
    private final List<ExprNode> steps = new ArrayList<>();
    private final List<ExprNode> drops = new ArrayList<>();
    private final BitSet dead = new BitSet();
    private boolean keepsVariables;

    BlockBuilder(FrameBuilder frame, int opened, int liveBefore) {
        this.frame = frame;
        this.opened = opened;
        this.liveBefore = liveBefore;
    }

    /** One node that runs these statements, where they need no slots and no drops. */
    public static ExprNode of(List<ExprNode> statements) {
        if (statements.size() <= 1) {
            return statements.isEmpty() ? ConstantNodes.unit() : statements.getFirst();
        }
        return new BlockNode(
                statements.subList(0, statements.size() - 1).toArray(new ExprNode[0]),
                statements.getLast(),
                Slots.NONE);
    }

    public Slot slot(Kind kind) {
        return frame.allocate(kind, false, opened);
    }

    /**
     * A slot for a value that needs dropping. The caller must give its drop to {@link #dropAtEnd}, which leaves the
     * slot null again.
     */
    public Slot ownerSlot() {
        return frame.allocate(Kind.OBJECT, true, opened);
    }

    /** Evaluates {@code value} now, into a new slot. */
    public Slot spill(Kind kind, ExprNode value) {
        Slot slot = slot(kind);
        add(SlotNodes.write(kind, slot.index(), value));
        return slot;
    }

    /**
     * A place for a value that needs no drop and is never borrowed mutably. If it can be, it is split into a slot for
     * each field.
     */
    public PlaceRef room(Layout layout) {
        if (!layout.isSplittable()) {
            return layout.isEmpty() ? PlaceRef.NOWHERE : slot(layout.kind());
        }
        Layout core = layout.core();
        List<List<PlaceRef>> variants = new ArrayList<>();
        for (Layout.Variant variant : core.variants()) {
            List<PlaceRef> fields = new ArrayList<>();
            for (Layout field : variant.fields()) {
                fields.add(room(field));
            }
            variants.add(fields);
        }
        return new PlaceRef.Split(core, core.form == Layout.Form.STRUCT ? PlaceRef.NOWHERE : slot(Kind.LONG), variants);
    }

    public boolean isEmpty() {
        return steps.isEmpty();
    }

    public void add(ExprNode step) {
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
    public void prepend(ExprNode step) {
        steps.addFirst(step);
    }

    /**
     * Adds a drop to the end of the block. Drops run in the reverse of the order in which they were added, as in Rust.
     */
    public void dropAtEnd(ExprNode drop) {
        drops.add(drop);
    }

    /** Lets a drop that was given to {@link #dropAtEnd} run before all the others. */
    public void dropFirst(ExprNode drop) {
        drops.remove(drop);
        drops.add(drop);
    }

    /**
     * Makes the variables of this block outlive it, since the value of the script may refer to them. The context drops
     * them later.
     */
    public void keepVariables() {
        keepsVariables = true;
    }

    public boolean keepsVariables() {
        return keepsVariables;
    }

    public boolean hasDrops() {
        return !drops.isEmpty();
    }

    /** The node that runs the steps and then gives the value of {@code last}. */
    public ExprNode finish(ExprNode last) {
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
    public ExprNode finishStatements() {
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
