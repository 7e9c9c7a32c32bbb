package org.rustlike.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rustlike.resolve.defs.AdtDef;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ImplDef;
import org.rustlike.resolve.defs.TraitDef;
import org.rustlike.resolve.defs.VariantDef;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Ty;
import org.rustlike.types.query.BodyObserver;

/** Gathers the names and the types of expressions while a crate is checked, and finds them by position. */
final class SourceIndex implements BodyObserver {
    /** A stretch of source and its type, which is asked for only once inference is over. */
    private record Typed(Span span, Ty ty) {}

    private final Set<Occurrence> occurrences = new LinkedHashSet<>();
    private final List<Typed> types = new ArrayList<>();

    @Override
    public void expression(Span span, Ty ty) {
        if (!span.file().isInternal()) {
            types.add(new Typed(span, ty));
        }
    }

    @Override
    public void variable(Span name, Local variable) {
        add(name, new Symbol.Variable(variable.name(), variable.span()));
        expression(name, variable.ty());
    }

    void name(Span span, Def def) {
        // A struct's name means the same struct as a type and as a constructor.
        add(
                span,
                new Symbol.Item(
                        def instanceof VariantDef variant && !variant.adt().isEnum() ? variant.adt() : def));
    }

    /** Adds the names that an item and its parts declare. */
    void declare(Def def) {
        if (!(def instanceof ImplDef)) {
            name(def.span(), def);
        }
        def.ownGenerics().stream().filter(param -> param.declaration() != null).forEach(this::declare);
        List<? extends Def> parts =
                switch (def) {
                    case AdtDef adt -> adt.variants();
                    case VariantDef variant -> variant.fields();
                    case TraitDef trait -> trait.members().all();
                    case ImplDef impl when !impl.isDerived() -> impl.members().all();
                    default -> List.of();
                };
        parts.forEach(this::declare);
    }

    private void add(Span span, Symbol symbol) {
        if (!span.file().isInternal()) {
            occurrences.add(new Occurrence(span.withMark(null), symbol));
        }
    }

    Stream<Occurrence> occurrences() {
        return occurrences.stream();
    }

    boolean endsAnExpression(Span name) {
        return types.stream().anyMatch(typed -> typed.span.file() == name.file() && typed.span.end() == name.end());
    }

    @Nullable
    Occurrence nameAt(SourceFile file, int offset) {
        return innermost(occurrences, Occurrence::span, file, offset);
    }

    /** The innermost expression or variable at a position. */
    @Nullable
    Ty typeAt(SourceFile file, int offset) {
        Typed found = innermost(types, Typed::span, file, offset);
        return found == null ? null : found.ty;
    }

    /** The shortest that holds {@code offset}, or ends there. Of equals, the last is the one that was kept. */
    private static <T> @Nullable T innermost(Collection<T> all, Function<T, Span> spanOf, SourceFile file, int offset) {
        T best = null;
        int shortest = Integer.MAX_VALUE;
        for (T candidate : all) {
            Span span = spanOf.apply(candidate);
            if (span.file() == file
                    && span.start() <= offset
                    && offset <= span.end()
                    && span.end() - span.start() <= shortest
                    && span.end() > span.start()) {
                best = candidate;
                shortest = span.end() - span.start();
            }
        }
        return best;
    }
}
