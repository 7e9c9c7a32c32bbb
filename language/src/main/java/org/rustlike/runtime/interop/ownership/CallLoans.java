package org.rustlike.runtime.interop.ownership;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.context.RunContext;
import org.rustlike.runtime.type.TypeView;
import org.rustlike.runtime.type.TypeView.Category;
import org.rustlike.runtime.value.Ref;
import org.rustlike.runtime.value.Values;

/** What one call has taken from the host or borrowed from it, and the values that were made only to be lent to it. */
public final class CallLoans {
    private record Loan(HeldValue held, boolean mutable) {}

    /** {@code pointer} is what the callee was given. */
    private record Temporary(TypeView reference, @Nullable Object pointer) {}

    private final RunContext context;
    private final List<HeldValue> moved = new ArrayList<>();
    private final List<Loan> loans = new ArrayList<>();
    private final List<Temporary> temporaries = new ArrayList<>();
    private final List<HeldValue> adopted = new ArrayList<>();

    public CallLoans(RunContext context) {
        this.context = context;
    }

    /** Moves, copies or lends a value for a parameter that it {@link HeldValue#fits}. */
    public @Nullable Object take(HeldValue shown, TypeView type) {
        HeldValue held = Objects.requireNonNull(shown.matching(type));
        if (held.type() == type
                && type.category() != Category.SHARED_REFERENCE
                && type.category() != Category.MUTABLE_REFERENCE) {
            if (type.tools().isCopy()) {
                return type.tools().copy(held.read());
            }
            Object value = held.moveOut();
            moved.add(held);
            return value;
        }
        boolean mutable = type.category() == Category.MUTABLE_REFERENCE;
        Object lent = held.lend(mutable);
        Object pointer = !mutable && type.isRef() ? Ref.to(type.target().kind(), lent) : lent;
        loans.add(new Loan(held, mutable));
        return held.type() == type.target() ? pointer : held.type().elements(Values.present(held.peek()));
    }

    /** A reference of type {@code reference} to a value that is dropped when the call ends. */
    public @Nullable Object lendTemporary(TypeView reference, @Nullable Object value) {
        TypeView target = reference.target();
        Object pointer = reference.isRef() ? Ref.to(target.kind(), value) : value;
        if (target.tools().needsDrop()) {
            temporaries.add(new Temporary(reference, pointer));
        }
        return pointer;
    }

    /** What a result may point into. The temporaries then have to outlive the call, as values that the host holds. */
    public List<HeldValue> lenders() {
        for (Temporary temporary : temporaries) {
            adopted.add(HeldValue.own(
                    context, temporary.reference.target(), temporary.reference.pointee(temporary.pointer), List.of()));
        }
        temporaries.clear();
        return Stream.concat(loans.stream().map(Loan::held), adopted.stream()).toList();
    }

    public void undo() {
        moved.forEach(HeldValue::moveBack);
        loans.forEach(loan -> loan.held.giveBack(loan.mutable, false));
    }

    /** The script keeps its references, so the host can no longer use what they point at. */
    public void keep() {
        loans.forEach(loan -> loan.held.end("was lent to the script for good"));
    }

    @TruffleBoundary
    public void end(boolean stopped) {
        loans.forEach(loan -> loan.held.giveBack(loan.mutable, stopped));
        for (Temporary temporary : stopped ? List.<Temporary>of() : temporaries) {
            temporary.reference.target().tools().drop(temporary.reference.pointee(temporary.pointer));
        }
    }
}
