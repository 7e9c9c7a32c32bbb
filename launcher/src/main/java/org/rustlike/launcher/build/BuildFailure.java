package org.rustlike.launcher.build;

/** A crate has errors, which have been reported. */
public final class BuildFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    BuildFailure(String subject) {
        super("could not compile " + subject, null, false, false);
    }
}
