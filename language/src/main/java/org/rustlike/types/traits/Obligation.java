package org.rustlike.types.traits;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.Def;
import org.rustlike.source.Span;
import org.rustlike.types.Clause;

/**
 * A clause that must hold, and why.
 *
 * @param parent the obligation whose impl asked for this one
 */
public record Obligation(
        Clause clause, Cause cause, @Nullable Obligation parent, int depth) {
    /**
     * Where an obligation arose.
     *
     * @param requiredBy the item whose bound it is
     * @param message a headline to use instead of the general one
     */
    public record Cause(
            Span span, @Nullable Def requiredBy, @Nullable Supplier<String> message) {
        public static Cause at(Span span) {
            return new Cause(span, null, null);
        }

        public static Cause saying(Span span, Supplier<String> message) {
            return new Cause(span, null, message);
        }
    }

    Obligation nested(Clause inner) {
        return new Obligation(inner, cause, this, depth + 1);
    }

    Obligation with(Clause same) {
        return new Obligation(same, cause, parent, depth);
    }

    public Obligation root() {
        return parent == null ? this : parent.root();
    }
}
