package org.rustlike.runtime.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.util.Set;

/**
 * Opens files with channels that can wait for the disk, which Truffle's cannot. The launcher hands one to the language
 * through the polyglot bindings.
 */
@FunctionalInterface
public interface FileOpener {
    /** The name of the binding. */
    String BINDING = "rustlike.files";

    FileChannel open(String absolutePath, Set<OpenOption> options) throws IOException;
}
