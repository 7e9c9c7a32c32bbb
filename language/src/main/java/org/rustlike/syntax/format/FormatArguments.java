package org.rustlike.syntax.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.token.SyntaxError;
import org.rustlike.syntax.tree.Expr;
import org.rustlike.syntax.tree.Ident;
import org.rustlike.syntax.tree.Path;

/** The arguments of one format string: those written after it, then the variables that it captures. */
final class FormatArguments {
    private final List<Expr> values = new ArrayList<>();
    private final Map<String, Integer> names = new HashMap<>();
    private final BitSet used = new BitSet();
    private final int writtenCount;
    private final boolean mayCapture;

    FormatArguments(List<Expr> written, boolean mayCapture) {
        this.writtenCount = written.size();
        this.mayCapture = mayCapture;
        for (Expr argument : written) {
            if (argument instanceof Expr.Assign assign
                    && assign.target() instanceof Expr.Named(Path path)
                    && path.asIdent() != null) {
                Ident name = Objects.requireNonNull(path.asIdent());
                if (names.put(name.name(), values.size()) != null) {
                    throw new SyntaxError("there are two arguments named `" + name + "`", name.span());
                }
                values.add(assign.value());
            } else if (names.isEmpty()) {
                values.add(argument);
            } else {
                throw new SyntaxError("a positional argument cannot follow a named one", argument.span());
            }
        }
    }

    int positional(int index, Span placeholder) {
        if (index >= writtenCount) {
            String given = writtenCount == 0
                    ? "none were"
                    : writtenCount == 1 ? "only 1 was" : "only " + writtenCount + " were";
            throw new SyntaxError(Diagnostic.error(
                            null,
                            "the format string needs at least " + (index + 1)
                                    + (index == 0 ? " argument" : " arguments") + ", but " + given + " given",
                            placeholder)
                    .label("this has no argument"));
        }
        used.set(index);
        return index;
    }

    int named(Ident name) {
        Integer index = names.get(name.name());
        if (index == null) {
            if (!mayCapture) {
                throw new SyntaxError(Diagnostic.error(null, "there is no argument named `" + name + "`", name.span())
                        .note("a format string that a macro produces cannot capture variables"));
            }
            index = values.size();
            names.put(name.name(), index);
            values.add(new Expr.Named(Path.of(name)));
        }
        used.set(index);
        return index;
    }

    List<Expr> finish() {
        int unused = used.nextClearBit(0);
        if (unused < values.size()) {
            throw new SyntaxError(Diagnostic.error(
                            null,
                            "this argument is never used",
                            values.get(unused).span())
                    .help("add a `{}` for it to the format string"));
        }
        return values;
    }
}
