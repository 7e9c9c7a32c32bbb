package org.rustlike.types;

import java.util.List;
import org.rustlike.source.Span;

/**
 * The checked code of a function, closure, constant, static or script, still generic.
 *
 * @param name as a stack trace shows it: {@code Shape::area}, {@code main::{{closure}}}
 * @param params also listed among the locals of {@code value}, which drops them
 */
public record Body(String name, Span span, List<Local> params, Ty result, TExpr.Block value) {
    /** The name of the compiler's own call of {@code main} or of a test, which tools do not show. */
    public static final String WRAPPER = "<start>";
}
