package org.rustlike.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.types.Program;

/** The errors and warnings, in the order of the source, and the program if there is no error. */
public record CheckResult(@Nullable Program program, List<Diagnostic> diagnostics) {}
