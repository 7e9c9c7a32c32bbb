package org.rustlike.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.rustlike.source.Span;

/** A span of the user's code that a rendered diagnostic points at. */
record Annotation(Span span, String text, boolean primary) {
    /** The primary span first, then the labels, then the call of the user's macro that the error lies in. */
    static List<Annotation> of(Diagnostic diagnostic) {
        Span primary = diagnostic.span().userSpan();
        List<Annotation> annotations = new ArrayList<>();
        annotations.add(new Annotation(primary, diagnostic.primaryLabel(), true));
        for (Diagnostic.Label label : diagnostic.labels()) {
            Span span = label.span().userSpan();
            if (!span.file().isInternal() || primary.file().isInternal()) {
                annotations.add(new Annotation(span, label.text(), false));
            }
        }
        if (primary.mark() != null) {
            annotations.add(new Annotation(primary.outermostCall(), "in this macro call", false));
        }
        return annotations;
    }
}
