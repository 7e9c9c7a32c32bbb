package org.rustlike.analysis;

import org.rustlike.source.Span;

/** One place where a name is written, be it a declaration or a use. */
public record Occurrence(Span span, Symbol symbol) {}
