package org.rustlike.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rustlike.diagnostics.Cancellation;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.source.Span;
import org.rustlike.syntax.tree.Block;
import org.rustlike.syntax.tree.Item;
import org.rustlike.syntax.tree.Stmt;

/** How far syntax errors reach. One inside a function's body leaves the rest of the program fit to check. */
final class SyntaxDamage {
    private final Set<Diagnostic> errors = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The innermost item or top-level statement around each error. */
    private final Map<Diagnostic, Span> damaged = new HashMap<>();

    private final Set<Diagnostic> inBodies = new HashSet<>();

    /** The names, in back quotes, of the items that could not be parsed. */
    private final List<String> lostNames = new ArrayList<>();

    SyntaxDamage(List<Diagnostic> errors, Block file) {
        this.errors.addAll(errors);
        for (Stmt stmt : errors.isEmpty() ? List.<Stmt>of() : file.stmts()) {
            if (stmt instanceof Stmt.Declaration declaration) {
                locate(declaration.item());
            } else {
                errorsIn(stmt.span()).forEach(error -> damaged.put(error, stmt.span()));
            }
        }
    }

    private Stream<Diagnostic> errorsIn(Span span) {
        Cancellation.check();
        return errors.stream().filter(error -> span.covers(cause(error)));
    }

    /** An unbalanced bracket is noticed far from where it was opened, which its first label shows. */
    private static Span cause(Diagnostic error) {
        return error.isFatal() && error.isIncompleteInput() && !error.labels().isEmpty()
                ? error.labels().getFirst().span()
                : error.span();
    }

    private void locate(Item item) {
        errorsIn(item.span()).forEach(error -> damaged.put(error, item.span()));
        switch (item) {
            case Item.Fn function
            when function.body() != null -> errorsIn(function.body().span()).forEach(inBodies::add);
            case Item.Error error when error.name() != null -> lostNames.add("`" + error.name() + "`");
            case Item.Impl impl -> impl.items().forEach(this::locate);
            case Item.Trait trait -> trait.items().forEach(this::locate);
            case Item.Mod mod when mod.items() != null -> mod.items().forEach(this::locate);
            default -> {}
        }
    }

    /** Whether rustc would go on to the rest. Unbalanced brackets and unsupported features may have hidden items, wherever they are. */
    boolean isWithinBodies() {
        return errors.stream()
                .allMatch(error -> inBodies.contains(error)
                        && !error.isIncompleteInput()
                        && !error.isFatal()
                        && !Diagnostic.UNSUPPORTED.equals(error.code()));
    }

    /** Whether a diagnostic may only follow from a syntax error: it is about a lost item, or lies in a damaged one and is no earlier unknown name. */
    boolean explains(Diagnostic diagnostic) {
        Span place = diagnostic.span().outermostCall();
        return !errors.contains(diagnostic)
                && (lostNames.stream().anyMatch(diagnostic.message()::contains)
                        || damaged.entrySet().stream()
                                .anyMatch(entry -> entry.getValue().covers(place)
                                        && !("E0425".equals(diagnostic.code())
                                                && place.start()
                                                        < entry.getKey().span().start())));
    }
}
