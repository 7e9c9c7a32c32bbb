package org.rustlike.runtime.interop.ownership;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.HostHoldings;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.error.BorderError;
import org.rustlike.runtime.type.Footprint;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Shape;
import org.rustlike.runtime.value.Struct;

/**
 * A script's value in the hands of the host, with the state of its ownership. The borrow checker cannot see the host's
 * code, so its rules are checked here at each use. A value is either owned, or a view into the values that are its
 * lenders.
 */
public final class HeldValue implements HostHoldings.Droppable {
    /** What the JVM spends on one of these, and on listing it. */
    private static final int ENTRY_BYTES = 192;

    private final RunContext context;
    private final TypeView type;
    private final Struct cell = Shape.CELL.allocate();
    private final boolean owned;
    private final boolean mutable;
    private final List<HeldValue> lenders;
    /** Each lender's count of changes when this view was made. The view is no longer valid once one of them differs. */
    private final long[] versions;
    /** The pointer or {@code Option} that the host sees through to this value. */
    private final @Nullable HeldValue wrapper;

    private long version;
    private int readers;
    private boolean writing;
    private long bytes;
    private long reserved;
    private @Nullable String gone;

    private HeldValue(
            RunContext context,
            TypeView type,
            @Nullable Object value,
            boolean owned,
            boolean mutable,
            List<HeldValue> lenders,
            @Nullable HeldValue wrapper) {
        this.context = context;
        this.type = type;
        this.owned = owned;
        this.mutable = mutable;
        this.lenders = lenders;
        this.versions = lenders.stream().mapToLong(lender -> lender.version).toArray();
        this.wrapper = wrapper;
        cell.set(type.kind(), 0, value);
        context.holdings().expose();
    }

    /** Takes a value out of the script's heap. It may hold references into {@code lenders}. */
    public static HeldValue own(RunContext context, TypeView type, @Nullable Object value, List<HeldValue> lenders) {
        HeldValue held = new HeldValue(context, type, value, true, true, lenders, null);
        held.leaveHeap();
        held.register(true);
        return held;
    }

    /** Shows a value that the script still owns. */
    public static HeldValue borrow(RunContext context, TypeView type, @Nullable Object value, boolean mutable) {
        return new HeldValue(context, type, value, false, mutable, List.of(), null);
    }

    /** A field or element of this value. */
    public HeldValue part(TypeView partType, @Nullable Object value) {
        return new HeldValue(context, partType, value, false, mutable, List.of(this), null);
    }

    /** What this pointer or {@code Option} leads to. */
    public HeldValue inner(TypeView innerType, @Nullable Object value) {
        boolean shared = type.category() == Category.SHARED_REFERENCE || type.category() == Category.COUNTED;
        return new HeldValue(context, innerType, value, false, mutable && !shared, List.of(this), this);
    }

    public RunContext context() {
        return context;
    }

    public TypeView type() {
        return type;
    }

    public long version() {
        return version;
    }

    public @Nullable Object peek() {
        return cell.get(type.kind(), 0);
    }

    public @Nullable Object read() {
        String problem = problem(false);
        if (problem != null) {
            throw refusal(problem);
        }
        return peek();
    }

    /** Why the value cannot be read, or changed if {@code exclusive}; null if it can. */
    public @Nullable String problem(boolean exclusive) {
        if (gone != null) {
            return gone;
        }
        if (writing || (exclusive && readers > 0)) {
            return writing ? "is borrowed mutably by a call that is running" : "is borrowed by a call that is running";
        }
        for (int i = 0; i < versions.length; i++) {
            String problem = lenders.get(i).problem(exclusive && !owned);
            if (problem != null || lenders.get(i).version != versions[i]) {
                return "is borrowed from a value that " + Objects.requireNonNullElse(problem, "has changed since");
            }
        }
        return null;
    }

    /** Whether the value can be passed as it is for a parameter of this type, and need not be converted part by part. */
    public boolean fits(TypeView parameter) {
        return matching(parameter) != null;
    }

    /** This value or one of its wrappers, if a parameter of this type can take, copy or borrow it. */
    @Nullable
    HeldValue matching(TypeView parameter) {
        boolean reference =
                parameter.category() == Category.SHARED_REFERENCE || parameter.category() == Category.MUTABLE_REFERENCE;
        TypeView wanted = reference ? parameter.target() : parameter;
        for (HeldValue held = this; held != null; held = held.wrapper) {
            boolean sequence = held.type.category() == Category.SEQUENCE || held.type.category() == Category.ARRAY;
            if (held.type == wanted
                    ? reference
                            || held.owned
                            || wanted.tools().isCopy()
                            || wanted.tools().hasUserDrop(held.read())
                    : reference
                            && sequence
                            && wanted.category() == Category.SEQUENCE
                            && !wanted.isSized()
                            && wanted.target() == held.type.target()) {
                return held;
            }
        }
        return null;
    }

    @Nullable
    Object moveOut() {
        String problem = owned ? problem(true) : "is part of another value, and cannot be moved out of it";
        if (problem != null) {
            throw refusal(problem);
        }
        context.heap().charge(1, bytes, null);
        end("was moved into a call");
        return peek();
    }

    void moveBack() {
        gone = null;
        register(false);
    }

    /** From now on every use fails, with this reason. */
    public void end(String reason) {
        gone = reason;
        context.holdings().forget(this);
        context.heap().changeReserve(-reserved);
        reserved = 0;
    }

    /** The {@code &} or {@code &mut} for a call, until {@link #giveBack}. */
    @Nullable
    Object lend(boolean exclusive) {
        String problem = exclusive && !(mutable && (owned || type.isOwnPointer()))
                ? "cannot be borrowed mutably: it is behind a `&` or an `Rc`, or is a copy of a part"
                : problem(exclusive);
        if (problem != null) {
            throw refusal(problem);
        }
        context.holdings().expose();
        lock(exclusive);
        return exclusive && !type.isOwnPointer() ? new Ref(cell, 0) : peek();
    }

    private void lock(boolean exclusive) {
        if (owned && readers == 0) {
            // What the script allocates or frees in a borrowed value must land in its count. It is no new memory, so it
            // is not refused.
            context.heap().release(-bytes);
        }
        writing = exclusive;
        readers += exclusive ? 0 : 1;
        version += exclusive ? 1 : 0;
        for (int i = 0; i < versions.length; i++) {
            lenders.get(i).lock(exclusive && !owned);
            versions[i] = lenders.get(i).version;
        }
    }

    void giveBack(boolean exclusive, boolean stopped) {
        writing = false;
        readers -= exclusive ? 0 : 1;
        lenders.forEach(lender -> lender.giveBack(exclusive && !owned, stopped));
        if (exclusive && stopped) {
            end("was being changed by a call that was stopped");
        } else if (owned && readers == 0) {
            leaveHeap();
            if (exclusive) {
                register(false);
            }
        }
    }

    private void leaveHeap() {
        bytes = context.heap().isLimited() ? type.tools().ownedBytes(peek()) : 0;
        context.heap().release(bytes);
    }

    /** Lists a value that must be dropped. The context keeps it even if the host does not, so its memory is reserved. */
    private void register(boolean mayRefuse) {
        if (!type.tools().hasUserDrop(peek())) {
            return;
        }
        long growth = context.heap().isLimited()
                ? ENTRY_BYTES + Footprint.of(peek(), part -> false, Long.MAX_VALUE) - reserved
                : 0;
        if (mayRefuse) {
            context.heap().reserve(growth, null);
        } else {
            context.heap().changeReserve(growth);
        }
        reserved += growth;
        context.holdings().remember(this);
    }

    /** Drops an owned value, unless what it borrows from is gone. */
    @Override
    public void drop() {
        boolean intact = problem(true) == null;
        end("was dropped when its context closed");
        if (intact) {
            context.heap().release(-bytes);
            type.tools().drop(peek());
        }
    }

    private BorderError refusal(String problem) {
        return new BorderError("this `" + type.name() + "` " + problem);
    }
}
