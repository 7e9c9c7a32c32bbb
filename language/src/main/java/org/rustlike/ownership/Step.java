package org.rustlike.ownership;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/** One node of the graph: at most one access to a location, the values that it needs, and the slot that it fills. */
final class Step {
    /** What a step does to its location. */
    enum Action {
        NONE,
        /** Starts a variable off empty. */
        DECLARE,
        /** Fills a variable as its pattern binds. */
        BIND,
        ASSIGN,
        COPY,
        /** Reads a discriminant or a length, and nothing deeper. */
        INSPECT,
        /** Needs the location to have its value, but does not look at it. */
        MENTION,
        MOVE,
        BORROW,
        ACTIVATE,
        /** Drops a variable and ends its storage. */
        END
    }

    final int id;
    final Action action;
    final @Nullable Location location;
    final Span span;
    final List<Step> next = new ArrayList<>(1);
    final List<Step> previous = new ArrayList<>(1);

    @Nullable
    Slot fills;

    @Nullable
    Loan loan;

    Step(int id, Action action, @Nullable Location location, Span span) {
        this.id = id;
        this.action = action;
        this.location = location;
        this.span = span;
    }

    Location place() {
        return Objects.requireNonNull(location);
    }
}
