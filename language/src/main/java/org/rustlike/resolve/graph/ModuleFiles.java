package org.rustlike.resolve.graph;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How the host lets the front end read the files of modules. Names are as diagnostics show them, with slashes. */
@FunctionalInterface
public interface ModuleFiles {
    /** For a source that lies nowhere. */
    ModuleFiles NONE = name -> null;

    /**
     * The content of a file, or null if there is none. {@code name} starts with the folder part of the main file's name.
     *
     * @throws IOException if it exists but may not or cannot be read; the message says why
     */
    byte @Nullable [] read(String name) throws IOException;

    /**
     * The value of an environment variable for {@code env!}, or null if it is not set. A source that lies nowhere sees none.
     */
    default @Nullable String variable(String name) {
        return null;
    }
}
