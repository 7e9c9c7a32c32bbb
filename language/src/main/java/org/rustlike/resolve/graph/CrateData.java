package org.rustlike.resolve.graph;

import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/**
 * One crate of a graph, before it is read. Its edition and privileges are those of its root file.
 *
 * @param name as paths in messages and {@code module_path!} show it; a dependent may call it something else
 */
public record CrateData(String name, SourceFile root, Dialect dialect, Cfg cfg, ModuleFiles files) {
    /** A crate that is named after its file, as rustc would name it. */
    public static CrateData ofFile(SourceFile root, Dialect dialect, Cfg cfg, ModuleFiles files) {
        String file = root.name().substring(root.name().lastIndexOf('/') + 1);
        return new CrateData(file.replaceFirst("\\.[^.]*$", "").replace('-', '_'), root, dialect, cfg, files);
    }
}
