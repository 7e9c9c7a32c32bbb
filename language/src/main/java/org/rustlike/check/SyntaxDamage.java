package org.rustlike.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Stmt;

/** How far syntax errors reach. One inside a function's body leaves the rest of the program fit to check. */
final class SyntaxDamage {
    private final List<Diagnostic> errors;

    /** The function around each error, where it lies in one's body. */
    private final Map<Diagnostic, Span> functions = new HashMap<>();

    SyntaxDamage(List<Diagnostic> errors, Block file) {
        this.errors = errors;
        for (Stmt stmt : errors.isEmpty() ? List.<Stmt>of() : file.stmts()) {
            if (stmt instanceof Stmt.Declaration declaration) {
                locate(declaration.item());
            }
        }
    }

    private void locate(Item item) {
        switch (item) {
            case Item.Fn function
            when function.body() != null ->
                errors.stream()
                        .filter(error -> covers(function.body().span(), error.span()))
                        .forEach(error -> functions.put(error, function.span()));
            case Item.Impl impl -> impl.items().forEach(this::locate);
            case Item.Trait trait -> trait.items().forEach(this::locate);
            case Item.Mod mod when mod.items() != null -> mod.items().forEach(this::locate);
            default -> {}
        }
    }

    /** Unbalanced brackets and unsupported features may have hidden items, wherever they are. */
    boolean isWithinBodies() {
        return errors.stream()
                .allMatch(error -> functions.containsKey(error)
                        && !error.isIncompleteInput()
                        && !Diagnostic.UNSUPPORTED.equals(error.code())
                        && !error.message().contains("delimiter"));
    }

    /** Whether a diagnostic may only follow from a syntax error: in a damaged function, any but an earlier unknown name. */
    boolean explains(Diagnostic diagnostic) {
        Span place = diagnostic.span().outermostCall();
        return !functions.containsKey(diagnostic)
                && functions.entrySet().stream()
                        .anyMatch(entry -> covers(entry.getValue(), place)
                                && !("E0425".equals(diagnostic.code())
                                        && place.start() < entry.getKey().span().start()));
    }

    private static boolean covers(Span outer, Span inner) {
        return outer.file() == inner.file() && outer.start() <= inner.start() && inner.end() <= outer.end();
    }
}
