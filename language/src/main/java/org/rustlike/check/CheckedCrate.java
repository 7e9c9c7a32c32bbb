package org.rustlike.check;

import java.util.List;
import org.rustlike.diagnostics.Diagnostic;

/** A library crate that has been checked. Any number of crates may depend on it, from any thread, and none changes it. */
public final class CheckedCrate {
    private final CrateTypes types;
    private final List<Diagnostic> diagnostics;

    CheckedCrate(CrateTypes types, List<Diagnostic> diagnostics) {
        this.types = types;
        this.diagnostics = diagnostics;
        types.crate().share();
    }

    /** Its errors and warnings, in the order of the source. Nothing may depend on a crate with errors. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    CrateTypes types() {
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            throw new IllegalStateException("the crate `" + types.crate().name() + "` has errors");
        }
        return types;
    }

    /** Makes a published crate read every file that its bodies include, as a bundle must hold them all. */
    public void readWhole() {
        types.crate()
                .exclusively(() -> types.crate()
                        .diagnostics()
                        .runToLimit(types.crate().root().span(), new ItemQueue(types)::readBodies));
    }

    /** The doc comments of the crate and of all its items. */
    public List<DocComment> documentation() {
        return types.crate().exclusively(() -> DocComment.allIn(types.crate()));
    }
}
