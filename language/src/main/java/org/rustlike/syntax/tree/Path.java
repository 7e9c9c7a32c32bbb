package org.rustlike.syntax.tree;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.rustlike.source.Span;

/**
 * A path such as {@code a::B<T>::c}; {@code global} is a leading {@code ::}. In {@code <T as Tr>::x} the segments are
 * those after the angle brackets. {@code self}, {@code Self}, {@code super}, {@code crate}, {@code $crate} and {@code $std} are segments like any other.
 */
public record Path(@Nullable Qualifier qualifier, boolean global, List<Segment> segments, Span span) {

    /** {@code <type>} or {@code <type as trait>}. */
    public record Qualifier(TypeExpr type, @Nullable Path trait, Span span) {}

    /** One name, with its generic arguments if any were written. */
    public record Segment(Ident ident, @Nullable GenericArgs args) {
        public String name() {
            return ident.name();
        }

        public Span span() {
            return args == null ? ident.span() : ident.span().to(args.span());
        }
    }

    public static Path of(Ident ident) {
        return new Path(null, false, List.of(new Segment(ident, null)), ident.span());
    }

    public Segment last() {
        return segments.getLast();
    }

    /** The identifier that is this whole path, or null if there is more to it. */
    public @Nullable Ident asIdent() {
        return qualifier == null && !global && segments.size() == 1 && last().args() == null ? last().ident() : null;
    }

    /** The segments' names, without qualifier or arguments. */
    @Override
    public String toString() {
        StringJoiner names = new StringJoiner("::");
        for (Segment segment : segments) {
            names.add(segment.name());
        }
        return names.toString();
    }
}
