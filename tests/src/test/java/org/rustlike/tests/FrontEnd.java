package org.rustlike.tests;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rustlike.check.CheckOptions;
import org.rustlike.check.Checker;
import org.rustlike.check.Library;
import org.rustlike.diagnostics.Diagnostic;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;

/** Checks sources without running them, on one library that stays warm. */
final class FrontEnd {
    private static final Checker CHECKER = new Checker(new Library());

    private FrontEnd() {}

    static List<Diagnostic> check(String name, String text, ModuleFiles files) {
        return CHECKER.check(
                        new SourceFile(name, text, Origin.USER.with(Privilege.UNSAFE)),
                        new CheckOptions(Dialect.ofFileName(name), false, files))
                .diagnostics();
    }

    static List<Diagnostic> errors(String name, String text) {
        return check(name, text, ModuleFiles.NONE).stream()
                .filter(Diagnostic::isError)
                .toList();
    }

    /** The codes of some errors; an error without a code has the empty one. */
    static Set<String> codes(List<Diagnostic> errors) {
        return errors.stream()
                .map(error -> Objects.requireNonNullElse(error.code(), ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
