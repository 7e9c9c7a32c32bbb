package org.rustlike.types.query;

import org.rustlike.source.Span;
import org.rustlike.types.Local;
import org.rustlike.types.Ty;

/** Is told what inference finds, for the analysis. The types may still get values for their variables afterwards. */
public interface BodyObserver {
    BodyObserver NONE = new BodyObserver() {};

    default void expression(Span span, Ty ty) {}

    /** A variable's declaration or one of its uses. */
    default void variable(Span name, Local variable) {}
}
