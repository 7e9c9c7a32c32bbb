package org.rustlike.launcher.manifest;

import java.io.IOException;
import java.nio.file.NoSuchFileException;

/** What is wrong with a project or its dependencies, as text for the user. */
public final class ProjectError extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ProjectError(String message) {
        super(message, null, false, false);
    }

    /** A file could not be read or written. */
    public static ProjectError of(String attempt, IOException failure) {
        return new ProjectError("cannot " + attempt + ": "
                + (failure instanceof NoSuchFileException ? "there is no such file" : failure.getMessage()));
    }
}
