package org.rustlike.check;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.resolve.defs.Def;
import org.rustlike.resolve.defs.ModuleDef;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.names.Imports;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.source.Span;
import org.rustlike.types.query.BodyObserver;

/** Checks crates against one standard library. A graph is checked from its leaves up, each crate once. */
public final class Checker {
    private final Library library;

    public Checker(Library library) {
        this.library = library;
    }

    /** Checks a lone file. */
    public CheckResult check(SourceFile file, CheckOptions options) {
        return checkProgram(options.crateOf(file), Map.of());
    }

    /** Checks a crate that can be run or tested. {@code dependencies} are by the names that it calls them. */
    public CheckResult checkProgram(CrateData crate, Map<String, CheckedCrate> dependencies) {
        return new CrateCheck(library, crate, dependencies, new Diagnostics()).asProgram();
    }

    /** Checks a crate that starts at its {@code main} even under {@code cfg(test)}. */
    public CheckResult checkWithoutHarness(CrateData crate, Map<String, CheckedCrate> dependencies) {
        return new CrateCheck(library, crate, dependencies, new Diagnostics())
                .withoutHarness()
                .asProgram();
    }

    /** Checks a crate for others to depend on. */
    public CheckedCrate checkDependency(CrateData crate, Map<String, CheckedCrate> dependencies) {
        if (crate.dialect() == Dialect.PROCEDURAL_MACROS) {
            return new CheckedCrate(CrateTypes.create(crate, library, Map.of(), new Diagnostics()), List.of());
        }
        boolean published = crate.root().origin().privileges().contains(Privilege.PUBLISHED);
        return new CrateCheck(
                        library,
                        crate,
                        dependencies,
                        published ? new Diagnostics(Integer.MAX_VALUE) : new Diagnostics())
                .asDependency();
    }

    /** Checks a crate past all its errors, for the analysis. A {@code runnable} one needs a {@code main}, or is a script. */
    public Findings checkObserved(
            CrateData crate,
            Map<String, CheckedCrate> dependencies,
            boolean runnable,
            BiConsumer<Span, Def> names,
            BodyObserver bodies) {
        return new CrateCheck(library, crate, dependencies, Diagnostics.tolerant()).observed(runnable, names, bodies);
    }

    /** Checks all of the library, which a run does only piece by piece. A sound library gives nothing. */
    public List<Diagnostic> checkLibrary() {
        CrateTypes context = library.types();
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
