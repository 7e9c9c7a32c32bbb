package org.rustlike.check;

import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.Imports;
import org.rustlike.resolve.ModuleDef;
import org.rustlike.types.Library;
import org.rustlike.types.TypeContext;

/** Checks sources against one library. */
public final class Checker {
    private final Library library;

    public Checker(Library library) {
        this.library = library;
    }

    public CheckResult check(SourceFile file, CheckOptions options) {
        return new CrateCheck(library, file, options).run();
    }

    /** Checks all of the library, which a run does only piece by piece. A sound library gives nothing. */
    public List<Diagnostic> checkLibrary() {
        TypeContext context = library.types();
        return context.crate().exclusively(() -> {
            List<Def> defs = context.crate().defs();
            for (int i = 0; i < defs.size(); i++) {
                if (defs.get(i) instanceof ModuleDef module) {
                    module.load();
                }
            }
            Imports.checkNew(context.crate());
            new ItemQueue(context).drain();
            return context.crate().diagnostics().errors();
        });
    }
}
