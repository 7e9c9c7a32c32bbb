package org.rustlike.check;

import org.rustlike.resolve.Dialect;
import org.rustlike.resolve.ModuleFiles;

/**
 * How to read a source.
 *
 * @param testing whether {@code #[test]} functions and {@code #[cfg(test)]} items count
 */
public record CheckOptions(Dialect dialect, boolean testing, ModuleFiles files) {}
