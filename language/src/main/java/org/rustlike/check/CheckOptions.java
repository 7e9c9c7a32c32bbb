package org.rustlike.check;

import org.rustlike.resolve.graph.CrateData;
import org.rustlike.resolve.graph.Dialect;
import org.rustlike.resolve.graph.ModuleFiles;
import org.rustlike.source.SourceFile;
import org.rustlike.syntax.parser.Cfg;

/**
 * How to read a source.
 *
 * @param testing whether {@code #[test]} functions and {@code #[cfg(test)]} items count
 */
public record CheckOptions(Dialect dialect, boolean testing, ModuleFiles files) {
    public CrateData crateOf(SourceFile file) {
        return CrateData.ofFile(file, dialect, Cfg.debug(testing), files);
    }
}
