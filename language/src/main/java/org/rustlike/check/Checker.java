package org.rustlike.check;

import java.util.List;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.diagnostics.Diagnostics;
import org.rustlike.diagnostics.SourceFile;
import org.rustlike.resolve.Def;
import org.rustlike.resolve.Imports;
import org.rustlike.resolve.ModuleDef;
import org.rustlike.types.Library;
import org.rustlike.types.Program;
import org.rustlike.types.TypeContext;
import org.rustlike.types.Types;
import org.rustlike.types.traits.Solver;

/** Checks sources against one library. */
public final class Checker {
    private final Library library;

    public Checker(Library library) {
        this.library = library;
    }

    public CheckResult check(SourceFile file, CheckOptions options) {
        Diagnostics diagnostics = new Diagnostics();
        synchronized (library) {
            CrateCheck check = new CrateCheck(library, file, options, diagnostics);
            try {
                Program program = check.run();
                CheckedProgram.requireSound(library);
                return new CheckResult(diagnostics.hasErrors() ? null : program, check.findings());
            } catch (Diagnostics.TooManyErrors stopped) {
                return new CheckResult(null, diagnostics.all());
            } catch (Solver.Overflow overflow) {
                return new CheckResult(null, Types.concat(check.findings(), List.of(overflow.diagnostic())));
            }
        }
    }

    /** Checks all of the library, which a run does only piece by piece. A sound library gives nothing. */
    public List<Diagnostic> checkLibrary() {
        synchronized (library) {
            TypeContext context = library.types();
            List<Def> defs = context.crate().defs();
            for (int i = 0; i < defs.size(); i++) {
                if (defs.get(i) instanceof ModuleDef module) {
                    module.load();
                }
            }
            Imports.checkNew(context.crate());
            new ItemQueue(context).drain();
            return context.crate().diagnostics().errors();
        }
    }
}
