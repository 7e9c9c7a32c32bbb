package org.rustlike.ownership;

import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** One borrow of a location. */
final class Loan {
    /** What the loan forbids others to do. */
    enum Kind {
        SHARED,
        MUTABLE,
        /** A closure's mutable borrow through a variable that is not itself {@code mut}. */
        UNIQUE,
        /** Keeps a guard from changing what its {@code match} has already looked at. */
        GUARD
    }

    final Kind kind;
    final Location location;
    final int region;
    final Step start;

    /** For a capture, the head of the closure and where its body uses the place. */
    @Nullable
    Span capturedAt;

    /** For a two-phase borrow, the call at which it turns mutable. */
    @Nullable
    Step activation;

    Loan(Kind kind, Location location, int region, Step start) {
        this.kind = kind;
        this.location = location;
        this.region = region;
        this.start = start;
    }

    boolean isMutable() {
        return kind == Kind.MUTABLE || kind == Kind.UNIQUE;
    }

    boolean isExclusiveAt(Step step) {
        return isMutable() && !(activation != null && step.id > start.id && step.id <= activation.id);
    }
}
