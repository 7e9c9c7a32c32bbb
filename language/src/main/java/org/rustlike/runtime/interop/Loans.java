package org.rustlike.runtime.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.runtime.Ref;
import org.rustlike.runtime.RunContext;
import org.rustlike.runtime.TypeView;
import org.rustlike.runtime.TypeView.Category;
import org.rustlike.runtime.Values;

/** What one call has taken from the host or borrowed from it, and the values that were made only to be lent to it. */
final class Loans {
    private record Loan(Held held, boolean mutable) {}

    /** {@code pointer} is what the callee was given. */
    private record Temporary(TypeView reference, @Nullable Object pointer) {}

    private final RunContext context;
    private final List<Held> moved = new ArrayList<>();
    private final List<Loan> loans = new ArrayList<>();
    private final List<Temporary> temporaries = new ArrayList<>();
    private final List<Held> adopted = new ArrayList<>();

    Loans(RunContext context) {
        this.context = context;
    }

    /** Moves, copies or lends a value for a parameter that it {@link Held#fits}. */
    @Nullable
    Object take(Held shown, TypeView type) {
        Held held = Objects.requireNonNull(shown.matching(type));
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
        Object pointer = held.lend(mutable);
        loans.add(new Loan(held, mutable));
        return held.type() == type.target() ? pointer : held.type().elements(Values.present(held.peek()));
    }

    /** A reference of type {@code reference} to a value that is dropped when the call ends. */
    @Nullable
    Object lendTemporary(TypeView reference, @Nullable Object value) {
        TypeView target = reference.target();
        Object pointer = reference.category() == Category.SHARED_REFERENCE || target.isOwnPointer()
                ? value
                : Ref.to(target.kind(), value);
        if (target.tools().needsDrop()) {
            temporaries.add(new Temporary(reference, pointer));
        }
        return pointer;
    }

    /** What a result may point into. The temporaries then have to outlive the call, as values that the host holds. */
    List<Held> lenders() {
        for (Temporary temporary : temporaries) {
            adopted.add(Held.own(
                    context, temporary.reference.target(), temporary.reference.pointee(temporary.pointer), List.of()));
        }
        temporaries.clear();
        return Stream.concat(loans.stream().map(Loan::held), adopted.stream()).toList();
    }

    void undo() {
        moved.forEach(Held::moveBack);
        loans.forEach(loan -> loan.held.giveBack(loan.mutable, false));
    }

    /** The script keeps its references, so the host can no longer use what they point at. */
    void keep() {
        loans.forEach(loan -> loan.held.end("was lent to the script for good"));
    }

    @TruffleBoundary
    void end(boolean stopped) {
        loans.forEach(loan -> loan.held.giveBack(loan.mutable, stopped));
        for (Temporary temporary : stopped ? List.<Temporary>of() : temporaries) {
            temporary.reference.target().tools().drop(temporary.reference.pointee(temporary.pointer));
        }
    }
}
