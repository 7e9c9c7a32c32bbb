package org.rustlike.check;

import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.types.query.TypeContext;

/** What checking a crate for an editor leaves, whatever errors it has. */
public record Findings(TypeContext types, List<Diagnostic> diagnostics) {}
