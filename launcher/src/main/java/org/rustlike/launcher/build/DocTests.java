package org.rustlike.launcher.build;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rustlike.check.CheckedCrate;
import org.rustlike.check.Checker;
import org.rustlike.check.DocComment;
import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.source.Origin;
import org.rustlike.source.Privilege;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/** The examples in a library's documentation, each of which is a program of its own. */
public record DocTests(
        Checker checker,
        CrateData library,
        List<DocComment> comments,
        Map<String, CheckedCrate> dependencies,
        Map<String, String> variables,
        Path folder) {
    public List<DocExample> examples() {
        return comments.stream()
                .flatMap(comment -> DocExample.allIn(comment).stream())
                .toList();
    }

    /** The result has no program if the example has errors. */
    public Executable check(DocExample example) {
        Set<String> cfg = new HashSet<>(library.cfg().options());
        cfg.removeAll(Set.of("doc", "doctest"));
        if (example.has("test_harness")) {
            cfg.add("test");
        }
        SourceFile root = new SourceFile(
                example.name(),
                example.program(library.name()),
                Origin.of(example.edition(library.root().origin().edition())).with(Privilege.UNSAFE));
        CrateData data = new CrateData("rust_out", root, Dialect.RUST, new Cfg(cfg), library.files());
        return new Executable(data, checker.checkProgram(data, dependencies), variables, folder);
    }
}
