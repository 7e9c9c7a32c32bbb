package org.rustlike.lowering.place;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rustlike.lowering.place.PlaceRef.Slot;
import org.rustlike.nodes.core.Slots;
import org.rustlike.runtime.value.Kind;

/** Hands out the slots of one function's frame, and uses each again once its scope has been lowered. */
public final class FrameBuilder {
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Integer> lastUse = new ArrayList<>();
    private final BitSet owners = new BitSet();
    private final Map<Kind, List<Integer>> free = new EnumMap<>(Kind.class);
    /**
     * The free slots for values that need dropping. A scope drops whatever is not null there, so they are kept apart
     * from slots that may still hold an old value.
     */
    private final List<Integer> freeOwners = new ArrayList<>();

    private final List<Integer> live = new ArrayList<>();
    private final Deque<Integer> openings = new ArrayDeque<>();
    private int clock;

    /** Starts a block, which must be finished before the one around it. Its nodes must be made after this call. */
    public BlockBuilder open() {
        return open(++clock);
    }

    /**
     * Starts a block around nodes that were made already. It takes no slot that the enclosing block has used, as they
     * may use it.
     */
    BlockBuilder openAround() {
        return open(openings.isEmpty() ? 0 : openings.peek());
    }

    private BlockBuilder open(int time) {
        openings.push(time);
        return new BlockBuilder(this, time, live.size());
    }

    /** A point in the order of lowering, to pass to {@link #usedSince} later. */
    public int now() {
        return ++clock;
    }

    /**
     * A free slot that no node made since {@code since} uses. Such a node may run after the slot has been filled, as
     * nodes are not always made in the order in which they run.
     */
    Slot allocate(Kind kind, boolean owner, int since) {
        List<Integer> candidates = pool(kind, owner);
        int at = candidates.size() - 1;
        while (at >= 0 && lastUse.get(candidates.get(at)) >= since) {
            at--;
        }
        int index = at >= 0 ? candidates.remove(at) : kinds.size();
        if (at < 0) {
            kinds.add(kind);
            lastUse.add(0);
            owners.set(index, owner);
        }
        lastUse.set(index, clock);
        live.add(index);
        return new Slot(kind, index);
    }

    private List<Integer> pool(Kind kind, boolean owner) {
        return owner ? freeOwners : free.computeIfAbsent(kind, none -> new ArrayList<>());
    }

    /**
     * Ends a block: frees all but the first {@code count} live slots, and adds those that hold objects to {@code dead}.
     */
    void close(int count, BitSet dead) {
        openings.pop();
        while (live.size() > count) {
            int index = live.removeLast();
            pool(kinds.get(index), owners.get(index)).add(index);
            if (kinds.get(index) == Kind.OBJECT && !owners.get(index)) {
                dead.set(index);
            }
        }
    }

    public Slots liveSlots() {
        BitSet indexes = new BitSet();
        for (int index : live) {
            indexes.set(index);
        }
        return slots(indexes);
    }

    /** The slots handed out since a moment, but for those that a scope drops. */
    public Slots usedSince(int time, boolean objectsOnly) {
        BitSet indexes = new BitSet();
        for (int at = live.size() - 1; at >= 0 && lastUse.get(live.get(at)) >= time; at--) {
            indexes.set(live.get(at));
        }
        for (List<Integer> candidates : free.values()) {
            for (int index : candidates) {
                indexes.set(index, lastUse.get(index) >= time);
            }
        }
        for (int index = indexes.nextSetBit(0); index >= 0; index = indexes.nextSetBit(index + 1)) {
            indexes.set(index, !owners.get(index) && (!objectsOnly || kinds.get(index) == Kind.OBJECT));
        }
        return slots(indexes);
    }

    public Slots allSlots() {
        BitSet indexes = new BitSet();
        indexes.set(0, kinds.size());
        return slots(indexes);
    }

    Slots slots(BitSet chosen) {
        if (chosen.isEmpty()) {
            return Slots.NONE;
        }
        int[] indexes = new int[chosen.cardinality()];
        Kind[] theirKinds = new Kind[indexes.length];
        int index = -1;
        for (int i = 0; i < indexes.length; i++) {
            index = chosen.nextSetBit(index + 1);
            indexes[i] = index;
            theirKinds[i] = kinds.get(index);
        }
        return new Slots(indexes, theirKinds);
    }

    public FrameDescriptor descriptor() {
        FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(kinds.size());
        builder.addSlots(kinds.size(), FrameSlotKind.Static);
        return builder.build();
    }
}
