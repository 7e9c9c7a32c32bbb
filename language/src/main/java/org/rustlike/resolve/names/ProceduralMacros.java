package org.rustlike.resolve.names;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.defs.Crate;
import org.rustlike.source.Span;

/** A name that is missing from a crate with procedural macros among its dependencies may be one of them. */
public final class ProceduralMacros {
    private ProceduralMacros() {}

    /** The refusal of a macro that was called but not found in {@code crate}; null if it cannot be a procedural one. What it would have made is missing, so nothing after it is reported. */
    public static @Nullable Diagnostic refusal(Crate crate, String name, Span span) {
        Diagnostic refusal = importRefusal(crate, name, span);
        return refusal == null ? null : refusal.fatal();
    }

    /** The same for a name that is only imported, which does a published crate no harm. */
    static @Nullable Diagnostic importRefusal(Crate crate, String name, Span span) {
        if (crate.proceduralMacros().isEmpty()) {
            return null;
        }
        Diagnostic refusal = Diagnostic.unsupported("procedural macros, such as `" + name + "`", span);
        crate.proceduralMacros().forEach(refusal::note);
        return refusal;
    }

    /** That refusal, or else {@code error}. */
    public static Diagnostic refusalOr(Diagnostic error, Crate crate, String name) {
        return Objects.requireNonNullElse(refusal(crate, name, error.span()), error);
    }
}
