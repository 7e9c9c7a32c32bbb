package org.rustlike.types;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.source.Span;

/** A typed pattern, with default binding modes and constants spelled out. {@code ty} is that of the matched place. */
public sealed interface Pattern {
    Ty ty();

    Span span();

    /** How a binding takes its value. */
    enum Mode {
        MOVE,
        COPY,
        SHARED,
        MUTABLE
    }

    record Wildcard(Ty ty, Span span) implements Pattern {}

    /** The alternatives of an {@link Or} bind the same {@link Local}s. */
    record Binding(
            Ty ty,
            Span span,
            Local local,
            Mode mode,
            @Nullable Pattern inner) implements Pattern {}

    /** A struct or a variant, or without {@code variant} a tuple, with a pattern for every field. */
    record Fields(Ty ty, Span span, @Nullable VariantDef variant, List<Pattern> fields) implements Pattern {}

    /** Looks through a reference. */
    record Deref(Ty ty, Span span, Pattern inner) implements Pattern {}

    /** Integers, {@code char}s or {@code bool}s from {@code low} to {@code high}, both included; null is open. */
    record IntRange(
            Ty ty,
            Span span,
            @Nullable BigInteger low,
            @Nullable BigInteger high) implements Pattern {}

    /** Floats from {@code low} to {@code high}, both included, already rounded to {@code ty}. */
    record FloatRange(Ty ty, Span span, double low, double high) implements Pattern {}

    /** Matches a {@code &str}. */
    record Text(Ty ty, Span span, String value) implements Pattern {}

    /** An array or a slice. {@code rest} matches the middle: an array or slice, as its own {@code ty} says. */
    record Elements(
            Ty ty,
            Span span,
            List<Pattern> prefix,
            @Nullable Pattern rest,
            List<Pattern> suffix) implements Pattern {}

    record Or(Ty ty, Span span, List<Pattern> alternatives) implements Pattern {}

    default List<Pattern> children() {
        return switch (this) {
            case Binding binding -> binding.inner == null ? List.of() : List.of(binding.inner);
            case Fields fields -> fields.fields;
            case Deref deref -> List.of(deref.inner);
            case Or or -> or.alternatives;
            case Elements elements -> {
                List<Pattern> all = new ArrayList<>(elements.prefix);
                if (elements.rest != null) {
                    all.add(elements.rest);
                }
                all.addAll(elements.suffix);
                yield all;
            }
            default -> List.of();
        };
    }

    /** Visits every binding, in each alternative. */
    default void forEachBinding(Consumer<Binding> action) {
        if (this instanceof Binding binding) {
            action.accept(binding);
        }
        for (Pattern child : children()) {
            child.forEachBinding(action);
        }
    }

    /** The variables that this pattern declares, in the order in which they are written. */
    default List<Local> locals() {
        Set<Local> locals = new LinkedHashSet<>();
        forEachBinding(binding -> locals.add(binding.local));
        return locals.size() < 2
                ? List.copyOf(locals)
                : locals.stream().sorted(Comparator.comparingInt(Local::number)).toList();
    }
}
